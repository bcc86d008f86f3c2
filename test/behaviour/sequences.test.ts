// Texts, codes and corrections that meet each other in an awkward order.
import { expect } from 'vitest'
import { DAY, HOUR, MINUTE } from '../../src/domain/time/duration.ts'
import { whapiError } from '../../src/services/whapi/simulator.ts'
import { webhookBody, yampiTime } from '../../src/services/yampi/samples.ts'
import { abandon, fix, intercept, isSend, MARIA, newOrder, pay, phoneOf, textsTo, update } from '../support/orders.ts'
import { scenario } from '../support/world.ts'

const UNPACED = 'name: Loja\nrate_per_minute: off\n'

scenario('a code does not go without its text', async (world) => {
  world.start(UNPACED)
  intercept(world, isSend, (_, proceed, n) => (n === 1 ? whapiError(400, 'bad') : proceed()))
  await newOrder(world).move('waiting_payment')
  await world.pass(MINUTE)
  expect(textsTo(world)).toEqual([])
})

scenario('a Pix that becomes a boleto while it waits has its line', async (world) => {
  world.start(UNPACED)
  const order = newOrder(world)
  await order.move('waiting_payment')
  world.now += 5000
  await update(world, order, { payment: 'boleto' })
  await world.pass(MINUTE)
  expect(await world.fates()).toContain('boleto_line sent')
})

scenario('a retried text has its code', async (world) => {
  world.start(UNPACED)
  world.whapi.accounts.set(MARIA, null)
  const { messages } = await newOrder(world).move('waiting_payment')
  await world.pass(MINUTE)
  world.whapi.accounts.delete(MARIA)
  expect((await world.api('POST', `/messages/${messages[0].id}/retry`)).status).toBe(200)
  await world.pass(MINUTE)
  expect(textsTo(world).length).toBe(2)
})

scenario('a status that is switched off stops at once', async (world) => {
  world.start(UNPACED)
  const order = newOrder(world)
  await order.move('paid')
  await world.pass(9 * HOUR)
  await order.move('handling_products')
  await newOrder(world, { phone: phoneOf(1) }).move('on_carriage')
  await world.restart(`${UNPACED}statuses:\n  handling_products: off\n  on_carriage: off`)
  await world.pass(DAY)
  expect((await world.fates()).filter((f) => f.endsWith('sent'))).toEqual(['order_paid sent'])
})

scenario('a parcel sent again after delivered', async (world) => {
  world.start(`${UNPACED}review_url: https://loja.example/r`)
  const order = newOrder(world)
  await order.move('on_carriage', { trackingCode: 'AAA111' })
  await world.pass(HOUR)
  await order.move('delivered')
  await world.pass(HOUR)
  await order.move('on_carriage', { trackingCode: 'BBB222' })
  await world.pass(4 * DAY)
  expect(textsTo(world).join()).toContain('BBB222')
})

scenario('a step back in the history brings newer facts', async (world) => {
  world.start(UNPACED)
  await world.pass(9 * HOUR)
  const order = newOrder(world)
  await order.move('on_carriage', { trackingCode: 'AAA111' })
  await world.pass(MINUTE)
  await order.move('handling_products', { trackingCode: 'BBB222', phone: phoneOf(2) })
  await world.pass(DAY)
  expect(textsTo(world)).toEqual([])
})

for (const first of ['invalid', 'none'])
  scenario(`a late event's code does not win over one with ${first} phone`, async (world) => {
    world.start(UNPACED)
    const order = newOrder(world)
    const old = webhookBody('order.status.updated', order.change('on_carriage', { trackingCode: 'AAA111' }), world.now)
    world.now += MINUTE
    await update(
      world,
      order,
      { trackingCode: 'BBB222' },
      { customer: first === 'none' ? null : { data: { phone: { full_number: '123' } } } },
    )
    await world.webhook(old)
    await world.pass(MINUTE)
    await update(world, order)
    await world.pass(MINUTE)
    expect(textsTo(world).map((t) => /AAA111|BBB222/.exec(t)?.[0])).toEqual(['BBB222'])
  })

scenario('a payment follows a corrected phone', async (world) => {
  world.start(`${UNPACED}messages:\n  order_paid:\n    text: "n={{ paid_orders }}"`)
  const order = newOrder(world, { phone: '+55123' })
  await order.move('paid')
  world.now += MINUTE
  await update(world, order, { phone: MARIA })
  await abandon(world)
  await world.pass(MINUTE)
  expect(textsTo(world)).toEqual(['n=1'])
})

