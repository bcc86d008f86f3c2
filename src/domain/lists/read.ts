import type { Country } from '../phones/clean.ts'
import { readFile } from './file.ts'
import type { ContactLimits } from './limits.ts'
import { readPasted } from './lines.ts'
import { type ContactList, type ContactResult, type ContactSource, standInName } from './list.ts'
import { megabytes, Refusal, tooLarge, unreadable } from './refusal.ts'
import type { Outcome } from './row.ts'

const LONGEST_TEXT = 120

/** Reads pasted text or a file. Every row becomes a contact or is listed as skipped. */
export async function readContacts(
  source: ContactSource,
  country: Country,
  limits: ContactLimits,
): Promise<ContactResult> {
  try {
    const size = 'text' in source ? source.text.length : source.bytes.length
    if (size > limits.fileBytes) throw tooLarge(`The list is over ${megabytes(limits.fileBytes)}`)
    const outcomes =
      'text' in source
        ? readPasted(source.text, country)
        : await readFile(source.fileName, source.bytes, country, limits)
    return collect(outcomes, limits.rows)
  } catch (error) {
    // A damaged file can fail anywhere in the code that unpacks it, with any error.
    const { message, status } = error instanceof Refusal ? error : unreadable('it is damaged or incomplete')
    return { error: message, status }
  }
}

function collect(outcomes: Iterable<Outcome>, mostRows: number): ContactList {
  const { contacts, skipped }: ContactList = { contacts: [], skipped: [] }
  for (const outcome of outcomes) {
    if (contacts.length + skipped.length === mostRows) {
      throw tooLarge(`The list has more than ${mostRows.toLocaleString('en')} rows`)
    }
    if ('reason' in outcome) skipped.push({ ...outcome, value: tidy(outcome.value) })
    else contacts.push({ number: outcome.number, name: tidy(outcome.name) || standInName(contacts.length + 1) })
  }
  if (contacts.length + skipped.length === 0) {
    throw new Refusal(400, 'The list is empty. Give at least one phone number.')
  }
  return { contacts, skipped }
}

/** One line of composed characters, however the text was stored. */
function tidy(text: string): string {
  const line = text
    .slice(0, 2 * LONGEST_TEXT)
    .normalize()
    .replace(/[\s\p{Cc}]{2,}|[^\S ]|\p{Cc}/gu, ' ')
  return line
    .slice(0, LONGEST_TEXT)
    .replace(/\p{Cs}$/u, '')
    .trim()
}
