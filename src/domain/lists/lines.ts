import type { Country } from '../phones/clean.ts'
import { countDigits } from '../phones/written.ts'
import { readEntry } from './entry.ts'
import { hasLetter, type Outcome, peek } from './row.ts'

// The comma in 5,51199E+12 is a decimal one.
const PASTED_ENTRY = /(?:[^,;]*\b\d,(?=\d+E\+?\d))?[^,;]+/gi
const ONLY_SEPARATORS = /^[\s,;|]*$/

/** Pasted text: entries end at new lines, commas and semicolons. */
export function* readPasted(text: string, country: Country): Iterable<Outcome> {
  for (const { row, line } of lines(text)) {
    for (const entry of entries(line)) yield readEntry(row, entry, country)
  }
}

/** A .txt: one contact a line, unless the line is a pasted list. */
export function* readLines(text: string, country: Country): Iterable<Outcome> {
  for (const { row, line } of lines(text)) {
    for (const entry of isList(line) ? entries(line) : [line.trim()]) yield readEntry(row, entry, country)
  }
}

/** Whether the text opens with several contacts on one line. */
export function opensWithList(text: string): boolean {
  const [first] = lines(text)
  return first !== undefined && isList(first.line)
}

/** True of three bare numbers or two named ones. Two bare numbers are one contact, of which the later wins. */
function isList(line: string): boolean {
  const { sample } = peek(entries(line), 3)
  const numbered = sample.filter((entry) => countDigits(entry) >= 10 && !entry.includes('@'))
  return numbered.length === 3 || numbered.filter(hasLetter).length === 2
}

function* entries(line: string): Iterable<string> {
  for (const [entry] of line.matchAll(PASTED_ENTRY)) if (entry.trim()) yield entry.trim()
}

function* lines(text: string): Iterable<{ row: number; line: string }> {
  let row = 0
  for (const [, line = ''] of text.matchAll(/(.*)(?:\r\n|[\r\n\u2028\u2029]|$)/g)) {
    row++
    if (!ONLY_SEPARATORS.test(line)) yield { row, line }
  }
}
