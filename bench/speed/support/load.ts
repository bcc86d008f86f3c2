// Distinct, signed, full-size paid orders, each from a new buyer unless told otherwise.
import { readFileSync } from 'node:fs'
import { Pool } from 'undici'
import { redate } from '../../../src/services/yampi/samples.ts'
import { SIGNATURE_HEADER, sign } from '../../../src/services/yampi/signature.ts'
import { percentile } from './report.ts'
import { SECRETS } from './rig.ts'

const CONNECTIONS = 64
const PATIENCE = 120_000
const FIXTURE = readFileSync(new URL('../../../test/fixtures/yampi/order.paid.json', import.meta.url), 'utf8')
// As PHP writes it: on one line, with slashes and accents escaped.
const AS_SENT = JSON.stringify(JSON.parse(FIXTURE))
  .replaceAll('/', '\\/')
  .replace(/[\u0080-\uffff]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`)
const PARTS = redate(AS_SENT, Date.now()).split(/(1700001000000001|11900000001|exemplo000001)/)

let orders = 0
export const newPhone = () => `+55119${10_000_000 + ++orders}`

export function newOrder(phone = newPhone()) {
  const number = String(1_800_000_000_000_000 + ++orders)
  const own = { 1700001000000001: number, 11900000001: phone.slice(3), exemplo000001: number }
  const body = Buffer.from(PARTS.map((part, place) => (place % 2 ? own[part] : part)).join(''))
  const headers = { 'content-type': 'application/json', [SIGNATURE_HEADER]: sign(body, SECRETS.YAMPI_WEBHOOK_SECRET) }
  return { number, phone, request: { path: '/webhook/yampi', method: 'POST', headers, body } }
}

/** Posts an order, and gives the milliseconds until its 200. */
export async function post(pool, { request }) {
  const startedAt = performance.now()
  const { statusCode, body } = await pool.request(request)
  const answer = await body.text()
  if (statusCode !== 200) throw new Error(`a webhook was answered ${statusCode}: ${answer}`)
  return performance.now() - startedAt
}

/** Resolves when the simulator has accepted `count` more messages. */
export function arrivals(whapi, count) {
  const goal = whapi.accepted.length + count
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new Error(`${goal - whapi.accepted.length} messages never arrived`)),
      PATIENCE,
    ).unref()
    whapi.onAccepted = () => {
      timer.refresh()
      if (whapi.accepted.length < goal) return
      clearTimeout(timer)
      resolve()
    }
  })
}

/**
 * Posts `count` orders as fast as they are answered. With `whapi`, the time runs until the last message arrives,
 * and each order must have reached its buyer exactly once.
 */
export async function burst(url, count, whapi, phones = []) {
  const pool = new Pool(url, { connections: CONNECTIONS })
  const [posted, waits] = [[], []]
  const arrived = whapi && arrivals(whapi, count)
  const startedAt = performance.now()
  async function connection() {
    while (posted.length < count) {
      const order = newOrder(phones[posted.length])
      posted.push({ phone: order.phone, number: order.number })
      waits.push(await post(pool, order))
    }
  }
  await Promise.all([arrived, ...Array.from({ length: CONNECTIONS }, connection)])
  const rate = count / ((performance.now() - startedAt) / 1000)
  await pool.close()
  for (const { phone, number } of whapi ? posted : []) {
    const copies = whapi.textsTo(phone).filter((text) => text.includes(number)).length
    if (copies !== 1) throw new Error(`order ${number} reached its buyer ${copies} times`)
  }
  return { rate, p99: percentile(waits, 0.99), phones: posted.map(({ phone }) => phone) }
}
