import type { ColumnReport, ColumnRole } from '../list.ts'
import type { Column } from './columns.ts'

const LONGEST_EXAMPLE = 40

/** A table's columns, and the ids of those that it reads. */
export type TableReport = { columns: Column[]; isContactList: boolean } & Record<ColumnRole, string[]>

/** One report for all of a workbook's sheets of contacts, or else for whatever tables it has. */
export function reportColumns(tables: TableReport[]): ColumnReport | null {
  const lists = tables.filter(({ isContactList }) => isContactList)
  const reported = lists.length > 0 ? lists : tables
  if (reported.length === 0) return null
  const all = new Map<string, ColumnReport['all'][number]>()
  for (const { id, heading, values } of reported.flatMap(({ columns }) => columns)) {
    const example = values[0]?.slice(0, LONGEST_EXAMPLE) ?? ''
    if ((heading || example) && !all.get(id)?.example) all.set(id, { id, isLetter: id !== heading, example })
  }
  const idsOf = (role: ColumnRole) => [...new Set(reported.flatMap((table) => table[role]))]
  return { all: [...all.values()], phone: idsOf('phone'), name: idsOf('name'), consent: idsOf('consent') }
}
