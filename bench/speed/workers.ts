import { readFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { FREE_ROWS_A_DAY } from '../../src/database/database.ts'
import { receiptBody } from '../../src/services/whapi/samples.ts'
import { asOwnMessage } from '../../src/services/whapi/simulator.ts'
import { sampleOrder, webhookBody } from '../../src/services/yampi/samples.ts'
import { SIGNATURE_HEADER, sign } from '../../src/services/yampi/signature.ts'
import { bundle, WorkerdRelay } from '../../test/support/workerd-relay.ts'
import { idleLatency } from './idle.ts'
import { arrivals, newPhone } from './support/load.ts'
import { logIn } from './support/pages.ts'
import { report } from './support/report.ts'
import { ADMIN, SECRETS, withRig } from './support/rig.ts'
import { delivery, intake } from './support/throughput.ts'

const around = readFileSync(new URL('support/counting-worker.js', import.meta.url), 'utf8')
const onWorkerd = (env, options) => new WorkerdRelay(env, { keepLogs: false, ...options }).start()

const rowsSoFar = async (relay) => (await fetch(`${relay.url}/rows`)).json()

/** Each step: the event, the status that it adds, and how many messages it sends at once. */
const PAID = [['order.paid', 'paid', 1]]
const PIX_ORDER = [
  ['order.created', 'waiting_payment', 2],
  ['order.paid', 'paid', 1],
  ['order.status.updated', null, 0],
  ['order.status.updated', 'on_carriage', 1],
  ['order.status.updated', 'delivered', 1],
]

/** The rows that a new buyer's order writes, with each message's echo and all three receipts. */
async function rowsOf({ relay, whapi }, steps) {
  const written = async () => (await rowsSoFar(relay)).written
  const post = async (path, body, headers) => (await fetch(relay.url + path, { method: 'POST', body, headers })).text()
  const tell = (body) => post('/webhook/whapi?secret=bench', JSON.stringify(body))
  const [phone, before] = [newPhone(), await written()]
  const order = { phone, number: phone.slice(1), history: [] }
  for (const [event, alias, count] of steps) {
    if (alias) order.history.push([alias, Date.now()])
    const [body, from] = [webhookBody(event, sampleOrder(order), Date.now()), whapi.accepted.length]
    await Promise.all([
      count > 0 && arrivals(whapi, count),
      post('/webhook/yampi', body, { [SIGNATURE_HEADER]: sign(body, SECRETS.YAMPI_WEBHOOK_SECRET) }),
    ])
    await setTimeout(500)
    for (const message of whapi.accepted.slice(from)) {
      await tell({ messages: [asOwnMessage(message)] })
      for (const status of ['sent', 'delivered', 'read']) await tell(receiptBody(message.id, status, Date.now()))
    }
  }
  return (await written()) - before
}

const SAMPLES = 50

/** The mean rows that an event, a scrape and the overview read, with so many messages due behind a pause. */
async function readsWith({ relay }, waiting) {
  const ask = (path, method = 'GET') =>
    fetch(relay.url + path, { method, headers: ADMIN }).then((answer) => answer.json().catch(() => {}))
  async function event() {
    const phone = newPhone()
    const body = webhookBody(
      'order.paid',
      sampleOrder({ phone, number: phone.slice(1), history: [['paid', Date.now()]] }),
      Date.now(),
    )
    await (
      await fetch(`${relay.url}/webhook/yampi`, {
        method: 'POST',
        body,
        headers: { [SIGNATURE_HEADER]: sign(body, SECRETS.YAMPI_WEBHOOK_SECRET) },
      })
    ).text()
  }
  await ask('/api/stores/default/pause', 'POST')
  const { queue } = await ask('/api/stores/default/stats')
  for (let queued = queue.queued; queued < waiting; queued += 20) await Promise.all(Array.from({ length: 20 }, event))
  const cookie = await logIn(relay.url)
  async function overview() {
    const page = await fetch(`${relay.url}/admin/stores/default`, { headers: { cookie }, redirect: 'manual' })
    if (page.status !== 200) throw new Error(`the overview answered ${page.status}`)
    await page.text()
  }

  const reads = { 'an event': [], 'a scrape': [], 'the overview': [] }
  for (let sample = 0; sample < SAMPLES; sample++) {
    for (const [what, act] of Object.entries({
      'an event': event,
      'a scrape': () => ask('/metrics'),
      'the overview': overview,
    })) {
      const before = await rowsSoFar(relay)
      await act()
      await setTimeout(20)
      reads[what].push((await rowsSoFar(relay)).read - before.read)
    }
  }
  for (const [what, rows] of Object.entries(reads))
    report(`rows read by ${what}, ${waiting} waiting`, rows.reduce((sum, one) => sum + one) / SAMPLES, '')
}

export default async function run() {
  report('bundle, gzipped', gzipSync((await bundle()).modules[0].contents).length / 1024, 'KB', { most: 1024 })

  const env = { WHAPI_WEBHOOK_SECRET: 'bench', RELAY_CONFIG_YAML: 'quiet_hours: off' }
  await withRig(
    (variables) => onWorkerd(variables, { around }),
    env,
    async (rig) => {
      // The first order also writes the schema.
      await rowsOf(rig, PAID)
      report('rows written for an event whose one message is read', await rowsOf(rig, PAID), '', { most: 25 })
      const rows = await rowsOf(rig, PIX_ORDER)
      report('rows written for a Pix order: five events, five messages', rows, '', { most: 80 })
      report('  such orders in a day of the free plan', Math.floor(FREE_ROWS_A_DAY / rows), '')
      for (const waiting of [100, 10_000]) await readsWith(rig, waiting)
    },
  )

  report('events stored and answered', (await intake(onWorkerd, 2000)).rate, '/s')
  report('webhook to message, new buyers', (await delivery(onWorkerd, 1000)).rate, '/s')
  report('idle: webhook to the send, median', await idleLatency(onWorkerd), 'ms')
}
