import type { Country } from '../phones/clean.ts'
import type { Contact } from './list.ts'
import { readNumber, skip, unwrap } from './number.ts'
import { countDigits, hasLetter, LONGEST_CELL, type Outcome } from './row.ts'

/** Digits with whatever may stand between them: one number, or two, or a number and the end of a name. */
const RUN = /(?:\(?\++ ?\(?|\()?\d(?:[\d\s\p{Pd}()./+]*\d)?/gu
const DIRECTION_MARKS = /[\u202a-\u202e\u200e\u200f\u2066-\u2069]/g
const GAP = /[\s\p{Pd}/]+/gu
const WIDE_GAP = /\t|\s[\p{Pd}/]+\s/u
const PART_OF_WORD = /[\p{L}@]/u
const FIELD_END = /[\t|;]|,(?! )/
const NAME_EDGES = /^[\s\p{Pd}:,/"*•)>]+|[\s\p{Pd}:,/"*(<]+$/gu
const LIST_MARK = /^\s*\d{1,4}[.)]\s+/

/** A number, and the pieces of text before and after it. */
type Found = { number: string; before: string; after: string }

/** Reads one freely written contact, such as `Ana: (11) 99999-8888` or `11999998888 - Ana`. */
export function readEntry(row: number, entry: string, country: Country): Outcome {
  if (entry.length > LONGEST_CELL)
    return { row, value: entry, reason: 'Too long for one contact: put one on each line' }
  const text = unwrap(entry.replace(DIRECTION_MARKS, ''))
  // The 11 of `11) 99999-8888` is an area code, so a list's numbering is dropped only when it is in the way.
  const contact =
    findContact(text, country) ?? (LIST_MARK.test(text) && findContact(text.replace(LIST_MARK, ''), country))
  return contact ? { row, ...contact } : skip(row, entry, country)
}

function findContact(text: string, country: Country): Contact | null {
  for (const { 0: run, index } of [...text.matchAll(RUN)].reverse()) {
    const [before, after] = [text.slice(0, index), text.slice(index + run.length)]
    if (PART_OF_WORD.test((/^\d/.test(run) ? before.slice(-1) : '') + after.charAt(0))) continue
    const found = findInRun(run, hasLetter(text), country)
    if (found) return { number: found.number, name: pickName(before + found.before, found.after + after) }
  }
  return null
}

function findInRun(run: string, named: boolean, country: Country): Found | null {
  const whole = readNumber(run, country)
  for (const { 0: gap, index } of run.matchAll(GAP)) {
    if (whole && !WIDE_GAP.test(gap)) continue
    const [left, right] = [run.slice(0, index), run.slice(index + gap.length)]
    const [earlier, later] = [readNumber(left, country), readNumber(right, country)]
    // Digits alone are a name, as in `12 - 11999998888`, unless they may be a country code.
    const mayBeNamed = named || (WIDE_GAP.test(gap) && (!whole || country === 'none'))
    if (later && (earlier || (mayBeNamed && belongsToName(left, gap, right)))) {
      return { number: later, before: left, after: '' }
    }
    if (earlier && mayBeNamed && belongsToName(right, gap, left)) return { number: earlier, before: '', after: right }
  }
  return whole ? { number: whole, before: '', after: '' } : null
}

/** True of the 2 in `Loja 2 11999998888`, but not of the 11 in the typo `Ana 11 99999-88888`. */
function belongsToName(digits: string, gap: string, number: string): boolean {
  if (!/^\d+$/.test(digits) || !/\s/.test(gap) || countDigits(number) < 10) return false
  const mayBeAreaCode = digits.length === 2 || digits.length === 3
  return !mayBeAreaCode || /^[+(]/.test(number) || countDigits(number) >= (WIDE_GAP.test(gap) ? 10 : 11)
}

function pickName(before: string, after: string): string {
  const fields = [before.replace(LIST_MARK, ''), after]
    .flatMap((side) => side.split(FIELD_END))
    .map((field) => field.replace(NAME_EDGES, '').replace(/^\(([^()]*)\)$/, '$1'))
  return fields.find((field) => hasLetter(field) && !field.includes('@')) ?? fields.find(Boolean) ?? ''
}
