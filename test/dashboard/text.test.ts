import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { ChatText, visible } from '../../src/web/dashboard/parts/text.tsx'
import { scenario } from '../support/world.ts'
import { BUYER, loggedIn, PHONE, payOrder, SETTINGS, STORE } from './visitor.ts'

const MARKUP = '"><img src=x>'
const rowsOf = (csv: string) => Papa.parse<Record<string, string>>(csv, { header: true, skipEmptyLines: true }).data

scenario('names, replies, order numbers, sources and searches stay text', async (world) => {
  const visitor = await loggedIn(world.start(SETTINGS))
  const list = { consent: 'opted_in', source: MARKUP }
  await payOrder(world, { name: MARKUP, number: MARKUP })
  await world.api('PUT', `/contacts/${PHONE}/consent`, list)
  await world.reply(PHONE, `stop ${MARKUP} now or later`)
  await world.reply('100000000000001@lid', `stop ${MARKUP} now or later`)
  await world.event(MARKUP, {})
  const query = encodeURIComponent(`${MARKUP}?`)
  const pages = [
    await visitor.open(BUYER),
    await visitor.open(`${STORE}/replies`),
    await visitor.open(`${STORE}/events`),
    await visitor.open(`${STORE}/messages`),
    await visitor.open(`${STORE}/messages?q=${query}`),
    await visitor.open(`${STORE}/messages?kind=${query}`),
    await visitor.open(`/admin/login?next=${query}`),
    await visitor.submit(`${STORE}/import`, { ...list, numbers: `${MARKUP}\nAna ${MARKUP}: 11900000002` }),
  ]
  for (const { text } of pages) {
    expect(text).toContain('&lt;img src=x')
    expect(text).not.toContain('<img src=x')
  }
})

test.each([
  ['direction marks', '\u202eAna\u2066', 'Ana'],
  ['fillers', '\u3164\u200b\u2800\u0007', ''],
  ['piled accents', `a${'\u0301'.repeat(50)}`, 'a\u0301\u0301\u0301'],
  ['blank lines', `a${'\n '.repeat(50)}\nb`, 'a\n\nb'],
  ['joined emoji', '👩\u200d💻', '👩\u200d💻'],
])('what is shown of %s', (_, text, shown) => expect(visible(text)).toBe(shown))

scenario('the CSV holds no formula, and keeps the digits of an order', async (world) => {
  const visitor = await loggedIn(world.start(`${SETTINGS}messages: { order_paid: { text: '=1+{{ order_number }}' } }`))
  await payOrder(world, { number: '1700001000000001' })
  const { text, headers } = await visitor.open(`${STORE}/messages.csv`)
  expect(headers.get('content-disposition')).toBe('attachment; filename="default-2026-03-10.csv"')
  expect(rowsOf(text)).toMatchObject([
    { Phone: PHONE, Order: '#1700001000000001', 'Due at': '2026-03-10 14:30:20', Text: "'=1+1700001000000001" },
  ])
})

scenario('the CSV has every page of a search, and is split as Brazilian Excel expects', async (world) => {
  const visitor = await loggedIn(world.start())
  for (let order = 1; order <= 520; order++)
    await payOrder(world, { number: `${order}`, phone: `+5511900001${order + 100}` })
  const { text } = await visitor.open(`${STORE}/messages.csv?kind=order_paid`)
  expect(text).toMatch(/^Id;Tipo;/)
  expect(rowsOf(text).map(({ Pedido }) => Pedido)).toEqual(Array.from({ length: 520 }, (_, n) => `#${520 - n}`))
  expect(rowsOf((await visitor.open(`${STORE}/messages.csv?status=failed`)).text)).toEqual([])
})

test.each([
  ['*Pix* _até_ ~ontem~', '<b>Pix</b> <i>até</i> <s>ontem</s>'],
  ['*_10% <off>_*', '<b><i>10% &lt;off&gt;</i></b>'],
  ['https://loja.example/_a_/b_c_d?x=_1_', 'https://loja.example/_a_/b_c_d?x=_1_'],
  ['2 * 3 * 4, e um Pix com 0503***6304', '2 * 3 * 4, e um Pix com 0503***6304'],
])('a chat shows %s as WhatsApp does', (text, shown) => {
  expect(String(ChatText({ text }))).toContain(`>${shown}</p>`)
})
