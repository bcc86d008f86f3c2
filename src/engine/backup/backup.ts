// A backup reads the tables page by page, and then the rows that changed meanwhile, until none is left.
// So it holds no lock for long, and shows the store as it was when the file ended.
import { randomUUID } from 'node:crypto'
import { endBackup, renewBackup, startBackup, takeChanges, watchTable } from '../../database/changed-rows.ts'
import type { Session } from '../../database/database.ts'
import { readCounts } from '../../database/ledger.ts'
import { loadNote } from '../../database/notes.ts'
import { findRows, type Key, pagesOf, type Row } from '../../database/rows.ts'
import { loadSaved } from '../../database/saved.ts'
import { ensureHashKey, loadState } from '../../database/stores.ts'
import { MINUTE } from '../../domain/time/duration.ts'
import { dayOf } from '../../domain/time/zone.ts'
import { errorText } from '../store/log.ts'
import type { Store } from '../store/store.ts'
import { encode } from './file.ts'
import { type Closing, FORMAT, type Part, VERSION } from './format.ts'
import { CARRIED_NOTES, readShapes, type Shapes, TABLE_NAMES, type TableName } from './tables.ts'
import { endAbandonedBackups } from './traces.ts'

export const BACKUP_TYPE = 'application/gzip'
const CHANGES_A_ROUND = 1000
/** In characters. A line ends with the row that passes it. */
const LINE = 256 * 1024

export const backupName = ({ settings, now }: Store): string =>
  `${settings.id}-${dayOf(now(), settings.timezone)}.backup.gz`

function* partsOf(shapes: Shapes, table: TableName, field: 'rows' | 'changed', rows: Iterable<Row>): Generator<Part> {
  const columns = shapes[table].columns.map(({ name }) => name)
  let [lists, size] = [[] as Key[], 0]
  for (const row of rows) {
    const values = columns.map((name) => row[name] ?? null)
    for (const value of values) size += typeof value === 'string' ? value.length : 8
    lists.push(values)
    if (size < LINE) continue
    yield { table, columns, [field]: lists }
    ;[lists, size] = [[], 0]
  }
  if (lists.length > 0) yield { table, columns, [field]: lists }
}

async function readClosing(store: Store, tx: Session): Promise<Closing> {
  const { catchUp, recent } = await loadState(tx)
  const notes: Closing['notes'] = {}
  for (const name of CARRIED_NOTES) notes[name] = await loadNote(tx, name)
  return {
    made_at: store.now(),
    settings: JSON.parse((await loadSaved(tx)).overrides),
    notes,
    catch_up: catchUp && { firstAt: catchUp.firstAt, lastAt: catchUp.lastAt },
    recent,
    recovered: (await readCounts(tx, store.now(), store.settings.timezone))
      .filter(({ recovered_orders }) => recovered_orders > 0)
      .map(({ day, recovered_orders, recovered_cents }) => ({ day, orders: recovered_orders, cents: recovered_cents })),
  }
}

async function renew(store: Store, tx: Session, id: string): Promise<void> {
  if ((await renewBackup(tx, { id, seen_at: store.now() })).length === 0)
    throw new Error('the backup was given up: it stood still for too long, or the store was restored or deleted')
}

/** The next rows that have changed. The transaction that finds the last of them also closes the backup. */
async function readChanges(store: Store, tx: Session, shapes: Shapes, id: string) {
  await renew(store, tx, id)
  const changes = await takeChanges(tx, { id, limit: CHANGES_A_ROUND })
  const parts: Part[] = []
  for (const table of TABLE_NAMES) {
    const keys = changes.filter(({ name }) => name === table).map(({ row_key }) => JSON.parse(row_key) as Key)
    const rows = await findRows(tx, shapes[table], keys)
    const deleted = keys.filter((key) => !rows.has(JSON.stringify(key)))
    parts.push(...partsOf(shapes, table, 'changed', rows.values()))
    if (deleted.length > 0) parts.push({ table, columns: shapes[table].columns.map(({ name }) => name), deleted })
  }
  return { parts, closing: changes.length < CHANGES_A_ROUND ? await readClosing(store, tx) : null }
}

async function* linesOf(store: Store): AsyncGenerator<object> {
  const [id, shapes] = [randomUUID(), await readShapes(store.read)]
  // One table a transaction: making a trigger locks it against every store.
  for (const shape of Object.values(shapes)) await store.write((tx) => watchTable(tx, shape))
  const hash_key = await store.write(async (tx) => {
    await endAbandonedBackups(store, tx)
    await startBackup(tx, { id, seen_at: store.now() })
    return ensureHashKey(tx)
  })
  try {
    yield { format: FORMAT, version: VERSION, store: store.settings.id, hash_key }
    let renewedAt = store.now()
    for (const table of TABLE_NAMES) {
      for await (const page of pagesOf(store.read, shapes[table])) {
        yield* partsOf(shapes, table, 'rows', page)
        await store.sleep(0)
        if (store.now() - renewedAt < MINUTE) continue
        await store.write((tx) => renew(store, tx, id))
        renewedAt = store.now()
      }
    }
    for (;;) {
      const { parts, closing } = await store.write((tx) => readChanges(store, tx, shapes, id))
      yield* parts
      if (closing) return yield closing
    }
  } finally {
    await store.write((tx) => endBackup(tx, id))
  }
}

/** A fault at the start rejects. A later one breaks the stream, and the file then lacks its checksum. */
export async function streamBackup(store: Store): Promise<ReadableStream<Uint8Array>> {
  const chunks = encode(linesOf(store))
  const first = await chunks.next()
  async function pull(out: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    try {
      const { done, value } = await chunks.next()
      if (done) out.close()
      else out.enqueue(value)
    } catch (error) {
      store.log('warn', 'a backup did not reach its end', { error: errorText(error) })
      throw error
    }
  }
  const cancel = async () => void (await chunks.return(undefined))
  return new ReadableStream({ start: (out) => out.enqueue(first.value), pull, cancel }, { highWaterMark: 0 })
}
