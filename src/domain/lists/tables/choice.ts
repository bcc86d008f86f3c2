// The columns that the user chose instead of the reader's.
import { COLUMN_ROLES, type ColumnChoice, NO_COLUMN } from '../list.ts'
import { Refused } from '../refusal.ts'
import { type Column, letterOf } from './columns.ts'

const same = (a: string, b: string) => a.trim().localeCompare(b, 'en', { sensitivity: 'base' }) === 0

/** The chosen column, or none at all. Undefined leaves the choice to the reader, as on a sheet that lacks it. */
export function chosen(id: string | undefined, columns: Column[]): Column[] | undefined {
  if (!id) return undefined
  if (id === NO_COLUMN) return []
  const column =
    columns.find((each) => id === each.id) ??
    columns.find(({ heading }) => same(id, heading)) ??
    columns.find(({ index }) => same(id, letterOf(index)))
  return column && [column]
}

/** A choice that no table could follow is a mistake, which the reader's own choice must not hide. */
export function requireChosen(choice: ColumnChoice, columns: Column[]): void {
  const missing = COLUMN_ROLES.map((role) => choice[role]).find((id) => id && !chosen(id, columns))
  if (missing) throw new Refused({ code: 'no_such_column', column: missing.slice(0, 100) })
}
