import type { Country } from '../../phones/clean.ts'
import { readEntry } from '../entry.ts'
import { isLongNumber, isRuined } from '../number.ts'
import { filled, type Row } from '../row.ts'
import { hintsOf, isPlainHeading, namesPhone } from './headings.ts'

/** The score of a plain phone heading, or of a wordy one beside another heading. */
const SURE_HEADER = 3

/** The row that reads most like a header, if any does. Two phones may stand above it, as in a letterhead. */
export function findHeader(sample: Row[], country: Country): Row | undefined {
  let header: Row | undefined
  let best = 0
  let rowsWithPhones = 0
  for (const row of sample) {
    if (holdsPhone(row, country) && ++rowsWithPhones > 2) break
    const score = headerScore(filled(row.cells))
    // Below a phone or beside a number, a heading word is more likely part of a contact.
    const mayBeContact = rowsWithPhones > 0 || row.cells.some((cell) => /^\d+$/.test(cell))
    if (score > best && (!mayBeContact || score >= SURE_HEADER)) [header, best] = [row, score]
  }
  return header
}

export function holdsPhone({ row, cells }: Row, country: Country): boolean {
  return filled(cells).some((cell) => isRuined(cell) || 'number' in readEntry(row, cell, country))
}

/** True of a lone heading such as "CPF", whose numbers are no phones however they look. */
export function namesSomethingElse({ cells }: Row): boolean {
  const hints = hintsOf(cells.join(' '))
  return hints.has('other') && hints.size === (hints.has('number') ? 2 : 1)
}

function headerScore(cells: string[]): number {
  if (cells.some((cell) => isLongNumber(cell) || /\d{4}[ -]?\d{4}/.test(cell))) return 0
  const score = cells.reduce(
    (sum, cell) => sum + (namesPhone(hintsOf(cell)) ? 2 : 0) + (isPlainHeading(cell) ? 1 : 0),
    0,
  )
  // A title and a header may use the same word; the header is the wider.
  return score && score + cells.length / 100
}
