import { describe, expect } from 'vitest'
import { DAY, HOUR, MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { redate, sampleOrder } from '../../src/services/yampi/samples.ts'
import { dump } from '../support/dump.ts'
import { fixture, fixtureNames } from '../support/fixtures.ts'
import { abandon, flat, MARIA, newOrder, pay, phoneOf, refuse } from '../support/orders.ts'
import { START, scenario } from '../support/world.ts'

const ANY_HOUR = 'quiet_hours: off'
const post = (world, name) => world.webhook(redate(fixture(`yampi/${name}`), world.now))

describe("Yampi's real payloads", () => {
  scenario(
    'a Pix order gets its text, the code alone, and a reminder a third of its life before the end',
    async (world) => {
      world.start()
      const { body } = await post(world, 'order.created.pix')
      await world.pass(HOUR)
      const { pix_qr_code } = JSON.parse(fixture('yampi/order.created.pix')).resource.pix.data
      const [created, code, reminder] = world.whapi.textsTo(MARIA)
      expect(created).toMatch(/^Olá, Conceição!.*1700001000000001.*R\$ 173,30.*15:00.*PARAR/s)
      expect(code).toBe(pix_qr_code)
      expect(reminder).toContain('15:00')
      expect(new Date(world.whapi.accepted[2].at)).toEqual(new Date('2026-03-10T14:50:00-03:00'))
      expect(body.messages.map(({ kind }) => kind)).toEqual(['order_created', 'pix_code', 'payment_reminder'])
    },
  )

  scenario('a boleto gets its link and line, and a reminder at 09:00 on its due day', async (world) => {
    world.start()
    const text = fixture('yampi/order.created.boleto')
    const { billet_url, billet_barcode, billet_date } = JSON.parse(text).resource.transactions.data[0]
    await world.webhook(text)
    await world.pass(10 * DAY)
    const [created, line, reminder, again] = world.whapi.accepted
    expect([line.text, again.text]).toEqual([billet_barcode, billet_barcode])
    expect(created.text).toContain(billet_url)
    expect(created.text).toContain(billet_barcode)
    expect(new Date(reminder.at)).toEqual(new Date(`${(billet_date.date ?? billet_date).slice(0, 10)}T09:00-03:00`))
  })

  scenario('one payment fires several events, and sends one message', async (world) => {
    world.start()
    const answers = await Promise.all(
      ['order.paid', 'order.status.updated.paid', 'order.paid'].map((name) => post(world, name)),
    )
    await world.pass(HOUR)
    expect(answers.map(({ body }) => body.outcome).sort()).toEqual(['duplicate', 'duplicate', 'planned'])
    expect(await world.fates()).toEqual(['order_paid sent'])
  })

  scenario('nothing that logs a buyer in, nor CPF or address, is sent, stored or logged', async (world) => {
    world.start(ANY_HOUR)
    for (const name of fixtureNames('yampi').sort()) {
      await world.webhook(redate(fixture(name), world.now))
      await world.pass(2 * MINUTE)
    }
    const logs = JSON.stringify(world.logs)
    const everything = JSON.stringify(world.whapi.accepted) + (await dump(world.database)) + logs
    expect(everything).toContain('forceLogout=1')
    expect(everything).not.toMatch(
      /customerToken|auth\/login|8000-00000000c00\d|"0000000000\d"|Rua do Exemplo|comprador\d@/,
    )
    expect(logs).not.toMatch(/11900000001|Conceição|relay-test-secret|whapi-token/)
  })

  scenario('an order number past 2^53 keeps every digit', async (world) => {
    world.start()
    await world.webhook(fixture('yampi/order.created.pix').replace('1700001000000001', '9999999999999999'))
    expect((await world.messages('order=9999999999999999'))[0].text).toContain('9999999999999999')
  })
})

describe('the flat shape', () => {
  for (const [event, resource, kind, words] of [
    [
      'order.created',
      { number: 7, total: '1234.5', checkout_url: 'https://loja.example/p' },
      'order_created',
      /R\$ 1\.234,50.*example\/p/s,
    ],
    ['order.paid', { number: 7 }, 'order_paid', /pedido 7 foi confirmado/],
    [
      'order.status.updated',
      { number: 7, status: 'shipped', tracking_url: 'https://r.example/1' },
      'order_shipped',
      /r\.example\/1/,
    ],
    ['order.status.updated', { number: 7, status: 'Na alfândega' }, 'order_status', /Na alfândega/],
    ['transaction.payment.refused', { number: 7, reason: 'Sem limite' }, 'payment_refused', /Sem limite/],
    [
      'cart.reminder',
      { checkout_url: 'https://loja.example/c', items: [{ name: 'Caneca' }] },
      'cart_reminder',
      /Caneca.*example\/c/s,
    ],
    ['order.cancellation', { number: 7, reason: 'Sem estoque' }, 'order_cancelled', /Sem estoque/],
    ['order.paid', { number: undefined }, 'order_paid', /seu pedido foi confirmado/],
  ]) {
    scenario(`${event} ${JSON.stringify(resource)} sends ${kind}, once`, async (world) => {
      world.start()
      await flat(world, event, resource)
      await flat(world, event, resource)
      await world.pass(HOUR)
      expect(await world.fates()).toEqual([`${kind} sent`])
      expect(world.whapi.textsTo(MARIA)[0]).toMatch(/^O(lá|i), Maria!/)
      expect(world.whapi.textsTo(MARIA)[0]).toMatch(words)
    })
  }

  scenario('a cart without an id is the same cart for a day', async (world) => {
    world.start()
    for (const wait of [HOUR, DAY, 0]) {
      await flat(world, 'cart.reminder', { checkout_url: 'https://loja.example/c' })
      await world.pass(wait)
    }
    expect(await world.fates()).toEqual(['cart_reminder sent', 'cart_reminder sent'])
  })

  scenario("a buyer's text is not run as a template, and a link is not greeted", async (world) => {
    world.start('name: Loja')
    await flat(world, 'order.cancellation', {
      number: 7,
      reason: '{{ store_name }} {% raw',
      customer: { phone: MARIA, name: 'evil.example/x' },
    })
    expect((await world.messages())[0].text).toMatch(
      /^\*Loja\*\nOi! Seu pedido 7 foi cancelado.\nMotivo: \{\{ store_name \}\} \{% raw/,
    )
  })

  scenario('"R$ 1.234" is not R$ 1,23', async (world) => {
    world.start()
    await flat(world, 'order.paid', { total: 'R$ 1.234' })
    await world.pass(MINUTE)
    expect(world.whapi.textsTo(MARIA)[0]).toContain('R$ 1.234,00')
  })

  scenario('a status that ends in punctuation reads well', async (world) => {
    world.start()
    await flat(world, 'order.status.updated', { status: 'Saiu para entrega!' })
    await world.pass(MINUTE)
    expect(world.whapi.textsTo(MARIA)[0]).not.toContain('!.')
  })
})

describe('still true', () => {
  scenario('payment drops what asks for it, and a late event brings none of it back', async (world) => {
    world.start()
    const order = newOrder(world)
    const created = order.change('waiting_payment')
    await world.event('order.created', created)
    const { dropped } = await order.move('paid')
    await world.event('order.created', created)
    await world.pass(DAY)
    expect(dropped).toHaveLength(3)
    expect(await world.fates()).toEqual([
      'order_created superseded',
      'pix_code superseded',
      'payment_reminder superseded',
      'order_paid sent',
    ])
  })

  scenario('a card that is approved within a minute gets only the confirmation', async (world) => {
    world.start()
    const order = newOrder(world, { payment: 'card' })
    await order.move('waiting_payment')
    await world.pass(59 * SECOND)
    await order.move('paid')
    await world.pass(HOUR)
    expect(await world.fates()).toEqual(['order_created superseded', 'order_paid sent'])
  })

  scenario('a status with no message of its own announces a payment whose event was lost', async (world) => {
    world.start()
    const order = newOrder(world)
    order.change('paid')
    await order.move('invoiced')
    await order.move('ready_for_shipping')
    await world.pass(HOUR)
    expect(await world.fates()).toEqual(['order_paid sent'])
  })

  for (const statusFirst of [true, false]) {
    scenario(`a refusal told twice is sent once, with the link (status first: ${statusFirst})`, async (world) => {
      world.start()
      const steps = [() => newOrder(world, { cart: 'c1', payment: 'card' }).move('refused'), () => refuse(world, 'c1')]
      for (const step of statusFirst ? steps : steps.reverse()) await step()
      await world.pass(HOUR)
      expect(world.whapi.textsTo(MARIA)).toEqual([expect.stringContaining('https://loja.example/carrinho/c1')])
    })
  }

  scenario('a retry that is paid within a minute drops the refusal', async (world) => {
    world.start()
    await refuse(world, 'c1')
    await world.pass(30 * SECOND)
    await newOrder(world, { cart: 'c1', payment: 'card' }).move('paid')
    await world.pass(HOUR)
    expect(await world.fates()).toEqual(['payment_refused superseded', 'order_paid sent'])
  })

  scenario("an order drops its cart's reminders, earlier or later, unless it was refused", async (world) => {
    world.start('messages: {order_created: off, payment_reminder: off, payment_refused: off}')
    await abandon(world, MARIA, 'earlier')
    for (const cart of ['earlier', 'later']) await newOrder(world, { cart }).move('waiting_payment')
    await newOrder(world, { cart: 'refused', phone: phoneOf(1) }).move('refused')
    await abandon(world, MARIA, 'later')
    await abandon(world, phoneOf(1), 'refused')
    await world.pass(HOUR)
    expect(await world.fates()).toEqual(['cart_reminder superseded', 'cart_reminder superseded', 'cart_reminder sent'])
  })

  scenario('paying a second order silences the Pix that was given up', async (world) => {
    world.start()
    const first = newOrder(world)
    await first.move('waiting_payment')
    await world.pass(5 * MINUTE)
    await pay(world)
    await world.pass(29 * MINUTE)
    await first.move('cancelled')
    await world.pass(HOUR)
    expect((await world.fates(`order=${first.number}`)).slice(2)).toEqual([
      'payment_reminder superseded',
      'payment_expired superseded',
    ])
  })

  for (const [wait, kind] of [
    [10 * MINUTE, 'order_cancelled'],
    [34 * MINUTE, 'payment_expired'],
  ]) {
    scenario(`a Pix order cancelled after ${wait / MINUTE} minutes sends ${kind}`, async (world) => {
      const order = newOrder(world.start())
      await order.move('waiting_payment')
      await world.pass(wait)
      await order.move('cancelled')
      await world.pass(HOUR)
      expect((await world.fates()).at(-1)).toBe(`${kind} sent`)
    })
  }

  scenario('a boleto paid after its order was cancelled is confirmed', async (world) => {
    const order = newOrder(world.start(), { payment: 'boleto' })
    for (const [alias, wait] of [
      ['waiting_payment', 5 * DAY],
      ['cancelled', DAY],
      ['paid', HOUR],
    ]) {
      await order.move(alias)
      await world.pass(wait)
    }
    expect((await world.fates()).slice(4)).toEqual(['payment_expired sent', 'order_paid sent'])
  })

  scenario('a tracking code that comes days later is sent once', async (world) => {
    const order = newOrder(world.start())
    await order.move('on_carriage')
    await world.pass(4 * DAY)
    for (const name of ['order.updated', 'order.status.updated'])
      await world.event(name, sampleOrder({ ...order, trackingCode: 'XX1BR' }))
    await world.pass(HOUR)
    expect(world.whapi.textsTo(MARIA).map((text) => text.includes('XX1BR'))).toEqual([false, true])
  })

  scenario('old news is not news', async (world) => {
    const paid = newOrder(world.start()).change('paid')
    await world.pass(DAY + MINUTE)
    await world.event('order.paid', paid)
    expect(await world.fates()).toEqual(['order_paid expired'])
  })

  scenario('a mended phone gets the message that the wrong one could not', async (world) => {
    const order = newOrder(world.start(), { phone: '119000' })
    await order.move('paid')
    await world.event('order.updated', sampleOrder({ ...order, phone: MARIA }))
    await world.pass()
    expect(await world.fates(`order=${order.number}`)).toEqual(['order_paid invalid_phone', 'order_paid sent'])
  })
})

describe('settings', () => {
  scenario('a review request and an upsell follow delivery', async (world) => {
    world.start('review_url: https://loja.example/avalie\nmessages: {upsell: {text: "Volte, {{ first_name }}!"}}')
    await newOrder(world).move('delivered')
    await world.pass(20 * DAY)
    expect(world.whapi.accepted.map(({ at }) => (at - START) / DAY)).toEqual([0, 3, 14])
    expect(world.whapi.textsTo(MARIA).slice(1)).toEqual([expect.stringContaining('/avalie'), 'Volte, Maria!'])
  })

  scenario('a sequence stops when the buyer orders', async (world) => {
    world.start('messages: {cart_reminder: [{text: um}, {text: dois, delay: 2h}, {text: três, delay: 1d}]}')
    await abandon(world, MARIA, 'c1')
    await world.pass(3 * HOUR)
    await newOrder(world, { cart: 'c1' }).move('paid')
    await world.pass(2 * DAY)
    expect(world.whapi.textsTo(MARIA)).toEqual(['um', 'dois', expect.stringContaining('confirmado')])
  })

  scenario("a store's own aliases pick a kind, or none", async (world) => {
    const order = newOrder(world.start('statuses: {na_rua: order_shipped, handling_products: off, interno: off}'))
    for (const alias of ['paid', 'handling_products', 'interno', 'gravando', 'na_rua', 'shipment_exception']) {
      await order.move(alias)
      await world.pass(MINUTE)
    }
    expect(await world.fates()).toEqual([
      'order_paid sent',
      'order_status sent',
      'order_shipped sent',
      'delivery_problem sent',
    ])
  })

  scenario('a kind that is switched off takes its waiting messages along', async (world) => {
    await newOrder(world.start('review_url: https://loja.example/avalie')).move('delivered')
    await world.pass(HOUR)
    await world.start().pass(5 * DAY)
    expect(await world.fates()).toEqual(['order_delivered sent', 'review_request cancelled'])
  })

  scenario('marketing is capped by the week', async (world) => {
    world.start('marketing_per_week: 2')
    for (const wait of [DAY, DAY, 5 * DAY + MINUTE, MINUTE]) {
      await abandon(world)
      await world.pass(wait)
    }
    expect(await world.fates()).toEqual(
      ['sent', 'sent', 'frequency_cap', 'sent'].map((fate) => `cart_reminder ${fate}`),
    )
  })

  scenario('with pix_code off, order_created carries the code', async (world) => {
    world.start('messages: {pix_code: off}')
    await newOrder(world).move('waiting_payment')
    await world.pass(MINUTE)
    expect(world.whapi.textsTo(MARIA).join()).toMatch(/Pix abaixo.*\n\n000201\S/)
  })
})
