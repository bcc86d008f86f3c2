import { unwrap } from '../number.ts'
import { filled, type Row } from '../row.ts'
import { type Hint, hintsOf } from './headings.ts'

/** A column of a table's first rows. `values` are its cells that are not empty. */
export type Column = { index: number; id: string; heading: string; hints: Set<Hint>; values: string[] }

export function columnsOf(header: Row | undefined, body: Row[]): Column[] {
  const headings = Array.from(header?.cells ?? [], (cell = '') => cell.replace(/\s+/g, ' '))
  const width = Math.max(headings.length, ...body.map(({ cells }) => cells.length))
  return Array.from({ length: width }, (_, index) => {
    const heading = headings[index] ?? ''
    const isUnique = heading !== '' && headings.indexOf(heading) === headings.lastIndexOf(heading)
    const values = filled(body.map(({ cells }) => unwrap(cells[index] ?? '')))
    return { index, id: isUnique ? heading : letterOf(index), heading, hints: hintsOf(heading), values }
  })
}

/** As a spreadsheet names its columns: A to Z, then AA. */
export const letterOf = (index: number): string =>
  (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26))

/** Whether a column has the same value all the way down, as a seller's phone has and a buyer's has not. */
export const isConstant = ({ values }: Column): boolean => values.length > 1 && new Set(values).size === 1
