import type { Country } from '../phone/clean.ts'
import { readEntry } from './entry.ts'
import type { Outcome } from './row.ts'

// The comma in 5,51199E+12 is a decimal one.
const PASTED_ENTRY = /(?:[^,;]|(?<=\b\d),(?=\d+E\+?\d))+/gi
const ONLY_SEPARATORS = /^[\s,;|]*$/

/** Pasted text: entries end at new lines, commas and semicolons. */
export function* readPasted(text: string, country: Country): Iterable<Outcome> {
  for (const { row, line } of lines(text)) {
    for (const [entry] of line.matchAll(PASTED_ENTRY)) {
      if (entry.trim()) yield readEntry(row, entry.trim(), country)
    }
  }
}

/** A .txt: one contact a line. */
export function* readLines(text: string, country: Country): Iterable<Outcome> {
  for (const { row, line } of lines(text)) yield readEntry(row, line.trim(), country)
}

function* lines(text: string): Iterable<{ row: number; line: string }> {
  let row = 0
  for (const [, line = ''] of text.matchAll(/(.*)(?:\r\n|[\r\n\u2028\u2029]|$)/g)) {
    row++
    if (!ONLY_SEPARATORS.test(line)) yield { row, line }
  }
}
