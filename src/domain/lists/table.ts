import type { Country } from '../phones/clean.ts'
import { findColumns } from './columns.ts'
import { readEntry } from './entry.ts'
import { findHeader, holdsPhone, namesSomethingElse } from './header.ts'
import { isLongNumber } from './number.ts'
import { filled, joined, type Outcome, peek, type Row, share } from './row.ts'
import { readTableRow } from './table-row.ts'

const SAMPLE_ROWS = 500

export type Table = {
  /** Whether a header tells several columns apart. */
  hasHeadings: boolean
  /** Whether every row has three cells or more, which is too many for a name and a number. */
  isWide: boolean
  hasPhones: boolean
  /** Whether phones are what the table is about, as against a cover sheet that mentions one. */
  isContactList: boolean
  outcomes: Iterable<Outcome>
}

/** Works out a table's layout from its first rows; the rest are read as `outcomes` is. */
export function openTable(rows: Iterable<Row>, country: Country): Table {
  const { sample, all } = peek(rows, SAMPLE_ROWS)
  const header = findHeader(sample, country)
  const headerRow = header?.row ?? 0
  const body = sample.filter(({ row }) => row > headerRow)
  const columns = findColumns(header, body, country)
  const hasHeadings = filled(header?.cells ?? []).length > 1
  const isOneColumn =
    !hasHeadings && !(header && namesSomethingElse(header)) && body.every(({ cells }) => filled(cells).length === 1)
  const read = (row: Row) =>
    isOneColumn ? readEntry(row.row, joined(row), country) : readTableRow(row, columns, country)

  function* outcomes(): Iterable<Outcome> {
    for (const row of all) {
      if (row.row > headerRow) yield read(row)
      else if (holdsPhone(row, country)) yield { row: row.row, value: joined(row), reason: 'Above the header row' }
    }
  }
  const numbered = share(body.map(read), isMeantAsPhone)
  return {
    hasHeadings,
    isWide: body.every(({ cells }) => cells.length >= 3),
    hasPhones: columns.phones.length > 0 || numbered > 0,
    isContactList: (hasHeadings && columns.phones.length > 0) || numbered > 0.5,
    outcomes: outcomes(),
  }
}

const isMeantAsPhone = (outcome: Outcome) => 'number' in outcome || isLongNumber(outcome.value)
