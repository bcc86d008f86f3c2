import { type Country, cleanPhone, expandAddresses } from '../phones/clean.ts'
import {
  countDigits,
  DIGIT_RUN,
  labelsSomethingElse,
  PHONE_LABEL,
  touchesWord,
  withoutCarrierMark,
} from '../phones/written.ts'
import { REFUSING_WORDS } from './consent.ts'
import { isCpf, skip, unwrap } from './number.ts'
import { hasLetter, LONGEST_CELL, type Outcome } from './row.ts'

const DIRECTION_MARKS = /[\u202a-\u202e\u200e\u200f\u2066-\u2069]/g
const GAP = /[\s\p{Pd}/]+/gu
const WIDE_GAP = /\t|\s[\p{Pd}/]+\s/u
const FIELD_END = /[\t|;]|,(?! )/
const NAME_EDGES = /^[\s\p{Pd}:,/"'*•)\]>]+|[\s\p{Pd}:,/"'*([<]+$/gu
const LIST_MARK = /^\s*\d{1,4}[.)]\s+/
const LABELS = new RegExp(
  `^\\s*(?:nome|name|cliente) ?:|^\\W*(?:${PHONE_LABEL.source})\\W*$|\\b(?:${PHONE_LABEL.source})(?:\\.| ?:)\\W*$|\\b(?:cpf|cnpj)\\b.*`,
  'gi',
)

/** A number, and the pieces of text before and after it. */
type Found = { number: string; before: string; after: string }

/** Reads one freely written contact, such as `Ana: (11) 99999-8888` or `11999998888 - Ana`. */
export function readEntry(row: number, entry: string, country: Country): Outcome {
  if (entry.length > LONGEST_CELL) return { row, value: entry, reason: 'too_long' }
  const text = plain(entry, country)
  // The 11 of `11) 99999-8888` is an area code, so a list's numbering is dropped only when it is in the way.
  const found = findLast(text, country) ?? (LIST_MARK.test(text) && findLast(text.replace(LIST_MARK, ''), country))
  if (!found) return skip(row, entry, country)
  return { row, number: found.number, name: pickName(found), refuses: REFUSING_WORDS.test(text) }
}

/** The different phones in a text, in their order. */
export function phonesIn(text: string, country: Country): string[] {
  const found = findLast(plain(text, country), country)
  if (!found) return []
  return [...new Set([...phonesIn(found.before, country), found.number, ...phonesIn(found.after, country)])]
}

const plain = (text: string, country: Country) =>
  withoutCarrierMark(expandAddresses(unwrap(text.replace(DIRECTION_MARKS, '')), country))

/** The last phone in a text. Digits that pass for a CPF serve only if there is no other. */
function findLast(text: string, country: Country): Found | null {
  let likeCpf: Found | null = null
  for (const { 0: run, index } of [...text.matchAll(DIGIT_RUN)].reverse()) {
    const [before, after] = [text.slice(0, index), text.slice(index + run.length)]
    if (touchesWord(/^\d/.test(run) ? before : '', after)) continue
    const inRun = findInRun(run, hasLetter(text), country)
    if (!inRun || labelsSomethingElse(before + inRun.before)) continue
    const found = { number: inRun.number, before: before + inRun.before, after: inRun.after + after }
    if (!isCpf(run)) return found
    likeCpf ??= found
  }
  return likeCpf
}

function findInRun(run: string, named: boolean, country: Country): Found | null {
  const whole = cleanPhone(run, country)
  for (const { 0: gap, index } of run.matchAll(GAP)) {
    if (whole && !WIDE_GAP.test(gap)) continue
    const [left, right] = [run.slice(0, index), run.slice(index + gap.length)]
    const [earlier, later] = [cleanPhone(left, country), cleanPhone(right, country)]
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

function pickName({ before, after }: Found): string {
  const fields = [before.replace(LIST_MARK, ''), after]
    .flatMap((side) => side.split(FIELD_END))
    .map((field) =>
      field
        .replace(LABELS, '')
        .replace(NAME_EDGES, '')
        .replace(/^\(([^()]*)\)$/, '$1'),
    )
  return fields.find((field) => hasLetter(field) && !field.includes('@')) ?? fields.find(Boolean) ?? ''
}
