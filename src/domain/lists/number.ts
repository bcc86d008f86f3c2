import type { Country } from '../phones/clean.ts'
import { countDigits } from '../phones/written.ts'
import type { Skipped, SkipReason } from './list.ts'
import { hasLetter } from './row.ts'

const EXPONENT = /\b(\d)(?:[.,](\d+))?E\+?(\d\d?)\b/gi
const FULL_WIDTH = /[\uff01-\uff5e]+/g
const RUINED = /\b\d(?:[.,]\d+)?E\+?0?(?:[7-9]|1[0-4])\b/i
const LOCAL_NUMBER = /^\D*(?:9[ .]?)?\d{4}[ .-]?\d{4}\D*$/

/** Takes off what spreadsheets and exports put around a number, wherever no digit has been lost. */
export function unwrap(text: string): string {
  if (/^\d*$/.test(text)) return text
  return text
    .replace(FULL_WIDTH, (characters) => characters.normalize('NFKC'))
    .replace(/^="(.*)"$|^'(?=[\d+(])/, '$1')
    .replace(/^\d{1,3}(?:,\d{3}){3,}(?:\.00?)?$/, (grouped) => grouped.replaceAll(',', ''))
    .replace(/(?<!\d)(\d{8,})[.,]00?$|^(\d{2,3})\.0$|^(\d{1,3}(?:\.\d{3}){3,}),00?$/, '$1$2$3')
    .replace(EXPONENT, (written, first: string, rest = '', exponent: string) =>
      rest.length === Number(exponent) ? first + rest : written,
    )
}

export const isRuined = (text: string) => RUINED.test(text)

/** Whether the text is meant as a long number, valid or not. */
export const isLongNumber = (text: string) => isRuined(text) || (!hasLetter(text) && countDigits(text) >= 7)

export const isLandline = (number: string) => /^\+55\d{10}$/.test(number)

/** Whether bare digits pass the two checks of a CPF. About one phone in a hundred does too. */
export function isCpf(text: string): boolean {
  const digits = [...text].map(Number)
  const checks = (at: number) =>
    ((digits.slice(0, at).reduce((sum, digit, index) => sum + digit * (at + 1 - index), 0) * 10) % 11) % 10 ===
    digits[at]
  return digits.length === 11 && checks(9) && checks(10)
}

/** A numeric cell's digits. Six of them and then zeros is what is left once Excel has reopened `5,51199E+12`. */
export function numericCell(value: number): string {
  const digits = String(value)
  return /^\d{5}[1-9]0{6,}$/.test(digits) ? value.toExponential().toUpperCase() : digits
}

export function skip(row: number, value: string, country: Country): Skipped {
  return { row, value, reason: whyInvalid(value, country) }
}

function whyInvalid(value: string, country: Country): SkipReason {
  if (isRuined(value)) return 'scientific_notation'
  if (!/\d/.test(value)) return 'no_phone'
  return country === 'BR' && LOCAL_NUMBER.test(value) ? 'no_area_code' : 'invalid_phone'
}
