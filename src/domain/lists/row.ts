import type { Contact, Skipped } from './list.ts'

/** A row of a table that has something in it. Cells are trimmed; a sheet's may have holes. */
export type Row = { row: number; cells: string[] }

export type Sheet = { name: string; rows: Iterable<Row> }

/** What came of one row or entry. A contact's name is still as written, and may be empty. */
export type Outcome = (Contact & { row: number }) | Skipped

/** No name or phone is longer, and cutting there bounds the work spent on any one cell. */
export const LONGEST_CELL = 300

export const MOST_COLUMNS = 512

export const toCell = (text: string) => text.trim().slice(0, LONGEST_CELL)

export const filled = (cells: string[]) => cells.filter(Boolean)

export const joined = ({ cells }: Row) => filled(cells).join(' | ')

export const hasLetter = (text: string) => /\p{L}/u.test(text)

export const countDigits = (text: string) => text.replace(/\D/g, '').length

export const share = <T>(items: T[], test: (item: T) => unknown) => items.filter(test).length / (items.length || 1)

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
