import type { Country } from '../phones/clean.ts'
import { readFile, readText } from './file.ts'
import { type ContactLimits, inMegabytes } from './limits.ts'
import {
  type Contact,
  type ContactList,
  type ContactResult,
  type ContactSource,
  type Skipped,
  standInName,
} from './list.ts'
import { itemsOf, Packer, pack } from './packed.ts'
import { Refused } from './refusal.ts'
import { mapEach, type Outcome, type Reading } from './row.ts'
import { requireChosen } from './tables/choice.ts'
import { reportColumns, type TableReport } from './tables/report.ts'

const LONGEST_TEXT = 120

/** Reads pasted text or a file. Every row becomes a contact or is listed as skipped. */
export async function readContacts(
  source: ContactSource,
  country: Country,
  limits: ContactLimits,
): Promise<ContactResult> {
  const size = 'text' in source ? source.text.length : source.bytes.length
  if (size > limits.fileBytes) return { refusal: { code: 'too_large', megabytes: inMegabytes(limits.fileBytes) } }
  const tables: TableReport[] = []
  const reading: Reading = { country, choice: source.columns ?? {}, report: (table) => tables.push(table) }
  try {
    const outcomes =
      'text' in source ? readText(source.text, reading) : await readFile(source.fileName, source.bytes, reading, limits)
    const list = collect(outcomes, limits.rows)
    requireChosen(
      reading.choice,
      tables.flatMap(({ columns }) => columns),
    )
    return { ...list, columns: reportColumns(tables) }
  } catch (error) {
    // A damaged file can fail anywhere in the code that unpacks it, with any error.
    return { refusal: error instanceof Refused ? error.refusal : { code: 'damaged' } }
  }
}

function collect(outcomes: Iterable<Outcome>, mostRows: number): Omit<ContactList, 'columns'> {
  const [contacts, skipped] = [new Packer<Contact>(), new Packer<Skipped>()]
  // As numbers, which take half the memory of their text.
  const refusers = new Set<number>()
  for (const outcome of outcomes) {
    if (contacts.count + skipped.count === mostRows) throw new Refused({ code: 'too_many_rows', rows: mostRows })
    if ('reason' in outcome) skipped.add({ ...outcome, value: tidy(outcome.value) })
    else {
      contacts.add({ number: outcome.number, name: tidy(outcome.name) || standInName(contacts.count + 1) })
      if (outcome.refuses) refusers.add(Number(outcome.number))
    }
  }
  if (contacts.count + skipped.count === 0) throw new Refused({ code: 'empty' })
  return { ...markRefusers(contacts.finish(), refusers), skipped: skipped.finish() }
}

/** A phone that refuses on one row refuses on all, as in an export with a row for each order. */
function markRefusers(contacts: ContactList['contacts'], refusers: Set<number>) {
  let refusing = 0
  function mark(contact: Contact): Contact {
    if (!refusers.has(Number(contact.number))) return contact
    refusing++
    return { ...contact, refuses_marketing: true }
  }
  const marked = refusers.size > 0 ? pack(mapEach(itemsOf(contacts), mark)) : contacts
  return { contacts: marked, refusing }
}

/** One line of composed characters, however the text was stored. */
function tidy(text: string): string {
  const line = text
    .slice(0, 2 * LONGEST_TEXT)
    .normalize()
    .replace(/\p{Cc}\[[\d;]*m/gu, '')
    .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, '')
    .replace(/[\s\p{Cc}]{2,}|[^\S ]|\p{Cc}/gu, ' ')
  return line
    .slice(0, LONGEST_TEXT)
    .replace(/\p{Cs}$/u, '')
    .trim()
}