scenario('a thinner Pix keeps its code', async (world) => {
  world.start(UNPACED)
  const order = newOrder(world)
  const payload = order.change('waiting_payment')
  await world.event('order.created', payload)
  world.now += 1000
  await update(world, order, {}, { pix: { data: { ...payload.pix.data, pix_qr_code: null } } })
  await world.pass(MINUTE)
  expect(await world.fates()).toContain('pix_code sent')
})

scenario('a new Pix while the reminder is unconfirmed goes once', async (world) => {
  world.start(UNPACED)
  const order = newOrder(world)
  await order.move('waiting_payment')
  await world.pass(19 * MINUTE)
  intercept(world, isSend, (_, proceed, n) => (n === 1 ? proceed() && 'drop' : proceed()))
  await world.pass(MINUTE + 2000)
  await update(
    world,
    order,
    {},
    { pix: { data: { pix_qr_code: 'NEWPIX', pix_expiration_date: yampiTime(world.now + 30 * MINUTE) } } },
  )
  await world.pass(2 * MINUTE)
  expect(textsTo(world).filter((t) => t === 'NEWPIX').length).toBe(1)
})

scenario('a code that changes after a delivery problem is told', async (world) => {
  world.start(UNPACED)
  const order = newOrder(world, { phone: phoneOf(1) })
  await order.move('on_carriage', { trackingCode: 'AAA111' })
  await world.pass(MINUTE)
  await order.move('shipment_exception')
  await world.pass(MINUTE)
  await update(world, order, { trackingCode: 'BBB222' })
  await world.pass(HOUR)
  expect(textsTo(world, phoneOf(1)).join()).toContain('BBB222')
})

/** Leaves the rows as the migration leaves the released version's. */
async function asReleased(world) {
  const messages = await world.messages()
  await world.store.write(async (tx) => {
    const sql = (text, place = 0) => (tx.dialect === 'postgres' ? text.replaceAll('?', () => `$${++place}`) : text)
    for (const { id, kind, text } of messages)
      await tx.execute(sql('update messages set worded = 1, follows = null, text = ?, variant = ? where id = ?'), [
        text,
        kind === 'order_shipped' ? 'tracked' : '',
        id,
      ])
    for (const row of await tx.execute('select purchase, state from purchases', [])) {
      const state = JSON.parse(row.state)
      if (state.order) delete state.order.editions
      delete state.updatedAt
      state.planned = state.planned.map((key) => key.replace(/\..*/, ''))
      await tx.execute(sql('update purchases set facts = null, state = ? where purchase = ?'), [
        JSON.stringify(state),
        row.purchase,
      ])
    }
  })
}

scenario('an upgraded waiting Pix that is replaced has one code', async (world) => {
  world.start(UNPACED)
  const order = newOrder(world)
  await order.move('waiting_payment')
  await asReleased(world)
  world.now += MINUTE
  await update(
    world,
    order,
    {},
    { pix: { data: { pix_qr_code: 'NEWPIX', pix_expiration_date: yampiTime(world.now + 30 * MINUTE) } } },
  )
  await world.pass(2 * MINUTE)
  expect(textsTo(world).map((t) => t.slice(0, 6))).toEqual(['*Loja*', 'NEWPIX'])
})

scenario('the cart that the buyer went back to is the newest', async (world) => {
  world.start(UNPACED)
  await world.pass(9 * HOUR)
  for (const token of ['aaa', 'bbb', 'aaa']) {
    await abandon(world, MARIA, token)
    await world.pass(30 * MINUTE)
  }
  await world.pass(12 * HOUR)
  expect(textsTo(world).map((t) => /carrinho\/(\w+)/.exec(t)[1])).toEqual(['aaa'])
})

scenario('an expired Pix upsell is not called cancelled', async (world) => {
  world.start(UNPACED)
  await pay(world)
  await world.pass(MINUTE)
  const order = newOrder(world)
  await world.event('order.created', { ...order.change('waiting_payment'), is_upsell: true })
  await world.pass(35 * MINUTE)
  await world.event('order.status.updated', { ...order.change('cancelled'), is_upsell: true })
  await world.pass(MINUTE)
  expect(await world.fates()).not.toContain('payment_expired sent')
})

scenario('a reminder does not overtake the order that it reminds of', async (world) => {
  world.start(UNPACED)
  intercept(world, isSend, () => whapiError(401, 'down'))
  await newOrder(world).move('waiting_payment')
  await world.pass(21 * MINUTE)
  fix(world)
  await world.pass(8 * MINUTE)
  expect(textsTo(world).map((t) => t.slice(0, 12))).toHaveLength(2)
})
