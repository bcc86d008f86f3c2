// The lines of a backup, which docs/backup.md describes.
import * as z from 'zod'
import type { Row, Value } from '../../database/rows.ts'
import type { Column, Shape } from '../../database/shapes.ts'
import { isFields, parseJson } from '../../domain/loose.ts'
import { RestoreRefusal } from './refusal.ts'
import { type Shapes, TABLE_NAMES, type TableName, tableOf } from './tables.ts'

export const FORMAT = 'yampi-relay-backup'
export const VERSION = 1

/** Far above any real id, and low enough that no file can use up the ids that all stores share. */
const HIGHEST_ID = 1e12
/** The latest time that a Date can hold. */
const LARGEST = 8.64e15
const whole = z.int().min(0).max(LARGEST)

const opening = z.object({ store: z.string().max(200), hash_key: z.string().regex(/^[0-9a-f]{64}$/) })

const closing = z.object({
  made_at: whole,
  settings: z.record(z.string(), z.unknown()),
  notes: z.record(z.string(), z.unknown()),
  catch_up: z.object({ firstAt: whole, lastAt: whole }).nullable(),
  recent: z.array(whole).max(1000),
  recovered: z.array(z.object({ day: z.iso.date(), orders: whole, cents: whole })),
})

// The values are checked against their columns, which is quicker.
const lists = z.array(z.custom<Value[]>(Array.isArray)).max(5000)
const part = z.object({
  table: z.enum(TABLE_NAMES),
  columns: z.array(z.string()),
  rows: lists.optional(),
  changed: lists.optional(),
  deleted: lists.optional(),
})

export type Opening = z.output<typeof opening>
export type Closing = z.output<typeof closing>
/** Some of a table's rows as they were first read, or as they became, or the keys of some that were deleted. */
export type Part = z.output<typeof part>

const damaged = (detail: string): never => {
  throw new RestoreRefusal('damaged', detail)
}

export function readOpening(line: unknown): Opening {
  if (!isFields(line) || line.format !== FORMAT) throw new RestoreRefusal('not_a_backup')
  if (typeof line.version === 'number' && line.version > VERSION) throw new RestoreRefusal('newer')
  return (line.version === VERSION && opening.safeParse(line).data) || damaged('its first line is wrong')
}

export const readClosing = (line: unknown): Closing =>
  closing.safeParse(line).data ?? damaged('its closing line is wrong')

function testOf(table: TableName, { name, type, isNullable }: Column): (value: unknown) => boolean {
  const isId = table === 'messages' && name === 'id'
  const largest = isId ? HIGHEST_ID : type === 'integer' ? 2 ** 31 - 1 : LARGEST
  const isJson = tableOf(table).json?.includes(name)
  return (value) => {
    if (value === null) return isNullable
    if (type === 'text') return typeof value === 'string' && (!isJson || isFields(parseJson(value)))
    return Number.isInteger(value) && Number(value) >= (isId ? 1 : -largest) && Number(value) <= largest
  }
}

function checkLists(table: TableName, shape: Shape, names: string[], all: Value[][] = []): void {
  const tests = names.map((name) =>
    testOf(table, shape.columns.find((column) => column.name === name) ?? damaged(`${table} has an unknown column`)),
  )
  for (const values of all) {
    const wrong = tests.findIndex((test, place) => !test(values[place]))
    if (wrong >= 0) damaged(`a value of ${table}.${names[wrong]} is wrong`)
  }
}

/** Lets through only what all three databases can store. */
export function readPart(line: unknown, shapes: Shapes): Part {
  const read = part.safeParse(line).data ?? damaged('a line is not part of any table')
  const [{ table, columns }, shape] = [read, shapes[read.table]]
  const missing = shape.columns.find(
    ({ name, isNullable, hasDefault }) => !(isNullable || hasDefault || columns.includes(name)),
  )
  if (missing) damaged(`${table}.${missing.name} is missing`)
  checkLists(table, shape, columns, read.rows)
  checkLists(table, shape, columns, read.changed)
  checkLists(table, shape, shape.key, read.deleted)
  return read
}

export function rowOf(columns: string[], values: Value[]): Row {
  const row: Row = {}
  for (const [place, name] of columns.entries()) row[name] = values[place] ?? null
  return row
}
