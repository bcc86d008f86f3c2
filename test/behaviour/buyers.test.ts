// What is right for one cart or order depends on the buyer's others, and on the hour.
import { describe, expect } from 'vitest'
import { DAY, HOUR, MINUTE } from '../../src/domain/time/duration.ts'
import { sampleCart, sampleOrder, sampleRefusal, webhookBody } from '../../src/services/yampi/samples.ts'
import { dump } from '../support/dump.ts'
import { abandon, flat, MARIA, newOrder, pay, phoneOf, withPix } from '../support/orders.ts'
import { scenario } from '../support/world.ts'

const ANY_HOUR = 'quiet_hours: off'
const brasilia = (time) => Date.parse(`2026-03-${time}-03:00`)
const cartOf = (world, token, ago) => world.event('cart.reminder', sampleCart({ phone: MARIA }, token, world.now - ago))
const cartsSent = (world) => world.whapi.textsTo(MARIA).flatMap((text) => /carrinho\/(\w+)/.exec(text)?.[1] ?? [])

describe('carts', () => {
  for (const tokens of [
    ['old', 'new'],
    ['new', 'old'],
    ['old', 'new', 'old', 'new'],
  ]) {
    scenario(`of ${tokens} in one batch, the newest gets its sequence`, async (world) => {
      world.start('messages: {cart_reminder: [{delay: 0}, {delay: 1h}]}')
      for (const token of tokens) await cartOf(world, token, token === 'old' ? HOUR : MINUTE)
      await world.pass(DAY)
      expect(cartsSent(world)).toEqual(['new', 'new'])
      expect((await world.messages('status=skipped')).map(({ cause }) => cause)).toEqual(['newer_cart', 'newer_cart'])
    })
  }

  scenario('a buyer gets one sequence in six hours', async (world) => {
    world.start(ANY_HOUR)
    for (const token of ['first', 'second', 'third']) {
      await abandon(world, MARIA, token)
      await world.pass(3 * HOUR + MINUTE)
    }
    expect(cartsSent(world)).toEqual(['first', 'third'])
  })

  for (const [wait, fate] of [
    [19 * MINUTE, { cause: 'ordered' }],
    [40 * MINUTE, { status: 'sent' }],
  ]) {
    scenario(
      `${wait / MINUTE} minutes after a Pix of 30 was issued, another cart is ${Object.values(fate)}`,
      async (world) => {
        await newOrder(world.start()).move('waiting_payment')
        await world.pass(wait)
        await abandon(world)
        await world.pass(MINUTE)
        expect(await world.messages('kind=cart_reminder')).toMatchObject([fate])
      },
    )
  }

  for (const [touched, fate] of [
    [50 * MINUTE, { cause: 'paid' }],
    [70 * MINUTE, { status: 'sent' }],
  ]) {
    scenario(`a cart touched ${touched / MINUTE} minutes after a payment is ${Object.values(fate)}`, async (world) => {
      await pay(world.start())
      await world.pass(2 * HOUR)
      await cartOf(world, 'other', 2 * HOUR - touched)
      await world.pass(MINUTE)
      expect(await world.messages('kind=cart_reminder')).toMatchObject([fate])
    })
  }
})

