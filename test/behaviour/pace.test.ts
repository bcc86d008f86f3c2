import { describe, expect } from 'vitest'
import { DAY, HOUR, MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { abandon, alertsOf, gapsOf, intercept, isSend, MARIA, newOrder, pay, phoneOf } from '../support/orders.ts'
import { START, scenario } from '../support/world.ts'

const many = (count, each) => Promise.all(Array.from({ length: count }, (_, buyer) => each(phoneOf(buyer))))
const sendTimes = (world) => world.whapi.accepted.map(({ at }) => at)
const brasilia = (time) => Date.parse(`2026-03-${time}-03:00`)

describe('pace', () => {
  scenario('an idle store sends three at once, and then keeps its gaps, across restarts too', async (world) => {
    world.start()
    await many(30, (phone) => pay(world, phone))
    for (let restart = 0; restart < 40; restart++) await world.start().pass(5 * SECOND)
    const [first, second, ...gaps] = gapsOf(sendTimes(world))
    expect([first, second, gaps.length]).toEqual([0, 0, 27])
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(0.7 * 6000)
    expect(Math.max(...gaps)).toBeLessThanOrEqual(1.3 * 6000)
    expect(new Set(gaps).size).toBeGreaterThan(1)
  })

  scenario('urgent goes before update before marketing', async (world) => {
    world.start()
    await abandon(world, phoneOf(1))
    await newOrder(world, { phone: phoneOf(2) }).move('delivered')
    await pay(world, phoneOf(3))
    await world.pass(MINUTE)
    expect(world.whapi.accepted.map(({ phone }) => phone)).toEqual([3, 2, 1].map(phoneOf))
  })

  scenario('a phone without WhatsApp takes no turn from the others', async (world) => {
    world.start()
    await many(3, (phone) => pay(world, phone))
    await world.pass()
    world.whapi.accounts.set(phoneOf(8), null)
    for (const buyer of [8, 9]) await pay(world, phoneOf(buyer))
    await world.pass(1.3 * 6000)
    expect(world.whapi.textsTo(phoneOf(9))).toHaveLength(1)
  })

  scenario('in a sale, Pix codes leave within a minute and the rest is sent or marked expired', async (world) => {
    world.start('messages: {cart_reminder: {expires: 1h}}')
    await many(500, (phone) => abandon(world, phone))
    for (let order = 0; order < 210; order++) {
      await newOrder(world, { phone: phoneOf(1000 + order) }).move('waiting_payment')
      await world.pass(20 * SECOND)
    }
    await world.pass(HOUR)
    const waits = (await world.messages('kind=pix_code')).map(
      ({ due_at, sent_at }) => Date.parse(sent_at) - Date.parse(due_at),
    )
    // Each code goes twice: after the order, and after its reminder.
    expect(waits).toHaveLength(210 + (await world.messages('kind=payment_reminder&status=sent')).length)
    expect(Math.max(...waits)).toBeLessThan(MINUTE)

    const carts = await world.messages('kind=cart_reminder')
    const sent = carts.filter(({ sent_at }) => sent_at && Date.parse(sent_at) < START + HOUR)
    expect(sent.length).toBeGreaterThan(50)
    expect(carts.filter(({ reason }) => reason === 'expired')).toHaveLength(500 - sent.length)
    expect(alertsOf(world)).toEqual(['backlog open', 'backlog recovered'])
  })

  scenario('a paused queue sends nothing, warns, and expires its messages on time', async (world) => {
    world.start()
    await world.api('POST', '/pause')
    await newOrder(world).move('waiting_payment')
    await pay(world, phoneOf(1))
    await world.start().pass(25 * MINUTE)
    expect(alertsOf(world)).toEqual(['backlog open'])
    await world.pass(6 * MINUTE)
    expect(await world.fates()).toEqual([
      'order_created expired',
      'pix_code expired',
      'payment_reminder expired',
      'order_paid queued',
    ])
    await world.api('POST', '/resume')
    await world.pass()
    expect(world.whapi.accepted.map(({ phone }) => phone)).toEqual([phoneOf(1)])
  })

  scenario('an idle store asks to be woken for nothing but its daily sweep', async (world) => {
    await pay(world.start())
    await world.pass(MINUTE)
    expect(world.running.get('default').wakeAt).toBe(START + DAY)
  })

  scenario('a slow address look-up never shortens a gap', async (world) => {
    world.start()
    intercept(
      world,
      ({ url }) => url.pathname === '/contacts',
      (_, proceed) => {
        world.now += 1500
        return proceed()
      },
    )
    const times = intercept(world, isSend)
    for (let buyer = 0; buyer < 20; buyer++) await newOrder(world, { phone: phoneOf(buyer) }).move('waiting_payment')
    await world.pass(10 * MINUTE)
    expect(Math.min(...gapsOf(times).slice(4))).toBeGreaterThanOrEqual(0.7 * 6000)
  })
})

describe('quiet hours', () => {
  scenario('hold updates and marketing until morning, but not urgent messages or a Pix reminder', async (world) => {
    world.now = brasilia('10T23:00')
    world.start()
    await newOrder(world).move('waiting_payment')
    await newOrder(world, { phone: phoneOf(1) }).move('delivered')
    await abandon(world, phoneOf(2))
    await world.pass(DAY)
    expect(sendTimes(world)).toEqual(
      ['10T23:00', '10T23:00', '10T23:20', '10T23:20', '11T08:00', '11T08:00'].map(brasilia),
    )
  })

  scenario("are in the store's zone, and expiry counts from their end", async (world) => {
    world.start('timezone: Asia/Tokyo\nmessages: {order_delivered: {expires: 10m}}')
    await newOrder(world).move('delivered')
    await world.pass(DAY)
    expect(sendTimes(world)).toEqual([Date.parse('2026-03-11T08:00+09:00')])
  })

  scenario('catch a message that the pace kept until they began', async (world) => {
    world.now = brasilia('10T21:59:59')
    world.start('messages: {cart_reminder: {expires: 1h}}')
    await many(4, (phone) => abandon(world, phone))
    await world.pass(DAY)
    expect(sendTimes(world).slice(2)).toEqual(['10T21:59:59', '11T08:00'].map(brasilia))
  })

  scenario('a message held overnight is judged again before it leaves', async (world) => {
    world.now = brasilia('10T23:00')
    await abandon(world.start(), MARIA)
    await world.start('require_opt_in: marketing').pass(DAY)
    expect(await world.fates()).toEqual(['cart_reminder no_opt_in'])
  })
})
