// A store's rows in any table, by their keys.
import type { Session } from './database.ts'
import type { Shape } from './shapes.ts'

export type Value = string | number | null
export type Row = Record<string, Value>
export type Key = Value[]

const PAGE = 500
/** How many messages of any store SQLite goes through to fill one page. */
const WINDOW = 20_000

export const keyOf = ({ key }: Shape, row: Row): Key => key.map((name) => row[name] ?? null)

const listOf = (names: string[]) => names.map((name) => `"${name}"`).join()
const slotsOf = (values: unknown[]) => `(${values.map(() => '?').join()})`
const selectFrom = ({ name, columns }: Shape) =>
  `select ${listOf(columns.map((column) => column.name))} from "${name}" where store = ?`

function run<Result = Row>(session: Session, sql: string, parameters: unknown[]): Promise<Result[]> {
  let place = 0
  return session.execute(session.dialect === 'sqlite' ? sql : sql.replaceAll('?', () => `$${++place}`), parameters)
}

/** PostgreSQL is a round trip away, so it takes many rows a statement. Cloudflare takes 100 parameters at most. */
function* batchesOf<Item>({ dialect }: Session, items: Item[]): Generator<Item[]> {
  const size = dialect === 'postgres' ? PAGE : 1
  for (let from = 0; from < items.length; from += size) yield items.slice(from, from + size)
}

/** In SQLite all stores' messages lie in one order, and a small store's page could take a walk through them all. */
async function* sharedPages(session: Session, shape: Shape): AsyncGenerator<Row[]> {
  const windowEnd = `select max(id) as id from (select id from messages where id > ? order by id limit ${WINDOW})`
  const select = `${selectFrom(shape).replace('where', 'not indexed where')} and id > ? order by id limit ${PAGE}`
  const selectUpTo = select.replace('order by', 'and id <= ? order by')
  for (let [after, end]: Value[] = [0, 0]; ; ) {
    if (after === end) end = (await run(session, windowEnd, [after]))[0]?.id
    if (!end) return
    const page: Row[] = await run(session, selectUpTo, [session.store, after, end])
    yield page
    after = page[PAGE - 1]?.id ?? end
  }
}

/** All of the store's rows, in the order of their keys. A page may be empty. */
export async function* pagesOf(session: Session, shape: Shape): AsyncGenerator<Row[]> {
  if (shape.name === 'messages' && session.dialect === 'sqlite' && !session.metered)
    return yield* sharedPages(session, shape)
  const key = listOf(shape.key)
  for (let after: Key = []; ; ) {
    const rest = after.length > 0 ? `and (${key}) > ${slotsOf(after)}` : ''
    const page = await run(session, `${selectFrom(shape)} ${rest} order by ${key} limit ${PAGE}`, [
      session.store,
      ...after,
    ])
    yield page
    const last = page[PAGE - 1]
    if (!last) return
    after = keyOf(shape, last)
  }
}

const among = (shape: Shape, keys: Key[]) =>
  `(${listOf(shape.key)}) ${keys[0] && keys.length === 1 ? `= ${slotsOf(keys[0])}` : `in (${keys.map(slotsOf).join()})`}`

/** The rows that exist, by the JSON of their keys. */
export async function findRows(session: Session, shape: Shape, keys: Key[]): Promise<Map<string, Row>> {
  const [found, select] = [new Map<string, Row>(), selectFrom(shape)]
  for (const batch of batchesOf(session, keys)) {
    const rows = await run(session, `${select} and ${among(shape, batch)}`, [session.store, ...batch.flat()])
    for (const row of rows) found.set(JSON.stringify(keyOf(shape, row)), row)
  }
  return found
}

export async function removeRows(tx: Session, shape: Shape, keys: Key[]): Promise<void> {
  for (const batch of batchesOf(tx, keys))
    await run(tx, `delete from "${shape.name}" where store = ? and ${among(shape, batch)}`, [tx.store, ...batch.flat()])
}

/** Adds rows, or overwrites those with the same keys. All have the same columns. */
export async function putRows(tx: Session, { name, key }: Shape, rows: Row[]): Promise<void> {
  const columns = Object.keys(rows[0] ?? {})
  const changes = columns
    .filter((column) => !key.includes(column))
    .map((column) => `"${column}" = excluded."${column}"`)
  const unique = name === 'messages' && tx.dialect === 'sqlite' ? key : ['store', ...key]
  const start = `insert into "${name}" (store, ${listOf(columns)}) ${tx.dialect === 'postgres' ? 'overriding system value' : ''}`
  const end = `on conflict (${listOf(unique)}) do ${changes.length > 0 ? `update set ${changes.join()}` : 'nothing'}`
  const slots = slotsOf(['store', ...columns])
  const statementFor = (count: number) => `${start} values ${Array(count).fill(slots).join()} ${end}`
  const single = statementFor(1)
  for (const batch of batchesOf(tx, rows)) {
    const values = batch.flatMap((row) => [tx.store, ...columns.map((column) => row[column])])
    await run(tx, batch.length === 1 ? single : statementFor(batch.length), values)
  }
}

/** The highest id that a message of this store may not take: in SQLite, ids are unique among all stores. */
export async function highestMessageId(tx: Session): Promise<number> {
  const [row] = await (tx.dialect === 'sqlite'
    ? run(tx, 'select max(id) as id from messages', [])
    : run(tx, 'select max(id) as id from messages where store = ?', [tx.store]))
  return Number(row?.id ?? 0)
}

/** Has later messages numbered above `id`, with a margin for those that other stores are numbering right now. */
export async function numberMessagesAbove(tx: Session, id: number): Promise<void> {
  if (tx.dialect === 'sqlite') return
  // Two restores could otherwise move the sequence back under each other.
  await run(tx, "select pg_advisory_xact_lock(hashtextextended(current_schema() || '/message ids', 0))", [])
  const sequence = "pg_get_serial_sequence('messages', 'id')"
  await run(tx, `select setval(${sequence}, ?::bigint + 10000) where nextval(${sequence}) <= ?`, [id, id])
}
