import { expect } from 'vitest'
import { StorageError } from '../../src/database/database.ts'
import { whapiError } from '../../src/services/whapi/simulator.ts'
import { sampleOrder } from '../../src/services/yampi/samples.ts'
import { scenario } from '../support/world.ts'
import { BUYER, leaveCart, loggedIn, olderLink, PHONE, payOrder, SETTINGS, STORE } from './visitor.ts'

scenario("any spelling of a phone, or an order's number, opens the buyer's chat", async (world) => {
  const visitor = await loggedIn(world.start(SETTINGS))
  await payOrder(world)
  await payOrder(world, { number: '21900000002' })
  const spellings = ['(11) 90000-0001', '011 9 0000 0001 ', '005511900000001', `\u202a${PHONE}`]
  for (const q of [...spellings, '1001', '# 1001', '21900000002']) {
    expect((await visitor.send('GET', `${STORE}/messages?q=${encodeURIComponent(q)}`)).location, q).toContain(BUYER)
  }
  expect((await visitor.open(`${STORE}/messages?q=1002`)).text).toContain('No messages found')
})

scenario('an order with an invalid phone is found, with the reason', async (world) => {
  const visitor = await loggedIn(world.start(SETTINGS))
  await payOrder(world, { phone: '119000' })
  expect((await visitor.open(`${STORE}/messages?q=1001`)).text).toContain('The phone at Yampi is missing or invalid')
})

scenario('pages keep their filters, and a link reaches a message on an older page of the chat', async (world) => {
  const visitor = await loggedIn(world.start(SETTINGS))
  await leaveCart(world)
  for (let order = 1; order <= 52; order++) await payOrder(world, { number: `${order}` })
  const first = await visitor.open(`${STORE}/messages?kind=order_paid`)
  const second = await visitor.open(olderLink(first.text))
  expect([first, second].map(({ text }) => text.match(/class="lead"/g)?.length)).toEqual([50, 2])
  expect(olderLink(second.text)).toBe('')

  const newest = await visitor.open(BUYER)
  expect(newest.text).not.toContain('>#1<')
  expect((await visitor.open(olderLink(newest.text))).text).toContain('>#1<')
  expect((await visitor.open(`${STORE}/messages?q=1`)).text).toContain('>#1<')
  expect((await visitor.open(olderLink((await visitor.open(`${STORE}/events`)).text))).text).toContain('Cart abandoned')
})

scenario('a bad filter, cursor or phone is a 400 page with the cause', async (world) => {
  const visitor = await loggedIn(world.start(SETTINGS))
  const causes = {
    '/messages?status=lost': '“status” cannot be “lost”',
    '/messages.csv?kind=spam': '“kind” cannot be “spam”',
    '/messages?colour=red': 'no filter “colour”',
    '/messages?cursor=-1': '“cursor”',
    '/events?cursor=1': '“cursor”',
    '/buyers/123': 'phone is not valid',
    '?days=8': '“days” cannot be “8”',
  }
  for (const [path, cause] of Object.entries(causes)) {
    expect(await visitor.open(STORE + path)).toMatchObject({ status: 400, text: expect.stringContaining(cause) })
  }
})

scenario('a queued message says why it waits', async (world) => {
  const visitor = await loggedIn(world.start(SETTINGS))
  const chat = async () => (await visitor.open(BUYER)).text
  await world.reply(PHONE, 'cancelar')
  await leaveCart(world)
  await world.pass()
  expect(await chat()).toContain('Held until someone decides')

  const history: [string, number][] = [['waiting_payment', world.now]]
  await world.event('order.created', sampleOrder({ phone: PHONE, number: '1', history }))
  expect(await chat()).toMatch(/waits its turn.*scheduled for Mar 10 at 14:50/s)
  await visitor.submit(`${STORE}/pause`)
  expect(await chat()).toContain('waits because sending is paused')
  await visitor.submit(`${STORE}/resume`)
  world.whapi.channel = 'QR'
  await world.pass()
  expect(await chat()).toContain('WhatsApp is not taking messages')
  expect((await visitor.open(STORE)).text).toContain('WhatsApp is disconnected')
})

scenario('a message is retried or cancelled, and an obstacle is told in plain words', async (world) => {
  const visitor = await loggedIn(world.start(SETTINGS))
  world.whapi.interfere = ({ url }, proceed) => (url.pathname === '/messages/text' ? whapiError(403, 'no') : proceed())
  const path = `${STORE}/messages/${(await payOrder(world)).messages[0].id}`
  await world.pass()
  expect((await visitor.open(BUYER)).text).toContain(`action="${path}/retry"`)
  expect((await visitor.submit(`${path}/retry`)).text).toContain(`action="${path}/cancel"`)
  await visitor.submit(`${path}/cancel`)
  expect(await world.fates()).toEqual(['order_paid cancelled'])

  await world.reply(PHONE, 'PARAR')
  expect((await visitor.open(BUYER)).text).not.toContain('/retry')
  const refused = await visitor.submit(`${path}/retry`)
  expect(refused).toMatchObject({ status: 409, text: expect.stringContaining('asked to get no messages') })
  expect((await visitor.submit(`${STORE}/messages/999/retry`)).status).toBe(404)
})

scenario('a waiting message shows what it would say, and a superseded one says what happened', async (world) => {
  const visitor = await loggedIn(world.start('rate_per_minute: off\nquiet_hours: off'))
  const history: [string, number][] = [['waiting_payment', world.now]]
  await world.event('order.created', sampleOrder({ phone: PHONE, number: '1001', name: 'Maria Modelo', history }))
  expect((await visitor.open(BUYER)).text).not.toContain('Não há texto')
  await world.pass(1000)
  await payOrder(world, { name: 'Maria Modelo' })
  await world.pass()
  expect((await visitor.open(`${STORE}/messages`)).text).toMatch(/Maria Modelo.*O cliente já pagou/s)
})

scenario('the overview says what to do until an event comes, and then what came of them', async (world) => {
  const visitor = await loggedIn(world.start(SETTINGS))
  expect((await visitor.open(STORE)).text).toContain('<code>/webhook/yampi</code>')
  await leaveCart(world)
  await world.pass(5000)
  await payOrder(world)
  const { text } = await visitor.open(`${STORE}?days=30`)
  expect(text).toMatch(/Mar 10, 2026 · Sent: 1.*R\$173\.30.*1 order paid.*sequence, not cause/s)
})

scenario('failed storage is a 503 page in the locale', async (world) => {
  const visitor = await loggedIn(world.start())
  world.store.read = { ...world.store.read, execute: () => Promise.reject(new StorageError(new Error('disk gone'))) }
  for (const path of [STORE, `${STORE}/messages.csv`]) {
    expect(await visitor.open(path)).toMatchObject({ status: 503, text: expect.stringContaining('banco de dados') })
  }
})
