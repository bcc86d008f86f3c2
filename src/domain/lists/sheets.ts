import type { Country } from '../phones/clean.ts'
import type { Outcome, Sheet } from './row.ts'
import { openTable, type Table } from './table.ts'

type NamedTable = { label: string; table: Table }

/** Reads every sheet that is a contact list. The others are notes, read only when there is nothing else. */
export function* readSheets(sheets: Iterable<Sheet>, country: Country): Iterable<Outcome> {
  const notes: NamedTable[] = []
  let lists = 0
  for (const { name, rows } of sheets) {
    const sheet = { label: lists + notes.length > 0 ? ` (sheet "${name}")` : '', table: openTable(rows, country) }
    if (sheet.table.isContactList) {
      lists++
      yield* labelled(sheet)
    } else notes.push(sheet)
  }
  for (const sheet of notes) yield* lists > 0 ? strayPhones(sheet) : labelled(sheet)
}

function* labelled({ label, table }: NamedTable): Iterable<Outcome> {
  for (const outcome of table.outcomes)
    yield 'reason' in outcome ? { ...outcome, reason: outcome.reason + label } : outcome
}

/** The store's own phone on a cover sheet is no buyer's, but it is still accounted for. */
function* strayPhones({ label, table }: NamedTable): Iterable<Outcome> {
  for (const outcome of table.outcomes) {
    if (!('number' in outcome)) continue
    yield { row: outcome.row, value: outcome.number, reason: `On a sheet of notes, not of contacts${label}` }
  }
}
