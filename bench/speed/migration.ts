// How long hooks go unanswered when a release starts on a million messages of format 1.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DatabaseSync } from '@photostructure/sqlite'
import { first } from '../../src/database/migrations/first.ts'
import { DAY, SECOND } from '../../src/domain/time/duration.ts'
import { Client, paidOrder, relayEnv } from '../../test/e2e/client.ts'
import { NO_SERVICES, NodeRelay } from '../../test/support/node-relay.ts'
import { newSchema, runSql, startPostgres } from '../../test/support/postgres.ts'
import { report } from './support/report.ts'

const [MESSAGES, WAITING, BUYERS] = [1_000_000, 100_000, 250_000]

/** 80 days of a paused store's past, in SQL that both databases read. */
function formatOne(dialect) {
  const now = Date.now()
  const upTo = (count) =>
    `with recursive n(i) as (select cast(0 as bigint) union all select i + 1 from n where i + 1 < ${count})`
  // Scattered as hashes are, so that the indexes are too.
  const scattered = (i) => `'hash-' || (${i} * 2654435761 % 4294967291) || '-' || ${i}`
  const at = (count) => `${now - 80 * DAY} + i * ${Math.floor((79 * DAY) / count)}`
  const either = (waiting, closed) => `case when i >= ${MESSAGES - WAITING} then ${waiting} else ${closed} end`
  const closedAs = "case when i % 1000 = 0 then 'unconfirmed' when i % 5 = 0 then 'skipped' else 'read' end"
  return [
    'create table format (version integer not null, probe text not null)',
    "insert into format values (1, '')",
    ...first(dialect),
    `insert into stores values ('default', '${'a'.repeat(64)}', '{"paused":true}')`,
    `${upTo(MESSAGES)} insert into messages (store, subject, buyer, phone, order_number, kind, step, variant, priority,
      status, created_at, due_at, expires_at, extensible, anytime, next_at, attempts, resent_blind, sent_at, whapi_id, text)
    select 'default', 'order:' || (i / 4), ${scattered('(i / 4)')}, '+55219' || (10000000 + i / 4), '' || (i / 4),
      ${either("'review_request'", "'order_paid'")}, 0, '', ${either(2, 0)}, ${either("'queued'", closedAs)},
      ${at(MESSAGES)}, ${either(now + DAY, at(MESSAGES))}, ${now + 4 * DAY}, 1, 0, ${either(now + DAY, 'null')}, 1, 0,
      ${either('null', at(MESSAGES))}, ${either('null', scattered('i'))}, '${'x'.repeat(180)}' from n`,
    `${upTo(BUYERS)} insert into buyers (store, buyer, phone, name, seen_at, consent, record)
    select 'default', ${scattered('i')}, '+55219' || (10000000 + i), 'Exemplo', ${at(BUYERS)}, 'unknown',
      '{"changes":[],"payments":[],"heard":[],"repliedAt":0}' from n`,
    `${upTo(BUYERS)} insert into subjects select 'default', 'order:' || i, '{"buyers":[],"planned":[]}' from n`,
    `${upTo(MESSAGES)} insert into events select 'default', '' || (1000000000 + i), ${at(MESSAGES)},
      '{"event":"order.paid","order_number":"1","outcome":"no_message","reason":null,"messages":[],"dropped":[]}' from n`,
  ].join(';\n')
}

/** From the process's start until a webhook gets its 200. */
async function timeUpgrade(name, DATABASE_URL) {
  const relay = new NodeRelay({ ...relayEnv(NO_SERVICES.WHAPI_BASE_URL), DATABASE_URL })
  try {
    const startedAt = performance.now()
    const client = new Client(await relay.start())
    const { status, text } = await client.webhook(paidOrder(1))
    const seconds = (performance.now() - startedAt) / SECOND
    if (status !== 200) throw new Error(`the first webhook got ${status}: ${text}`)
    const { queued } = (await client.stats()).queue
    if (queued !== WAITING + 1) throw new Error(`${queued} messages wait after the upgrade, not ${WAITING + 1}`)
    report(`hooks unanswered in an upgrade, on ${name}`, seconds, 's', { most: 30 })
  } finally {
    await relay.dispose()
  }
}

async function onSqlite() {
  const folder = mkdtempSync(join(tmpdir(), 'relay-bench-'))
  try {
    const db = new DatabaseSync(join(folder, 'relay.db'))
    db.exec(`pragma cache_size = -500000; begin; ${formatOne('sqlite')}; commit; pragma journal_mode = wal`)
    db.close()
    await timeUpgrade('SQLite', `file:${join(folder, 'relay.db')}`)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

async function onPostgres() {
  const server = await startPostgres()
  const schema = await newSchema(server.url)
  try {
    await runSql(schema.url, formatOne('postgres'))
    // As autovacuum would have done over those days.
    await runSql(schema.url, 'vacuum analyze messages, buyers, subjects, events')
    await timeUpgrade('PostgreSQL', schema.url)
  } finally {
    await schema.drop()
    await server.stop()
  }
}

export default async function run() {
  await onSqlite()
  await onPostgres()
}
