// An agency's relay: 1,000 stores that were made at run time, on PostgreSQL.

import { setTimeout } from 'node:timers/promises'
import { Pool } from 'undici'
import { onLoopback } from '../../src/node/loopback.ts'
import { WhapiSimulator } from '../../src/services/whapi/simulator.ts'
import { newSchema, runSql, startPostgres } from '../../test/support/postgres.ts'
import { newOrder, post } from './support/load.ts'
import { logIn } from './support/pages.ts'
import { median, report } from './support/report.ts'
import { ADMIN, onNode, SECRETS, UNPACED } from './support/rig.ts'

const STORES = 1000
const HOOKS_A_SECOND = 20

const PAST_COUNTS = `insert into counts (store, day, events, ignored, sent, delivered, read, failed, skipped,
    recovered_orders, recovered_cents)
  select store, to_char(current_date - back, 'YYYY-MM-DD'), 40, 0, 30, 30, 20, 0, 2, 3, 45000
  from stores, generate_series(2, 90) back`

async function makeStores(url) {
  const numbers = Array.from({ length: STORES }, (_, number) => number)
  async function work() {
    for (let number = numbers.pop(); number !== undefined; number = numbers.pop()) {
      const secrets = { yampi_webhook_secret: SECRETS.YAMPI_WEBHOOK_SECRET, whapi_token: `token-${number}` }
      const body = JSON.stringify({ id: `s${number}`, name: `Loja ${number}`, ...secrets })
      const answer = await fetch(`${url}/api/stores`, { method: 'POST', headers: ADMIN, body })
      if (answer.status !== 201) throw new Error(`a store was refused: ${await answer.text()}`)
      await answer.text()
    }
  }
  await Promise.all(Array.from({ length: 8 }, work))
}

async function timeList(url) {
  const headers = { cookie: await logIn(url), accept: 'text/html' }
  const times = []
  for (let turn = 0; turn < 5; turn++) {
    const startedAt = performance.now()
    const page = await (await fetch(`${url}/admin`, { headers })).text()
    if (!/Loja \d/.test(page)) throw new Error('the page lists no store')
    times.push(performance.now() - startedAt)
  }
  return Math.max(...times)
}

async function timeHooks(url, seconds) {
  const pool = new Pool(url, { connections: 64 })
  const answers = []
  for (let count = 0; count < seconds * HOOKS_A_SECOND; count++) {
    const { request } = newOrder()
    const answer = post(pool, { request: { ...request, path: `/webhook/yampi/s${(count * 617) % STORES}` } })
    // It is thrown below, once the relay can be cleared away.
    answer.catch(() => {})
    answers.push(answer)
    await setTimeout(1000 / HOOKS_A_SECOND)
  }
  return Promise.all(answers).finally(() => pool.close())
}

export default async function run() {
  const server = await startPostgres()
  const whapi = new WhapiSimulator('any')
  const simulator = await onLoopback((asked) =>
    whapi.service({ ...asked, headers: { ...asked.headers, authorization: 'Bearer any' } }),
  )
  let relay
  try {
    const { url: DATABASE_URL } = await newSchema(server.url)
    const env = { ADMIN_TOKEN: SECRETS.ADMIN_TOKEN, STORAGE_KEY: 'the-storage-key-of-the-benchmark' }
    relay = await onNode({ ...env, ...UNPACED, DATABASE_URL, WHAPI_BASE_URL: simulator.url })
    await makeStores(relay.url)
    await runSql(DATABASE_URL, PAST_COUNTS)
    report('1,000 stores: their list, slowest of 5', await timeList(relay.url), 'ms', { most: 1000 })

    report('20 webhooks a second, slowest in 10 s', Math.max(...(await timeHooks(relay.url, 10))), 'ms')

    const startedAt = performance.now()
    await relay.restart()
    report('a restart, until it listens', performance.now() - startedAt, 'ms')
    const times = await timeHooks(relay.url, 30)
    report('webhooks in the 30 s after it, median', median(times), 'ms')
    report('webhooks in the 30 s after it, slowest', Math.max(...times), 'ms', { most: 2000 })
  } finally {
    await relay?.dispose()
    await simulator.close()
    await server.stop()
  }
}
