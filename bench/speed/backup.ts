// A large store goes out of one relay and into another, while a second store's webhooks keep coming.
// BACKUP_MESSAGES sets its size.
import { createReadStream, createWriteStream, mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { setTimeout } from 'node:timers/promises'
import { DatabaseSync } from '@photostructure/sqlite'
import { request } from 'undici'
import { DAY, SECOND } from '../../src/domain/time/duration.ts'
import { openDatabase } from '../../src/node/open-database.ts'
import { ADMIN_TOKEN, Client, paidOrder, relayEnv, secretsOf } from '../../test/e2e/client.ts'
import { NO_SERVICES } from '../../test/support/node-relay.ts'
import { percentile, report } from './support/report.ts'
import { onNode, peakMegabytes } from './support/rig.ts'

const MESSAGES = Number(process.env.BACKUP_MESSAGES ?? 1_000_000)
const headers = { authorization: `Bearer ${ADMIN_TOKEN}` }

/** Four messages and events an order, and a tenth of the messages still waiting. */
async function writeStore(path) {
  await (await openDatabase(`file:${path}`)).close()
  const [db, now] = [new DatabaseSync(path), Date.now()]
  const upTo = (count) => `with recursive n(i) as (select 0 union all select i + 1 from n where i + 1 < ${count})`
  const buyerOf = (i) => `printf('%011x%011x', (${i} * 2654435761) % 4294967291, ${i} * 40503)`
  const [at, waits] = [`${now - 80 * DAY} + i * ${Math.floor((79 * DAY) / MESSAGES)}`, `i >= ${0.9 * MESSAGES}`]
  db.exec(`pragma cache_size = -500000; begin;
    ${upTo(MESSAGES)} insert into messages (store, purchase, buyer, phone, order_number, kind, step, variant, priority,
      status, created_at, due_at, expires_at, extensible, anytime, next_at, attempts, resent_blind, sent_at, sender_id, text)
    select 'default', 'order:' || (i / 4), ${buyerOf('(i / 4)')}, '+55219' || (10000000 + i / 4), i / 4, 'order_paid', 0, '', 0,
      iif(${waits}, 'queued', 'read'), ${at}, ${at}, ${now + 9 * DAY}, 1, 0, iif(${waits}, ${now + 3 * DAY} + i, null), 1, 0,
      iif(${waits}, null, ${at}), iif(${waits}, null, hex(randomblob(11))), printf('%.160c', 'x') || hex(randomblob(10)) from n;
    ${upTo(MESSAGES / 4)} insert into buyers (store, buyer, phone, name, seen_at, consent, record)
    select 'default', ${buyerOf('i')}, '+55219' || (10000000 + i), 'Exemplo', ${now}, 'unknown',
      '{"changes":[],"payments":[],"heard":[],"repliedAt":0}' from n;
    ${upTo(MESSAGES / 4)} insert into purchases (store, purchase, state) select 'default', 'order:' || i,
      json_object('buyers', json_array(${buyerOf('i')}), 'planned', json_array(printf('%.200c', 'x'))) from n;
    ${upTo(MESSAGES)} insert into events select 'default', printf('%020d', i), ${at},
      '{"event":"order.paid","order_number":"1","outcome":"planned","reason":null,"messages":[{"id":' || (i + 1) ||
      ',"kind":"order_paid","status":"queued","reason":null,"due_at":null}],"dropped":[]}' from n;
    commit;`)
  db.close()
}

/** Runs `work` on a relay, with ten webhooks a second for another of its stores. */
async function measure(name, DATABASE_URL, work) {
  const relay = await onNode({ ...relayEnv(NO_SERVICES.WHAPI_BASE_URL), DATABASE_URL })
  try {
    const other = new Client(relay, 'other')
    await other.admin('POST', '/api/stores', { id: 'other', ...secretsOf('other') })
    await other.api('POST', '/pause')
    const [times, startedAt] = [[], performance.now()]
    let isDone = false
    async function postOrders() {
      for (; !isDone; await setTimeout(100)) {
        const postedAt = performance.now()
        const { status, text } = await other.webhook(paidOrder(times.length))
        if (status !== 200) throw new Error(`a webhook was answered ${status}: ${text}`)
        times.push(performance.now() - postedAt)
      }
    }
    const finish = () => {
      isDone = true
    }
    await Promise.all([work(relay).finally(finish), postOrders()])
    report(`${name} of ${MESSAGES.toLocaleString('en')} messages`, (performance.now() - startedAt) / SECOND, 's')
    report('  peak resident memory', peakMegabytes(relay), 'MB', { most: 250 })
    report("  another store's webhooks, median", percentile(times, 0.5), 'ms')
    report('  and the slowest', Math.max(...times), 'ms', { most: 5000 })
  } finally {
    await relay.dispose()
  }
}

async function download(relay, file) {
  const { body } = await request(`${relay.url}/api/stores/default/backup`, { headers })
  await pipeline(body, createWriteStream(file))
}

async function upload(relay, file) {
  const options = { method: 'POST', headers, body: createReadStream(file), headersTimeout: 0 }
  const answer = await (await request(`${relay.url}/api/stores/default/restore`, options)).body.text()
  const { totals, queue } = await new Client(relay).stats()
  if (totals?.sent + queue?.queued !== MESSAGES || totals.events !== MESSAGES)
    throw new Error(`the restore answered ${answer}, and the store has ${JSON.stringify({ totals, queue })}`)
}

export default async function run() {
  const folder = mkdtempSync(join(tmpdir(), 'relay-bench-'))
  const [from, to, file] = ['from.db', 'to.db', 'backup.gz'].map((name) => join(folder, name))
  try {
    await writeStore(from)
    await measure('backup', `file:${from}`, (relay) => download(relay, file))
    report('  the file', statSync(file).size / 2 ** 20, 'MB')
    await measure('restore', `file:${to}`, (relay) => upload(relay, file))
  } finally {
    rmSync(folder, { recursive: true })
  }
}
