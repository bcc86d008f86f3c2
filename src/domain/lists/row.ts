import type { Country } from '../phones/clean.ts'
import type { ColumnChoice, Skipped } from './list.ts'
import type { TableReport } from './tables/report.ts'

/** A row of a table that has something in it. Cells are trimmed; a sheet's may have holes. */
export type Row = { row: number; cells: string[]; hidden?: boolean }

export type Sheet = { name: string; rows: Iterable<Row> }

/** What came of one row or entry. A contact's name is still as written, and may be empty. */
export type Outcome = { row: number; number: string; name: string; refuses?: boolean } | Skipped

/** How a list is to be read. Each table that is read reports its columns. */
export type Reading = { country: Country; choice: ColumnChoice; report(table: TableReport): void }

/** No name or phone is longer, and cutting there bounds the work spent on any one cell. */
export const LONGEST_CELL = 300

/** Until the columns are known, a cell may be a whole line of CSV. */
const LONGEST_LINE = 4000

export const MOST_COLUMNS = 512

export const toCell = (text: string) => text.trim().slice(0, LONGEST_LINE)

export const filled = (cells: string[]) => cells.filter(Boolean)

export const joined = (cells: string[]) => filled(cells).join(' | ')

export const hasLetter = (text: string) => /\p{L}/u.test(text)

export const share = <T>(items: T[], test: (item: T) => unknown) => items.filter(test).length / (items.length || 1)

export function* mapEach<T, U>(items: Iterable<T>, change: (item: T) => U): Iterable<U> {
  for (const item of items) yield change(item)
}

/** The first items of a stream, and the whole stream still to be read. */
export function peek<T>(items: Iterable<T>, count: number): { sample: T[]; all: Iterable<T> } {
  const iterator = items[Symbol.iterator]()
  const sample: T[] = []
  while (sample.length < count) {
    const next = iterator.next()
    if (next.done) break
    sample.push(next.value)
  }
  function* all() {
    yield* sample
    yield* { [Symbol.iterator]: () => iterator }
  }
  return { sample, all: all() }
}
