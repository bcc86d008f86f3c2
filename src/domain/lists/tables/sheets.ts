import type { Outcome, Reading, Sheet } from '../row.ts'
import { openTable, type Table } from './table.ts'

type NamedTable = { name?: string; table: Table }

/** Reads every sheet that is a contact list. The others are notes, read only when there is nothing else. */
export function* readSheets(sheets: Iterable<Sheet>, reading: Reading): Iterable<Outcome> {
  const notes: NamedTable[] = []
  let lists = 0
  for (const { name, rows } of sheets) {
    const sheet = { name: lists + notes.length > 0 ? name : undefined, table: openTable(rows, reading) }
    if (sheet.table.isContactList) {
      lists++
      yield* labelled(sheet)
    } else notes.push(sheet)
  }
  for (const sheet of notes) yield* lists > 0 ? phonesInNotes(sheet) : labelled(sheet)
}

function* labelled({ name, table }: NamedTable): Iterable<Outcome> {
  for (const outcome of table.outcomes) yield 'reason' in outcome ? { ...outcome, sheet: name } : outcome
}

/** The store's own phone on a cover sheet is no buyer's, but it is still accounted for. */
function* phonesInNotes({ name, table }: NamedTable): Iterable<Outcome> {
  for (const outcome of table.outcomes) {
    if (!('number' in outcome)) continue
    yield { row: outcome.row, value: outcome.number, reason: 'on_notes_sheet', sheet: name }
  }
}
