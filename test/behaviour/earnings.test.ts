import { expect } from 'vitest'
import { DAY, HOUR, MINUTE } from '../../src/domain/time/duration.ts'
import { phonesOf, UNPACED } from '../support/campaigns.ts'
import { abandon, newOrder, pay, phoneOf } from '../support/orders.ts'
import { scenario } from '../support/world.ts'

const lift = async (world) => (await world.api('GET', '/lift')).body
const phonesWith = async (world, kind, isHeld) =>
  (await world.messages(`kind=${kind}`))
    .filter(({ reason }) => (reason === 'holdout') === isHeld)
    .map(({ phone }) => phone)

scenario('a buyer counts once, in the group assigned, whatever came of the send, after 72 h', async (world) => {
  world.start(`${UNPACED}holdout: 50`)
  // Neither group may lose those who cannot be reached, and neither may have those who opted out.
  for (const phone of phonesOf(20, 30)) world.whapi.accounts.set(phone, null)
  await world.api('PUT', `/contacts/${phoneOf(99)}/consent`, { consent: 'opted_out' })
  for (const phone of [...phonesOf(50), phoneOf(99)]) await abandon(world, phone)
  await world.pass(DAY)
  const held = await phonesWith(world, 'cart_reminder', true)
  const messaged = phonesOf(50).filter((phone) => !held.includes(phone))
  expect(held.flatMap((phone) => world.whapi.textsTo(phone))).toEqual([])

  // The groups are drawn by a random key, and three payments in a small one would already tell.
  for (const phone of [...messaged.slice(0, 2), messaged[0], held[0]]) await pay(world, phone)
  for (const phone of [held[1], messaged[4]]) await abandon(world, phone)
  await world.pass(2 * DAY - MINUTE)
  expect(world.whapi.textsTo(held[1])).toEqual([])
  expect((await lift(world)).cart_reminder).toMatchObject({
    messaged: { buyers: 0 },
    interval: null,
    buyers_waiting: 50,
  })

  await world.pass(2 * MINUTE)
  await pay(world, messaged[5])
  const { cart_reminder } = await lift(world)
  expect(cart_reminder).toMatchObject({
    messaged: { buyers: messaged.length, paid: 2 },
    held_out: { buyers: held.length, paid: 1 },
    verdict: 'too_early',
    extra_reais: null,
  })
  expect(cart_reminder.difference).toBeCloseTo(2 / messaged.length - 1 / held.length, 3)
  expect(cart_reminder.buyers_needed).toBeGreaterThan(20)
})

scenario('a held-out buyer gets every other message, and no code after the reminder', async (world) => {
  world.start(`${UNPACED}holdout: 50`)
  for (const phone of phonesOf(24)) await newOrder(world, { phone }).move('waiting_payment')
  await world.pass(25 * MINUTE)
  const countsOf = async (isHeld) =>
    new Set((await phonesWith(world, 'payment_reminder', isHeld)).map((phone) => world.whapi.textsTo(phone).length))
  expect([await countsOf(true), await countsOf(false)]).toEqual([new Set([2]), new Set([4])])
})

scenario('a changed percentage starts again, and the last result outlasts the switch', async (world) => {
  const counted = async () => {
    const { messaged, held_out } = (await lift(world)).cart_reminder
    return messaged.buyers + held_out.buyers
  }
  async function play(percent, buyers) {
    await world.api('PATCH', '/settings', { holdout: percent })
    for (const phone of phonesOf(buyers)) await abandon(world, phone)
    await world.pass(4 * DAY)
    return counted()
  }
  world.start(UNPACED)
  expect([await play(0, 2), await play(20, 6), await play(30, 0), await play(30, 4)]).toEqual([0, 6, 0, 4])
  await world.api('DELETE', `/contacts/${phoneOf(0)}`)
  expect(await play(0, 2)).toBe(3)
})

scenario('"paid after a reminder" opens into its orders, by kind', async (world) => {
  world.start(UNPACED)
  await abandon(world, phoneOf(1))
  const late = newOrder(world, { phone: phoneOf(2), total: 80 })
  await late.move('waiting_payment')
  await world.pass(25 * MINUTE)
  await late.move('paid')
  await late.move('paid')
  await world.pass(HOUR)
  await newOrder(world, { phone: phoneOf(1), number: '77', total: 19.9 }).move('paid')
  await pay(world, phoneOf(3))
  const { body } = await world.api('GET', '/recovered')
  expect(body.orders).toMatchObject([
    { order_number: '77', kind: 'cart_reminder', reais: 19.9 },
    { order_number: late.number, kind: 'payment_reminder', reais: 80 },
  ])
  expect(body.kinds).toContainEqual({ kind: 'payment_reminder', orders: 1, reais: 80 })
  expect((await world.api('GET', '/recovered?kind=cart_reminder')).body.orders).toHaveLength(1)
  expect((await world.stats()).totals.recovered_orders).toBe(2)
})
