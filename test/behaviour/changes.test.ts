// Orders whose phone, way to pay or tracking changes along the way.
import { describe, expect } from 'vitest'
import { DAY, HOUR, MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { sendWritten } from '../../src/engine/outbox/written.ts'
import { receiptBody } from '../../src/services/whapi/samples.ts'
import { sampleOrder, webhookBody } from '../../src/services/yampi/samples.ts'
import { dump } from '../support/dump.ts'
import { flat, intercept, isSend, MARIA, newOrder, phoneOf, refuse, update } from '../support/orders.ts'
import { scenario } from '../support/world.ts'

describe('the phone', () => {
  scenario('waiting messages leave a phone that the order no longer has', async (world) => {
    world.start()
    const order = newOrder(world, { payment: 'boleto', phone: phoneOf(1) })
    await order.move('waiting_payment')
    await world.pass(HOUR)
    const before = world.whapi.textsTo(phoneOf(1)).length
    await world.event('order.updated', { ...order.change('waiting_payment', { phone: MARIA }) })
    await world.pass(4 * DAY)
    expect([world.whapi.textsTo(phoneOf(1)).slice(before), world.whapi.textsTo(MARIA).length > 0]).toEqual([[], true])
  })

  scenario("a late event's older phone does not take the order back", async (world) => {
    const order = newOrder(world.start(), { payment: 'boleto', phone: phoneOf(1) })
    const first = webhookBody('order.created', order.change('waiting_payment'), world.now)
    world.now += MINUTE
    await world.event('order.updated', sampleOrder({ ...order, phone: MARIA }))
    await world.webhook(first)
    await world.pass(4 * DAY)
    expect(world.whapi.accepted.map(({ phone }) => phone)).toEqual(Array(4).fill(MARIA))
  })

  scenario('a phone that is corrected while its message is unconfirmed gets the message', async (world) => {
    intercept(world.start(), isSend, (_, proceed, nth) => (nth === 1 ? 'drop' : proceed()))
    const order = newOrder(world, { phone: phoneOf(1) })
    await order.move('paid')
    await world.pass(SECOND)
    await world.event('order.updated', sampleOrder({ ...order, phone: MARIA }))
    await world.pass(HOUR)
    expect(world.whapi.accepted.map(({ phone }) => phone)).toEqual([MARIA])
  })

  scenario('a phone fixed after not_on_whatsapp gets the message', async (world) => {
    world.start()
    world.whapi.accounts.set(phoneOf(1), null)
    await flat(world, 'order.paid', { customer: { name: 'Maria', phone: phoneOf(1) } })
    await world.pass(MINUTE)
    await flat(world, 'order.paid', {})
    await world.pass(MINUTE)
    expect(await world.fates()).toEqual(['order_paid not_on_whatsapp', 'order_paid sent'])
  })

  for (const tracking of ['AA1BR', undefined]) {
    scenario(`a phone that is fixed on a store's own status is told of the parcel (${tracking})`, async (world) => {
      const order = newOrder(world.start(), { phone: phoneOf(1) })
      world.whapi.accounts.set(phoneOf(1), null)
      await order.move('on_carriage', { trackingCode: 'AA1BR' })
      await world.pass(HOUR)
      await order.move('at_the_depot', { phone: MARIA, trackingCode: tracking })
      await order.move('out_for_delivery')
      await world.pass(HOUR)
      expect(world.whapi.textsTo(MARIA).filter((text) => text.includes('AA1BR'))).toHaveLength(1)
    })
  }

  for (const reason of ['opted_out', 'no_opt_in', 'rejected']) {
    scenario(`a corrected phone gets what the wrong one missed as ${reason}`, async (world) => {
      const order = newOrder(world.start('require_opt_in: all'), { phone: phoneOf(1) })
      const choose = (phone, consent) => world.api('PUT', `/contacts/${phone}/consent`, { consent })
      await choose(MARIA, 'opted_in')
      if (reason !== 'no_opt_in') await choose(phoneOf(1), reason === 'opted_out' ? reason : 'opted_in')
      await order.move('on_carriage', { trackingCode: 'AA1BR' })
      await world.pass(MINUTE)
      if (reason === 'rejected') await world.inbound(receiptBody(world.whapi.accepted[0].id, 'failed', world.now))
      await update(world, order, { phone: MARIA })
      await world.pass(HOUR)
      expect(await world.fates()).toEqual([`order_shipped ${reason}`, 'order_shipped sent'])
      expect(world.whapi.textsTo(MARIA)).toHaveLength(1)
    })
  }

  scenario('an erased phone does not come back with an old order that was never seen', async (world) => {
    const old = newOrder(world.start())
    old.change('paid')
    world.now += 3 * DAY
    await world.api('DELETE', `/contacts/${MARIA}`)
    await old.move('invoiced')
    expect(await dump(world.database)).not.toContain('900000001')
  })

  scenario('a test message that cannot be sent does not bring back an erased phone', async (world) => {
    await flat(world.start(), 'order.paid', {})
    await world.reply(MARIA, 'PARAR')
    await world.api('DELETE', `/contacts/${MARIA}`)
    const { reason } = await sendWritten(world.store, { kind: 'test_message', phone: MARIA, text: 'Teste' })
    expect([reason, (await dump(world.database)).includes('900000001')]).toEqual(['opted_out', false])
  })

  scenario('a replay after a fixed phone and an erasure sends nothing', async (world) => {
    world.start()
    await flat(world, 'order.paid', { customer: { name: 'Maria', phone: '123' } })
    await flat(world, 'order.paid', {})
    await world.pass(MINUTE)
    await world.api('DELETE', `/contacts/${MARIA}`)
    await flat(world, 'order.paid', {})
    await world.pass(MINUTE)
    expect([world.whapi.textsTo(MARIA).length, (await dump(world.database)).includes('900000001')]).toEqual([1, false])
  })
})

describe('the way to pay', () => {
  scenario('a refusal does not follow the Pix order that answered it', async (world) => {
    world.start()
    await refuse(world, 'the-cart')
    await world.pass(30 * SECOND)
    await newOrder(world, { cart: 'the-cart' }).move('waiting_payment')
    await world.pass(2 * MINUTE)
    expect(world.whapi.textsTo(MARIA).join('\n--\n')).not.toContain('não foi aprovado')
  })

  scenario('card to Pix on one order: the code follows a text that explains it', async (world) => {
    world.start()
    const order = newOrder(world, { payment: 'card' })
    await order.move('waiting_payment')
    await world.pass(30 * SECOND)
    await order.move('waiting_payment', { payment: 'pix' })
    await world.pass(2 * MINUTE)
    expect(
      world.whapi
        .textsTo(MARIA)
        .map((text) => (/^000201/.test(text) ? 'code' : /Pix/.test(text) ? 'pix text' : 'card text')),
    ).toEqual(['pix text', 'code'])
  })

  scenario('expired, paid late, then cancelled: the buyer hears of the cancellation', async (world) => {
    world.start('quiet_hours: off')
    const order = newOrder(world, { payment: 'boleto' })
    await order.move('waiting_payment')
    await world.pass(4 * DAY)
    await order.move('cancelled')
    await world.pass(DAY)
    await order.move('paid')
    await world.pass(HOUR)
    await order.move('cancelled')
    await world.pass(HOUR)
    expect((await world.fates()).slice(-3)).toEqual(['payment_expired sent', 'order_paid sent', 'order_cancelled sent'])
  })
})

describe('tracking', () => {
  scenario('a parcel that is on its way again gets the message that its problem dropped', async (world) => {
    const order = newOrder(world.start())
    for (const alias of ['on_carriage', 'shipment_exception', 'on_carriage']) await order.move(alias)
    await world.pass(HOUR)
    expect(await world.fates()).toEqual([
      'order_shipped superseded',
      'delivery_problem superseded',
      'order_shipped sent',
    ])
  })

  for (const [waiting, next] of [
    ['on_carriage', 'devolvido_ao_remetente'],
    ['shipment_exception', 'devolucao'],
    ['delivered', 'estornado'],
  ]) {
    scenario(`${waiting} that waits for the morning is dropped by ${next}`, async (world) => {
      world.now += 8.5 * HOUR
      const order = newOrder(world.start())
      for (const alias of [waiting, next]) await order.move(alias, { trackingCode: 'AA1BR' })
      await world.pass(12 * HOUR)
      expect(await world.fates('status=sent')).toEqual(['order_status sent'])
    })
  }

  scenario('a code on an earlier status does not swallow order_shipped', async (world) => {
    world.start()
    const order = newOrder(world)
    await order.move('paid')
    await world.pass(MINUTE)
    await order.move('invoiced', { trackingCode: 'AA1BR' })
    await world.pass(MINUTE)
    await order.move('on_carriage', { trackingCode: undefined })
    await world.pass(HOUR)
    expect(await world.fates()).toEqual(['order_paid sent', 'order_shipped sent'])
  })

  scenario('a flat tracking link that arrives later is sent', async (world) => {
    world.start()
    await flat(world, 'order.status.updated', { status: 'shipped' })
    await world.pass(HOUR)
    await flat(world, 'order.status.updated', { status: 'shipped', tracking_url: 'https://rastreio.example/AA1BR' })
    await world.pass(HOUR)
    expect(world.whapi.textsTo(MARIA).join()).toContain('AA1BR')
  })
})
