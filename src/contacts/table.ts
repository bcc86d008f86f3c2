import type { Country } from '../phone/clean.ts'
import { type Columns, findColumns, phoneAt } from './columns.ts'
import { readEntry } from './entry.ts'
import { findHeader, holdsPhone } from './header.ts'
import { isRuined, NO_NUMBER, readNumber, skip } from './number.ts'
import { filled, type Outcome, peek, type Row, type Sheet } from './row.ts'

const SAMPLE_ROWS = 500

export type Table = {
  /** Whether there are columns to tell apart: a header of several, or three or more in every row. */
  isStructured: boolean
  hasPhones: boolean
  isEmpty: boolean
  outcomes: Iterable<Outcome>
}

/** Works out a table's layout from its first rows; the rest are read as `outcomes` is. */
export function openTable(rows: Iterable<Row>, country: Country): Table {
  const { sample, all } = peek(rows, SAMPLE_ROWS)
  const header = findHeader(sample, country)
  const headerRow = header?.row ?? 0
  const body = sample.filter(({ row }) => row > headerRow)
  const columns = findColumns(header, body, country)
  const headings = filled(header?.cells ?? []).length
  const isOneColumn = headings <= 1 && body.every(({ cells }) => filled(cells).length === 1)
  const read = (row: Row) => readRow(row, columns, isOneColumn, country)

  function* outcomes(): Iterable<Outcome> {
    for (const row of all) {
      if (row.row > headerRow) yield read(row)
      else if (holdsPhone(row, country)) yield { row: row.row, value: joined(row), reason: 'Above the header row' }
    }
  }
  return {
    isStructured: headings > 1 || body.every(({ cells }) => cells.length >= 3),
    hasPhones: columns.phones.length > 0 || body.some((row) => 'number' in read(row)),
    isEmpty: body.length === 0,
    outcomes: outcomes(),
  }
}

/** Reads every sheet that has phones. The others are notes, unless there is nothing else to report on. */
export function* readSheets(sheets: Iterable<Sheet>, country: Country): Iterable<Outcome> {
  let notes: Table | undefined
  let found = false
  let position = 0
  for (const { name, rows } of sheets) {
    const table = openTable(rows, country)
    const where = position++ > 0 ? ` (sheet "${name}")` : ''
    if (!table.hasPhones) {
      notes ??= table.isEmpty ? undefined : table
      continue
    }
    found = true
    for (const outcome of table.outcomes) {
      yield 'reason' in outcome ? { ...outcome, reason: outcome.reason + where } : outcome
    }
  }
  if (notes && !found) yield* notes.outcomes
}

function readRow(row: Row, { phones, name }: Columns, isOneColumn: boolean, country: Country): Outcome {
  const { cells } = row
  const usesOtherSeparator = cells.length === 1 && /[,;|\t]/.test(joined(row))
  if (isOneColumn || usesOtherSeparator) return readEntry(row.row, joined(row), country)

  const phone = phones.map((column) => phoneAt(cells, column)).find((text) => /\d/.test(text))
  if (!phone) return { row: row.row, value: joined(row), reason: NO_NUMBER }
  const number = readNumber(phone, country)
  if (number) return { number, name: name === undefined ? '' : (cells[name] ?? '') }
  // In a comma-separated file, an unquoted 5,51199E+12 falls into two cells.
  const rejoined = `${phone},${cells[cells.indexOf(phone) + 1]}`
  return skip(row.row, phone.length === 1 && isRuined(rejoined) ? rejoined : phone, country)
}

const joined = ({ cells }: Row) => filled(cells).join(' | ')
