import type { Country } from '../../phones/clean.ts'
import { readEntry } from '../entry.ts'
import { separatorOf, split } from '../formats/csv.ts'
import { isLongNumber } from '../number.ts'
import { filled, joined, LONGEST_CELL, mapEach, type Outcome, peek, type Reading, type Row, share } from '../row.ts'
import { type Column, columnsOf } from './columns.ts'
import { findHeader, holdsPhone, namesSomethingElse } from './header.ts'
import { findLayouts, type Layout, tellingConsent } from './layout.ts'
import { readTableRow } from './table-row.ts'

const SAMPLE_ROWS = 500

export type Table = {
  /** Whether a header tells several columns apart. */
  hasHeadings: boolean
  /** Whether most rows are divided as the header is, with one contact under it. */
  fitsHeader: boolean
  /** Whether every row has three cells or more, which is too many for a name and a number. */
  isWide: boolean
  hasPhones: boolean
  /** Whether phones are what the table is about, as against a cover sheet that mentions one. */
  isContactList: boolean
  outcomes: Iterable<Outcome>
}

/** Works out a table's layout from its first rows; the rest are read as `outcomes` is. */
export function openTable(rows: Iterable<Row>, reading: Reading): Table {
  const { country } = reading
  const { sample, all } = peek(mapEach(splitIfJoined(rows, country), cutCells), SAMPLE_ROWS)
  const header = findHeader(sample, country)
  const headerRow = header?.row ?? 0
  const body = sample.filter(({ row }) => row > headerRow)
  const columns = columnsOf(header, body)
  const width = header?.cells.length ?? columns.length
  const layouts = findLayouts(columns, body, reading)
  const hasHeadings = filled(header?.cells ?? []).length > 1
  const isOneColumn =
    !hasHeadings && !(header && namesSomethingElse(header)) && body.every(({ cells }) => filled(cells).length === 1)

  function read(row: Row): Outcome[] {
    if (isOneColumn) return [readEntry(row.row, joined(row.cells), country)]
    const present = layouts.filter((layout) => layouts.length === 1 || hasEntry(layout, row))
    if (present.length === 0) return [{ row: row.row, value: joined(row.cells), reason: 'no_phone' }]
    return present.map((layout) => readTableRow(row, layout, width, country))
  }
  const numbered = share(body.flatMap(read), isMeantAsPhone)
  const hasPhoneColumn = layouts.some(({ phones }) => phones.length > 0)
  const isContactList = (hasHeadings && hasPhoneColumn) || numbered > 0.5

  function* outcomes(): Iterable<Outcome> {
    if (!isOneColumn) reading.report({ columns, isContactList, ...rolesOf(layouts, columns, body) })
    for (const row of all) {
      if (row.row <= headerRow) {
        if (holdsPhone(row, country)) yield { row: row.row, value: joined(row.cells), reason: 'above_header' }
      } else if (row.hidden) yield { row: row.row, value: joined(row.cells), reason: 'hidden' }
      else yield* read(row)
    }
  }
  return {
    hasHeadings,
    fitsHeader:
      hasPhoneColumn && share(body, ({ cells }) => cells.length > 1 && cells.length <= width) > 0.5 && numbered > 0,
    isWide: body.every(({ cells }) => cells.length >= 3),
    hasPhones: hasPhoneColumn || numbered > 0,
    isContactList,
    outcomes: outcomes(),
  }
}

/** Of lists side by side, one may end sooner. */
const hasEntry = ({ phones, names }: Layout, { cells }: Row) =>
  phones.some(({ index }) => cells[index]) || names.flat().some((index) => cells[index])

const isMeantAsPhone = (outcome: Outcome) => 'number' in outcome || isLongNumber(outcome.value)

function rolesOf(layouts: Layout[], columns: Column[], body: Row[]) {
  const idsOf = (indexesOf: (layout: Layout) => number[]) =>
    layouts.flatMap(indexesOf).flatMap((index) => columns[index]?.id ?? [])
  return {
    phone: idsOf(({ phones }) => phones.map(({ index }) => index)),
    name: idsOf(({ names }) => names.flat()),
    consent: idsOf((layout) => tellingConsent(layout, body).map(({ index }) => index)),
  }
}

const cutCells = (row: Row): Row =>
  row.cells.some((cell) => cell.length > LONGEST_CELL)
    ? { ...row, cells: row.cells.map((cell) => cell.slice(0, LONGEST_CELL)) }
    : row

/** Excel leaves each line of a CSV in one cell when it expects another separator. */
function splitIfJoined(rows: Iterable<Row>, country: Country): Iterable<Row> {
  const { sample, all } = peek(rows, SAMPLE_ROWS)
  if (share(sample, ({ cells }) => filled(cells).length === 1) < 0.75) return all
  const lineOf = ({ cells }: Row) =>
    filled(cells)
      .join(' ')
      .replace(/[\r\n]+/g, ' ')
  const separator = separatorOf(sample.map(lineOf).join('\n'))
  const divide = (row: Row): Row => {
    const [divided] = split(lineOf(row), separator)
    return { ...row, cells: divided?.cells ?? row.cells }
  }
  const divided = sample.map((row) => cutCells(divide(row)))
  const width = filled(findHeader(divided, country)?.cells ?? []).length
  const isTable = share(divided, ({ cells }) => cells.length >= (width > 1 ? 2 : 3)) >= 0.75
  return isTable ? mapEach(all, divide) : all
}
