// The tables are read from the schema, so that one which is added later cannot be forgotten.
import type { Session } from './database.ts'

export interface StoreTable {
  name: string
  /** The columns that name one row, as SQL. */
  key: string
}

const SQLITE_TABLES = "select name from sqlite_master where type = 'table' and name not glob '_cf_*'"
const POSTGRES_TABLES = `select table_name as name, 'ctid' as key from information_schema.columns
  where table_schema = current_schema() and column_name = 'store'`

/** Every table with a `store` column. */
export async function storeTables(session: Session): Promise<StoreTable[]> {
  if (session.dialect === 'postgres') return session.execute<StoreTable>(POSTGRES_TABLES, [])
  const tables: StoreTable[] = []
  for (const { name } of await session.execute<{ name: string }>(SQLITE_TABLES, [])) {
    const columns = await session.execute<{ name: string; pk: number }>(`pragma table_info("${name}")`, [])
    const key = columns.filter(({ pk }) => pk > 0).map((column) => `"${column.name}"`)
    if (columns.some((column) => column.name === 'store')) tables.push({ name, key: key.join() || 'rowid' })
  }
  return tables
}

/** Deletes up to `limit` of the store's rows, and tells how many that was. */
export async function deleteRows(tx: Session, { name, key }: StoreTable, limit: number): Promise<number> {
  const some = `select ${key} from "${name}" where store = ${tx.dialect === 'sqlite' ? '?' : '$1'} limit ${limit}`
  const among = tx.dialect === 'sqlite' ? `(${key}) in (${some})` : `${key} = any(array(${some}))`
  return (await tx.execute(`delete from "${name}" where ${among} returning 1`, [tx.store])).length
}
