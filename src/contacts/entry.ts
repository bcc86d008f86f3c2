import type { Country } from '../phone/clean.ts'
import { readNumber, skip, unwrap } from './number.ts'
import { countDigits, hasLetter, LONGEST_CELL, type Outcome } from './row.ts'

/** Digits with whatever may stand between them: one number, or two, or a number and the end of a name. */
const RUN = /(?:\(?\++ ?\(?|\()?\d(?:[\d\s\p{Pd}()./+]*\d)?/gu
const GAP = /[\s\p{Pd}/]+/gu
const WIDE_GAP = /\t|\s[\p{Pd}/]+\s/u
const PART_OF_WORD = /[\p{L}@]/u
const FIELD_END = /[\t|;]|,(?! )/
const NAME_EDGES = /^[\s\p{Pd}:,/"*•)>]+|[\s\p{Pd}:,/"*(<]+$/gu

/** A number, and the pieces of text before and after it. */
type Found = { number: string; before: string; after: string }

/** Reads one freely written contact, such as `Ana: (11) 99999-8888` or `11999998888 - Ana`. */
export function readEntry(row: number, entry: string, country: Country): Outcome {
  if (entry.length > LONGEST_CELL)
    return { row, value: entry, reason: 'Too long for one contact: put one on each line' }
  const text = unwrap(entry.replace(/[\u202a-\u202e\u200e\u200f\u2066-\u2069]/g, ''))
  for (const { 0: run, index } of [...text.matchAll(RUN)].reverse()) {
    const [before, after] = [text.slice(0, index), text.slice(index + run.length)]
    if (PART_OF_WORD.test((/^\d/.test(run) ? before.slice(-1) : '') + after.charAt(0))) continue
    const found = findInRun(run, hasLetter(text), country)
    if (found) return { number: found.number, name: pickName(before + found.before, found.after + after) }
  }
  return skip(row, entry, country)
}

function findInRun(run: string, named: boolean, country: Country): Found | null {
  const whole = readNumber(run, country)
  for (const { 0: gap, index } of run.matchAll(GAP)) {
    if (whole && !WIDE_GAP.test(gap)) continue
    const [left, right] = [run.slice(0, index), run.slice(index + gap.length)]
    const [earlier, later] = [readNumber(left, country), readNumber(right, country)]
    if (later && (earlier || (named && belongsToName(left, gap, right)))) {
      return { number: later, before: left, after: '' }
    }
    if (earlier && named && belongsToName(right, gap, left)) return { number: earlier, before: '', after: right }
  }
  return whole ? { number: whole, before: '', after: '' } : null
}

/** True of the 2 in `Loja 2 11999998888`, but not of the 11 in the typo `Ana 11 99999-88888`. */
function belongsToName(digits: string, gap: string, number: string): boolean {
  if (!/^\d+$/.test(digits) || !/\s/.test(gap)) return false
  const mayBeAreaCode = digits.length === 2 || digits.length === 3
  return !mayBeAreaCode || /^[+(]/.test(number) || countDigits(number) >= 11
}

function pickName(before: string, after: string): string {
  const fields = [before, after].flatMap((side) => side.split(FIELD_END)).map((field) => field.replace(NAME_EDGES, ''))
  return fields.find(hasLetter) ?? fields.find(Boolean) ?? ''
}
