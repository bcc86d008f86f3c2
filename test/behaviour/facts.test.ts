// A message is worded as it leaves, from the latest facts and the present settings.
import { describe, expect } from 'vitest'
import { DAY, HOUR, MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { whapiError } from '../../src/services/whapi/simulator.ts'
import { sampleOrder, webhookBody, yampiTime } from '../../src/services/yampi/samples.ts'
import { fixture } from '../support/fixtures.ts'
import { flat, intercept, isSend, MARIA, newOrder, pay, phoneOf, withPix } from '../support/orders.ts'
import { scenario } from '../support/world.ts'

const ANY_HOUR = 'quiet_hours: off'
const codesIn = (world) => world.whapi.textsTo(MARIA).flatMap((text) => text.match(/rastreio: (\w+)/)?.[1] ?? [])
const correct = (world, order, trackingCode) => world.event('order.updated', sampleOrder({ ...order, trackingCode }))

describe('a tracking code', () => {
  scenario('that is corrected while its message waits is the one sent', async (world) => {
    const order = newOrder(world.start(), { trackingCode: 'AA1BR' })
    await world.api('POST', '/pause')
    const [{ id }] = (await order.move('on_carriage')).messages
    await correct(world, order, 'BB2BR')
    expect(await world.messages()).toMatchObject([{ id, status: 'queued', text: expect.stringContaining('BB2BR') }])
    await world.api('POST', '/resume')
    await world.pass(HOUR)
    expect(world.whapi.textsTo(MARIA)).toEqual([expect.stringMatching(/a caminho.*BB2BR/s)])
    expect(world.whapi.textsTo(MARIA).join()).not.toContain('AA1BR')
  })

  scenario('that is replaced after its message left is told once, however often it is repeated', async (world) => {
    const order = newOrder(world.start(ANY_HOUR), { trackingCode: 'AA1BR' })
    await order.move('on_carriage')
    for (const code of ['AA1BR', 'BB2BR', 'BB2BR', null, 'BB2BR', 'AA1BR']) {
      await world.pass(2 * DAY)
      await correct(world, order, code)
    }
    await world.pass(HOUR)
    expect(codesIn(world)).toEqual(['AA1BR', 'BB2BR', 'AA1BR'])
    expect(world.whapi.textsTo(MARIA).map((text) => text.includes('mudou'))).toEqual([false, true, true])
  })

  scenario('that is put back before the correction leaves needs no message', async (world) => {
    const order = newOrder(world.start(), { trackingCode: 'AA1BR' })
    await order.move('on_carriage')
    await world.pass(MINUTE)
    for (const code of ['BB2BR', 'AA1BR']) await correct(world, order, code)
    await world.pass(HOUR)
    expect(codesIn(world)).toEqual(['AA1BR'])
  })

  scenario("is told when it changes under a store's own status", async (world) => {
    const order = newOrder(world.start('statuses: {na_alfandega: off}'), { trackingCode: 'AA1BR' })
    await order.move('on_carriage')
    await world.pass(MINUTE)
    await order.move('na_alfandega', { trackingCode: 'BB2BR' })
    await world.pass(HOUR)
    expect(codesIn(world)).toEqual(['AA1BR', 'BB2BR'])
  })

  for (const [by, lateOf] of Object.entries({
    updated_at: (old, now) => [{ ...old, updated_at: yampiTime(now - MINUTE) }, now + MINUTE],
    time: (old, now) => [old, now - MINUTE],
  })) {
    scenario(`from an event that is older by its ${by} replaces nothing`, async (world) => {
      const order = newOrder(world.start(), { trackingCode: 'BB2BR' })
      await order.move('on_carriage')
      await world.webhook(
        webhookBody('order.updated', ...lateOf(sampleOrder({ ...order, trackingCode: 'AA1BR' }), world.now)),
      )
      await world.pass(HOUR)
      expect(codesIn(world)).toEqual(['BB2BR'])
    })
  }

  for (const answer of [whapiError(429, 'slow down'), 'drop']) {
    scenario(
      `that is corrected after a try that got ${answer.status ?? answer} goes once, corrected`,
      async (world) => {
        intercept(world.start(), isSend, (_, proceed, nth) => (nth === 1 ? answer : proceed()))
        const order = newOrder(world, { trackingCode: 'AA1BR' })
        await order.move('on_carriage')
        await world.pass()
        await correct(world, order, 'BB2BR')
        await world.pass(HOUR)
        expect(codesIn(world)).toEqual(['BB2BR'])
      },
    )
  }

  scenario('whose link lacks https:// gets it', async (world) => {
    await flat(world.start(), 'order.status.updated', { status: 'shipped', track_url: 'www.rastreio.example/AA1BR' })
    await world.pass()
    expect(world.whapi.textsTo(MARIA)[0]).toContain('https://www.rastreio.example/AA1BR')
  })
})

describe('a new Pix', () => {
  const shown = (world) => world.whapi.textsTo(MARIA).map((text) => /^PIX.*|\d\d:\d\d/.exec(text)?.[0])

  scenario('takes over the waiting messages, with its own deadline', async (world) => {
    const created = newOrder(world.start()).change('waiting_payment')
    await world.api('POST', '/pause')
    await world.event('order.created', withPix(created, 'PIX-A', world.now, 30 * MINUTE))
    await world.pass(15 * MINUTE)
    await world.event('order.updated', withPix(created, 'PIX-B', world.now, HOUR))
    await world.pass(20 * MINUTE)
    await world.api('POST', '/resume')
    await world.pass(2 * HOUR)
    expect(shown(world)).toEqual(['15:45', 'PIX-B', '15:45', 'PIX-B'])
  })

  scenario('after the first has left is sent once, and reminded of', async (world) => {
    const created = newOrder(world.start()).change('waiting_payment')
    await world.event('order.created', withPix(created, 'PIX-A', world.now, 30 * MINUTE))
    await world.pass(15 * MINUTE)
    const renewed = withPix(created, 'PIX-B', world.now, HOUR)
    for (const _ of [1, 2]) await world.event('order.updated', renewed)
    await world.pass(2 * HOUR)
    expect(shown(world)).toEqual(['15:00', 'PIX-A', '15:45', 'PIX-B', '15:45', 'PIX-B'])
  })

  scenario('is not reminded of once the buyer has turned to a card', async (world) => {
    const order = newOrder(world.start())
    await order.move('waiting_payment')
    await world.pass(MINUTE)
    await order.move('waiting_payment', { payment: 'card' })
    await world.pass(HOUR)
    expect(await world.fates()).toEqual(['order_created sent', 'pix_code sent', 'payment_reminder superseded'])
  })
})

describe('settings that change while messages wait', () => {
  scenario('an edited text is what leaves, and what has left stays as it was', async (world) => {
    await pay(world.start('messages: {order_paid: {text: Antes}}'))
    await world.pass()
    await pay(world)
    await world.start('messages: {order_paid: {text: Depois}}').pass(MINUTE)
    expect((await world.messages()).map(({ text }) => text)).toEqual(['Antes', 'Depois'])
    expect(world.whapi.textsTo(MARIA)).toEqual(['Antes', 'Depois'])
  })

  for (const [before, after, texts] of [
    ['', 'messages: {pix_code: off}', [/Recebemos.*\n000201\S/s]],
    ['messages: {pix_code: off}', '', [/^(?!.*000201)Olá/s, /^000201/]],
    ['', 'messages: {order_created: off}', []],
  ]) {
    scenario(`from "${before}" to "${after}" the rest still makes sense`, async (world) => {
      await newOrder(world.start(before)).move('waiting_payment')
      await world.start(after).pass(MINUTE)
      expect(world.whapi.textsTo(MARIA)).toEqual(texts.map((text) => expect.stringMatching(text)))
    })
  }
})

describe('variables and conditions', () => {
  scenario("the newer variables are read from Yampi's payload", async (world) => {
    const text = '{{ payment_method }} {{ total_value }} {{ delivery_date }} {{ paid_orders }} {{ buy_again_url }}'
    world.start(`messages: {order_paid: {text: "${text}"}}`)
    await pay(world)
    await world.webhook(fixture('yampi/order.paid'))
    await world.pass(MINUTE)
    expect(world.whapi.textsTo(MARIA)[1]).toBe(
      'pix 173.3 17/03/2026 2 https://seguro.example.com/r/EXEMPLO001:2,EXEMPLO002:1',
    )
  })

  scenario('a step whose condition is false as it leaves is skipped, and its code with it', async (world) => {
    world.start('messages: {order_created: {when: total_value >= 200}, payment_reminder: off}')
    await newOrder(world, { phone: phoneOf(1) }).move('waiting_payment')
    const order = newOrder(world)
    await order.move('waiting_payment')
    await world.event('order.updated', sampleOrder({ ...order, total: 200 }))
    await world.pass(MINUTE)
    expect(await world.fates()).toEqual([
      'order_created condition',
      'pix_code condition',
      'order_created sent',
      'pix_code sent',
    ])
  })

  scenario('a template that loops without end fails alone, and costs its event nothing', async (world) => {
    const loops =
      '{% for a in (1..220) %}{% for b in (1..total_value) %}{% if total_value > 200 %}{% for c in (1..220) %}x{% endfor %}{% endif %}{% endfor %}{% break %}{% endfor %}ok'
    await newOrder(world.start(`messages: {order_paid: {text: "${loops}"}}`), { total: 220 }).move('paid')
    await pay(world, phoneOf(1))
    await world.pass(MINUTE)
    expect(await world.messages()).toMatchObject([
      { reason: 'rejected', detail: expect.stringContaining('steps') },
      { text: 'ok' },
    ])
  })

  scenario('win_back follows a cancellation by a day, unless the buyer has ordered again', async (world) => {
    world.start(`${ANY_HOUR}\nmessages: {win_back: {text: Volte}}`)
    for (const phone of [MARIA, phoneOf(1)]) await newOrder(world, { phone }).move('cancelled')
    await world.pass(HOUR)
    await newOrder(world, { phone: phoneOf(1) }).move('waiting_payment')
    await world.pass(23 * HOUR - SECOND)
    expect(await world.messages('kind=win_back')).toMatchObject([{ status: 'queued' }, { cause: 'ordered' }])
    await world.pass(SECOND)
    expect(world.whapi.textsTo(MARIA).at(-1)).toBe('Volte')
  })

  for (const [status, image] of [
    [undefined, 'https://loja.example/a.png'],
    [404, undefined],
    [415, undefined],
  ]) {
    scenario(`a picture that gets ${status ?? 200} leaves one message`, async (world) => {
      world.start('messages: {order_paid: {image: "https://loja.example/a.png"}}')
      if (status) world.whapi.badImages.set('https://loja.example/a.png', status)
      await pay(world)
      await world.pass(MINUTE)
      expect(world.whapi.accepted.map((message) => message.image ?? undefined)).toEqual([image])
      expect([await world.fates(), world.alerts]).toEqual([['order_paid sent'], []])
    })
  }
})

describe('a superseded message has its cause', () => {
  for (const [cause, play] of Object.entries({
    paid: (order) => order.move('paid'),
    cancelled: (order) => order.move('cancelled'),
    newer_status: (order) => order.move('refused'),
    phone_changed: (order) => order.move('waiting_payment', { phone: phoneOf(1) }),
  })) {
    scenario(cause, async (world) => {
      const order = newOrder(world.start())
      await order.move('waiting_payment')
      await play(order)
      expect((await world.messages())[0]).toMatchObject({ reason: 'superseded', cause })
    })
  }

  scenario('choice_changed', async (world) => {
    world.start()
    for (const text of ['PARAR', 'VOLTAR']) await world.reply(MARIA, text)
    expect(await world.messages()).toMatchObject([{ cause: 'choice_changed' }, { status: 'queued', cause: null }])
  })
})

scenario('a flat status, which has no name, is not shown as its alias', async (world) => {
  world.start('messages: {order_shipped: {text: "{{ status }}"}}')
  await flat(world, 'order.status.updated', { status: 'shipped' })
  expect(await world.messages()).toMatchObject([{ text: 'Em transporte' }])
})