describe('orders', () => {
  scenario('a one-click offer that is refused does not unsay the paid order', async (world) => {
    await pay(world.start())
    await world.pass(2 * MINUTE)
    const refusal = sampleRefusal({ phone: MARIA }, 'offer', world.now)
    refusal.cart.data.is_upsell = true
    await world.event('transaction.payment.refused', refusal)
    const offer = newOrder(world, { cart: 'offer', payment: 'card' })
    for (const alias of ['refused', 'cancelled'])
      await world.event('order.status.updated', { ...offer.change(alias), is_upsell: true })
    await world.pass(DAY)
    expect(world.whapi.textsTo(MARIA)).toEqual([expect.stringContaining('confirmado')])
  })

  for (const [what, change] of Object.entries({
    refunded: (order) => order.change('refunded'),
    estornado: (order) => order.change('estornado'),
    'charged back': (order) => ({ ...sampleOrder(order), transactions: { data: [{ status: 'chargeback' }] } }),
  })) {
    scenario(`an order that is ${what} after delivery gets no review request or offer`, async (world) => {
      const order = newOrder(world.start('review_url: https://loja.example/a\nmessages: {upsell: {text: Oferta}}'))
      await order.move('delivered')
      await world.pass(DAY)
      await world.event('order.updated', change(order))
      await world.pass(20 * DAY)
      expect((await world.messages()).filter(({ cause }) => cause === 'cancelled')).toHaveLength(2)
    })
  }

  scenario('after phone A twice, a late event with phone B sends the payment to A', async (world) => {
    const order = newOrder(world.start(), { payment: 'card' })
    await order.move('waiting_payment')
    await world.pass(10 * MINUTE)
    const paid = order.change('paid', { phone: phoneOf(1) })
    const late = webhookBody('order.paid', paid, world.now)
    world.now += MINUTE
    await order.move('invoiced', { phone: MARIA })
    await world.webhook(late)
    await world.pass(HOUR)
    expect([world.whapi.textsTo(phoneOf(1)), await world.fates('kind=order_paid')]).toEqual([[], ['order_paid sent']])
  })

  for (const statuses of [
    ['paid', 'invoiced', 'ready_for_shipping'],
    ['invoiced', 'paid', 'ready_for_shipping'],
  ]) {
    scenario(`an order with no number that is ${statuses} is confirmed once`, async (world) => {
      world.start(ANY_HOUR)
      for (const status of statuses) {
        await flat(world, 'order.status.updated', { number: undefined, status })
        await world.pass(13 * HOUR)
      }
      expect(await world.fates()).toEqual(['order_paid sent'])
    })
  }

  scenario('an order with thousands of statuses and items is read by its end', async (world) => {
    const order = newOrder(world.start())
    order.history = Array.from({ length: 3000 }, (_, place) => [place % 2 ? 'paid' : 'cancelled', world.now - HOUR])
    const items = { data: Array(5000).fill({ title: 'a' }) }
    await world.event('order.status.updated', { ...order.change('on_carriage'), items })
    await world.pass(MINUTE)
    await order.move('delivered')
    await world.pass(MINUTE)
    expect(await world.fates()).toEqual(['order_shipped sent', 'order_delivered sent'])
    expect((await dump(world.database)).length).toBeLessThan(20_000)
  })
})

describe('a Pix reminder and quiet hours', () => {
  for (const [issued, life, reminded] of [
    ['10T23:00', 30 * MINUTE, '10T23:20'],
    ['10T07:00', DAY, '10T21:30'],
    ['10T09:00', DAY, '11T08:00'],
    ['10T23:00', 4 * HOUR, null],
  ]) {
    scenario(`issued ${issued} for ${life / MINUTE} minutes: ${reminded ?? 'none'}`, async (world) => {
      world.now = brasilia(issued)
      await world
        .start()
        .event('order.created', withPix(newOrder(world).change('waiting_payment'), 'PIX', world.now, life))
      await world.pass(2 * DAY)
      const [{ sent_at }] = await world.messages('kind=payment_reminder')
      expect(sent_at && Date.parse(sent_at)).toBe(reminded && brasilia(reminded))
    })
  }
})

describe('texts that a stranger can trust', () => {
  scenario('whatever comes first names the store, with no article, and says how to opt out', async (world) => {
    await newOrder(world.start('name: Empório do Café'), { name: 'Dra. Helena Modelo', trackingCode: 'AA1BR' }).move(
      'on_carriage',
    )
    await world.pass()
    expect(world.whapi.textsTo(MARIA)).toEqual([expect.stringMatching(/^\*Empório do Café\*\nOi, Helena!.*PARAR\.$/s)])
  })

  for (const [timezone, clock] of [
    ['America/Sao_Paulo', '15:00 (horário de Brasília)'],
    ['America/Manaus', '14:00 (horário do Amazonas)'],
  ]) {
    scenario(`a deadline in ${timezone} says whose clock it is`, async (world) => {
      await newOrder(world.start(`timezone: ${timezone}`)).move('waiting_payment')
      await world.pass()
      expect(world.whapi.textsTo(MARIA)[0]).toContain(clock)
    })
  }

  for (const resource of [
    { error_message: 'cc_rejected_high_risk' },
    { reason: 'cc_rejected_high_risk' },
    { reason: 'ERR-51' },
  ]) {
    scenario(`a gateway's ${JSON.stringify(resource)} is not shown`, async (world) => {
      await flat(world.start(), 'transaction.payment.refused', resource)
      await world.pass(HOUR)
      expect(world.whapi.textsTo(MARIA)).toEqual([expect.not.stringMatching(/Motivo|cc_|ERR/)])
    })
  }
})
