// How a file's rows join what the store has. Doing it twice changes nothing, so an interrupted restore can be repeated.
import type { Session } from '../../database/database.ts'
import { findRows, keyOf, putRows, type Row } from '../../database/rows.ts'
import type { Shape } from '../../database/shapes.ts'
import type { Store } from '../store/store.ts'
import type { MessageIds } from './message-ids.ts'

export interface Merge {
  store: Store
  ids: MessageIds
  /** The buyers who were erased here without the file knowing, each with how often in all. */
  erased: Map<string, number>
  /** Messages up to this id were here before the file's. 0 if there were none. */
  ownUpTo: number
}

/** Takes in a page of a table. */
export type Merger = (merge: Merge, tx: Session, shape: Shape, rows: Row[]) => Promise<unknown>

/** Writes what `choose` makes of each row and of the one that is stored under its key, and gives what it wrote. */
export async function mergeRows<Stored = Row>(
  tx: Session,
  shape: Shape,
  rows: Row[],
  choose: (row: Stored, stored: Stored | undefined) => Stored | undefined,
): Promise<Stored[]> {
  const keys = rows.map((row) => keyOf(shape, row))
  const found = await findRows(tx, shape, keys)
  const chosen = rows.flatMap((row, place) => {
    const stored = found.get(JSON.stringify(keys[place]))
    const merged = choose(row as Stored, stored as Stored | undefined)
    return merged && (!stored || JSON.stringify(merged) !== JSON.stringify(stored)) ? [merged] : []
  })
  await putRows(tx, shape, chosen as Row[])
  return chosen
}

/** A LID may be an erased buyer's, and its reply would store them again. Only a STOP is worth that risk. */
export const mergeUnmatched: Merger = (merge, tx, shape, rows) => {
  const kept = rows.filter(({ reading }) => merge.erased.size === 0 || String(reading).startsWith('stop'))
  return addMissing(merge, tx, shape, kept)
}

/** For a table with no rule of its own: what is stored stays, and what is missing is added. */
export const addMissing: Merger = ({ erased }, tx, shape, rows) =>
  mergeRows(tx, shape, rows, (row, stored) => stored ?? (erased.has(String(row.buyer)) ? undefined : row))
