// A table's columns and key, as the database itself tells them.
import type { Session } from './database.ts'

export interface Column {
  name: string
  type: 'text' | 'integer' | 'bigint'
  isNullable: boolean
  hasDefault: boolean
}

/** Neither list has `store`. */
export interface Shape {
  name: string
  columns: Column[]
  key: string[]
}

interface Described {
  name: string
  type: string
  notnull: number
  dflt_value: unknown
  /** Its place in the primary key, from 1. */
  pk: number | null
}

const POSTGRES_COLUMNS = `select attname as name, format_type(atttypid, null) as type, attnotnull::int as "notnull",
    nullif(atthasdef, false) as dflt_value, array_position(conkey, attnum) as pk
  from pg_attribute left join pg_constraint on conrelid = attrelid and contype = 'p'
  where attrelid = $1::regclass and attnum > 0 and not attisdropped order by attnum`

export async function shapeOf(session: Session, name: string): Promise<Shape> {
  const all = await (session.dialect === 'sqlite'
    ? session.execute<Described>(`pragma table_info("${name}")`, [])
    : session.execute<Described>(POSTGRES_COLUMNS, [name]))
  const own = all.filter((column) => column.name !== 'store')
  const columnOf = (column: Described): Column => ({
    name: column.name,
    // SQLite's row id is declared an integer, and has 64 bits.
    type: name === 'messages' && column.name === 'id' ? 'bigint' : (column.type.toLowerCase() as Column['type']),
    isNullable: !column.notnull && !column.pk,
    hasDefault: column.dflt_value !== null,
  })
  const key = own.filter(({ pk }) => pk).sort((a, b) => Number(a.pk) - Number(b.pk))
  return { name, columns: own.map(columnOf), key: key.map((column) => column.name) }
}
