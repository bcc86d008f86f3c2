// One message's trouble must not become the store's, and the store's must be told.
import { expect } from 'vitest'
import { DAY, HOUR, MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { receiptBody } from '../../src/services/whapi/samples.ts'
import { whapiError } from '../../src/services/whapi/simulator.ts'
import {
  abandon,
  alertsOf,
  fix,
  flat,
  intercept,
  isHistory,
  isSend,
  MARIA,
  newOrder,
  pay,
  phoneOf,
  textsTo,
} from '../support/orders.ts'
import { scenario } from '../support/world.ts'

const UNPACED = 'name: Loja\nrate_per_minute: off\n'

scenario('403 to every send loses no text of a Pix order', async (world) => {
  world.start(UNPACED)
  intercept(world, isSend, () => whapiError(403, 'forbidden'))
  for (const n of [1, 2, 3]) {
    await newOrder(world, { phone: phoneOf(n) }).move('waiting_payment')
    await world.pass(20 * SECOND)
  }
  fix(world)
  await world.pass(6 * MINUTE)
  expect([1, 2, 3].map((n) => textsTo(world, phoneOf(n)).map((t) => t.slice(0, 6)))).toEqual(
    Array(3).fill(['*Loja*', '000201']),
  )
})

scenario('a history that shows nothing does not block a buyer in silence', async (world) => {
  world.start(`${UNPACED}quiet_hours: off`)
  world.whapi.historyLag = 100 * DAY
  await pay(world, phoneOf(99))
  await world.pass(MINUTE)
  intercept(world, isSend, (_, proceed, n) => (n === 1 ? whapiError(503, 'busy') : proceed()))
  const order = newOrder(world, { payment: 'boleto' })
  await order.move('waiting_payment')
  await world.pass(MINUTE)
  await order.move('paid')
  for (let n = 0; n < 30; n++) {
    await pay(world, phoneOf(n))
    await world.pass(10 * MINUTE)
  }
  expect(textsTo(world)).toEqual([expect.stringContaining('confirmado')])
})

scenario('failed receipts in a row alert', async (world) => {
  world.start(UNPACED)
  for (let n = 0; n < 20; n++) {
    await pay(world, phoneOf(n))
    await world.pass(MINUTE)
    const last = world.whapi.accepted.at(-1)
    await world.inbound(receiptBody(last.id, 'failed', world.now))
  }
  await world.pass(5 * MINUTE)
  expect(alertsOf(world)).toEqual(['undelivered open'])
})

scenario('five buyers in a row with no account alert, until a new buyer has one', async (world) => {
  await pay(world.start(UNPACED), MARIA)
  const payWithoutAccount = async (...buyers) => {
    for (const phone of buyers.map(phoneOf)) {
      world.whapi.accounts.set(phone, null)
      await pay(world, phone)
      await world.pass(MINUTE)
    }
  }
  await payWithoutAccount(1, 2, 3, 4, 4)
  await pay(world, phoneOf(5))
  await world.pass(MINUTE)
  await payWithoutAccount(6, 7, 8)
  await pay(world, MARIA)
  await payWithoutAccount(9)
  expect(alertsOf(world)).toEqual([])
  await payWithoutAccount(10)
  expect(alertsOf(world)).toEqual(['no_accounts open'])
  await pay(world, phoneOf(11))
  await world.pass(MINUTE)
  expect(alertsOf(world)).toEqual(['no_accounts open', 'no_accounts recovered'])
})

scenario('failing LID look-ups alert', async (world) => {
  world.start(UNPACED)
  intercept(
    world,
    ({ url }) => /^\/(contacts\/l?ids|chats)/.test(url.pathname),
    () => whapiError(503, 'busy'),
  )
  await world.reply('123456789012345@lid', 'PARAR')
  for (let n = 0; n < 5; n++) await abandon(world, phoneOf(n))
  await world.pass(3 * HOUR)
  expect(alertsOf(world)).toEqual(['marketing_held open'])
})

scenario('an incident closes when all has arrived', async (world) => {
  world.start(UNPACED)
  intercept(world, isSend, (_, proceed) => proceed() && whapiError(504, 'time-out'))
  for (const n of [1, 2, 3]) await pay(world, phoneOf(n))
  await world.pass(SECOND)
  fix(world)
  await world.pass(DAY)
  expect((await world.stats()).channel.state).toBe('up')
})

scenario('a clock a day fast sends once', async (world) => {
  world.start(UNPACED)
  world.whapi.now = () => world.now - DAY
  intercept(world, isSend, (_, proceed, n) => (n === 1 ? proceed() && 'drop' : proceed()))
  await flat(world, 'order.paid', {})
  await world.pass(10 * MINUTE)
  expect(textsTo(world).length).toBe(1)
})

scenario('no text follows a refused picture after a STOP', async (world) => {
  world.start(`${UNPACED}messages:\n  order_paid:\n    image: https://loja.example/a.png`)
  intercept(
    world,
    ({ url }) => url.pathname === '/messages/image',
    async () => {
      await world.reply(MARIA, 'PARAR')
      return whapiError(400, 'media link is not available')
    },
  )
  await pay(world)
  await world.pass(MINUTE)
  expect(textsTo(world).filter((t) => !t.includes('VOLTAR'))).toEqual([])
})

for (const mode of ['500', '403 with an id', '429'])
  scenario(`three buyers who always get ${mode} do not hold up the others`, async (world) => {
    world.start(`${UNPACED}quiet_hours: off`)
    const bad = [1, 2, 3].map((n) => phoneOf(n).slice(1))
    intercept(
      world,
      (a) => isSend(a) && bad.some((d) => a.body.to.startsWith(d)),
      (_, __, n) => whapiError(Number.parseInt(mode, 10), `no, request r${n}`),
    )
    for (const n of [1, 2, 3]) await pay(world, phoneOf(n))
    const waits = []
    for (let n = 10; n < 22; n++) {
      await world.pass(20 * MINUTE)
      const since = world.now
      await pay(world, phoneOf(n))
      await world.pass(10 * MINUTE)
      waits.push(
        Math.round(((world.whapi.accepted.find((m) => m.phone === phoneOf(n))?.at ?? Infinity) - since) / 1000),
      )
    }
    expect(
      Math.max(...waits.slice(1)) < 60 && world.alerts.length <= 4,
      `${waits} s; ${world.alerts.length} alerts`,
    ).toBe(true)
  })

for (const count of [2, 3])
  scenario(`${count} buyers who always get 500 do not stall the queue`, async (world) => {
    world.start(`${UNPACED}quiet_hours: off`)
    const bad = [1, 2, 3].slice(0, count)
    intercept(
      world,
      (a) => isSend(a) && bad.some((n) => a.body.to.startsWith(phoneOf(n).slice(1))),
      () => whapiError(500, 'no'),
    )
    for (const n of bad) await pay(world, phoneOf(n))
    world.whapi.channel = count === 2 ? 'QR' : 'AUTH'
    await world.pass(MINUTE)
    world.whapi.channel = 'AUTH'
    await world.pass(10 * MINUTE)
    for (let n = 10; n < 15; n++) await pay(world, phoneOf(n))
    await world.pass(2 * HOUR)
    expect(world.whapi.accepted.length).toBe(5)
  })

scenario('503 on sends and history with health up alerts', async (world) => {
  world.start(UNPACED)
  intercept(
    world,
    (a) => isSend(a) || isHistory(a),
    () => whapiError(503, 'busy'),
  )
  await pay(world)
  await world.pass(5 * MINUTE)
  expect(alertsOf(world)).toEqual(['sender_failing open'])
})

scenario('a picture that Whapi chokes on', async (world) => {
  world.start(`${UNPACED}messages:\n  order_shipped:\n    image: https://loja.example/a.png`)
  intercept(
    world,
    ({ url }) => url.pathname === '/messages/image',
    () => whapiError(500, 'internal error'),
  )
  for (const n of [1, 2, 3]) await newOrder(world, { phone: phoneOf(n) }).move('on_carriage')
  await world.pass(10 * MINUTE)
  await newOrder(world).move('delivered')
  await world.pass(5 * HOUR)
  expect(textsTo(world).length).toBe(1)
})
