import { createHash } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { connectDatabase, openDatabase } from '../../src/node/open-database.ts'
import { newSchema, runSql, startPostgres } from '../../test/support/postgres.ts'
import { median, report } from './support/report.ts'
import { ADMIN, onNode, PACED, withRig } from './support/rig.ts'

const [BUYERS, ROWS_A_STATEMENT] = [500_000, 1000]
const FIRST = 'Maria José Ana João Antônio Francisca Carlos Márcia Paulo Juliana Lucas Patrícia Luiz'.split(' ')
const LAST = 'Silva Santos Oliveira Souza Araújo Pereira Gonçalves Lima Gomes Conceição Ribeiro'.split(' ')
const RARE = 'Zuleide Iaiá Wanderléa'
const RECORD = '{"changes":[],"payments":[1700000000000],"heard":[],"repliedAt":0}'
/** Each with whether it finds anyone. */
const SEARCHES = [
  ['a common name', 'maria', true],
  ['a whole name', 'jose araujo silva', true],
  ['a rare name', 'WANDERLEA', true],
  ['a name of vowels alone', 'iaia', true],
  ['a name that nobody has', 'Quitéria', false],
  ["a phone's last digits", '0123456', true],
  ["an order's last digits", '#9499000', true],
] as const

const nameOf = (i) => (i === 7 ? RARE : `${FIRST[i % 13]} ${LAST[i % 11]} ${LAST[Math.floor(i / 143) % 11]}`)
const keyOf = (i) => createHash('sha256').update(String(i)).digest('base64url').slice(0, 22)

/** Each buyer has an order, with one message. */
async function fill(url) {
  await (await openDatabase(url)).close()
  // A checkpoint can hold one of these large statements for longer than a webhook would wait.
  const database = await connectDatabase(url, 60_000)
  const now = Date.now()
  for (let from = 0; from < BUYERS; from += ROWS_A_STATEMENT * 50) {
    await database.write('default', async (tx) => {
      for (let start = from; start < from + ROWS_A_STATEMENT * 50; start += ROWS_A_STATEMENT) {
        const rows = (row) =>
          Array.from({ length: ROWS_A_STATEMENT }, (_, place) => start + place)
            .map((i) => `('default', '${keyOf(i)}', '+55219${10_000_000 + i}', ${now - BUYERS + i}, ${row(i)})`)
            .join()
        await tx.execute(
          `insert into buyers (store, buyer, phone, seen_at, name, consent, chat_id, record) values
            ${rows((i) => `'${nameOf(i)}', 'unknown', '55219${10_000_000 + i}@s.whatsapp.net', '${RECORD}'`)}`,
          [],
        )
        await tx.execute(
          `insert into messages (store, buyer, phone, created_at, order_number, text, kind, variant, status, step, priority,
            due_at, expires_at, extensible, anytime, attempts, resent_blind) values
            ${rows((i) => `'170000000${9_000_000 + i}', '${'x'.repeat(180)}', 'order_paid', '', 'read', 0, 0, 0, 0, 0, 0, 1, 0`)}`,
          [],
        )
      }
    })
  }
  await database.close()
}

const timeSearches = (database, url) =>
  withRig(onNode, { ...PACED, DATABASE_URL: url }, async ({ relay }) => {
    for (const [what, q, finds] of SEARCHES) {
      const times = []
      while (times.length < 5) {
        const startedAt = performance.now()
        const address = `${relay.url}/api/stores/default/contacts?${new URLSearchParams({ q })}`
        const { contacts } = await (await fetch(address, { headers: ADMIN })).json()
        times.push(performance.now() - startedAt)
        if (contacts.length > 0 !== finds) throw new Error(`"${q}" found ${contacts.length} buyers`)
      }
      report(`${database}, 500,000 buyers: ${what}`, median(times), 'ms', { most: 300 })
    }
  })

export default async function run() {
  const [folder, server] = [mkdtempSync(join(tmpdir(), 'relay-bench-')), await startPostgres()]
  try {
    const file = `file:${join(folder, 'relay.db')}`
    await fill(file)
    await timeSearches('SQLite', file)

    const { url } = await newSchema(server.url)
    await fill(url)
    await runSql(url, 'vacuum analyze')
    await timeSearches('PostgreSQL', url)
  } finally {
    await server.stop()
    rmSync(folder, { recursive: true })
  }
}
