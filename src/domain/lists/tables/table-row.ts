import { type Country, cleanPhone } from '../../phones/clean.ts'
import { countDigits } from '../../phones/written.ts'
import { refusesMarketing } from '../consent.ts'
import { phonesIn, readEntry } from '../entry.ts'
import { csvRows } from '../formats/csv.ts'
import { isCpf, isLandline, isRuined, skip } from '../number.ts'
import { hasLetter, joined, type Outcome, type Row } from '../row.ts'
import type { Layout } from './layout.ts'
import { nameAt } from './name-columns.ts'
import { phoneAt } from './phone-columns.ts'

/** The digits of a full number and a local one; a number and its extension have fewer. */
const TWO_NUMBERS = 18
/** How Google Contacts joins one person's phones. */
const GOOGLE_JOIN = ':::'

/** Reads one contact from a row of a table that is `width` cells wide. */
export function readTableRow({ row, cells: written }: Row, layout: Layout, width: number, country: Country): Outcome {
  const whole = () => joined(written.slice(layout.from, layout.to))
  const usesOtherSeparator = written.length === 1 && width > 1 && /[,;|\t]/.test(written[0] ?? '')
  if (usesOtherSeparator) {
    const [{ cells = [] } = {}] = csvRows(whole())
    const fits = width > 2 && cells.length === width
    return fits ? readTableRow({ row, cells }, layout, width, country) : readEntry(row, whole(), country)
  }

  const cells = rejoinName(written, layout, width, country)
  const phone = choosePhone(cells, layout, country)
  if (!phone) {
    // With only a name and a phone to tell apart, a row that has them the other way round is still clear.
    const isPair = width === 2 && layout.names.length > 0 && layout.phones.length > 0
    return isPair ? readEntry(row, whole(), country) : { row, value: whole(), reason: 'no_phone' }
  }
  const number = cleanPhone(phone, country) ?? bestOfSeveral(phone, country)
  if (number) {
    const refuses = layout.consent.length > 0 && refusesMarketing(cells, layout.consent)
    return { row, number, name: nameAt(cells, layout.names), refuses }
  }
  if (countDigits(phone) >= TWO_NUMBERS && phonesIn(phone, country).length > 0)
    return { row, value: phone, reason: 'two_phones' }
  // In a comma-separated file, an unquoted 5,51199E+12 falls into two cells.
  const rejoined = `${phone},${cells[cells.indexOf(phone) + 1]}`
  return skip(row, phone.length === 1 && isRuined(rejoined) ? rejoined : phone, country)
}

/** The phone in a cell that has more in it. Two mobiles may be two people's, so neither is taken. */
function bestOfSeveral(cell: string, country: Country): string | undefined {
  const numbers = phonesIn(cell, country)
  const mobiles = numbers.filter((number) => !isLandline(number))
  if (cell.includes(GOOGLE_JOIN)) return mobiles[0] ?? numbers[0]
  if (countDigits(cell) < TWO_NUMBERS) return hasLetter(cell) ? numbers[0] : undefined
  return mobiles.length === 1 ? mobiles[0] : undefined
}

/** The row's best phone as written. A mistyped mobile beats a landline, so that it is reported and not hidden. */
function choosePhone(cells: string[], { phones }: Layout, country: Country): string | undefined {
  const written = phones.map((column) => phoneAt(cells, column)).filter((text) => /\d/.test(text))
  if (written.length < 2) return written[0]
  const numbers = written.filter((text) => !/^[\D0]*$/.test(text))
  const cleaned = numbers.map((text) => cleanPhone(text, country) ?? bestOfSeveral(text, country))
  const mobile = cleaned.findIndex((number) => number && !isLandline(number))
  return numbers[mobile] ?? numbers[cleaned.indexOf(undefined)] ?? numbers[0] ?? written[0]
}

/** An unquoted `Silva, Ana` pushes the later cells to the right, and may push a CPF into the phone's column. */
function rejoinName(cells: string[], layout: Layout, width: number, country: Country): string[] {
  const name = layout.names[0]?.[0]
  if (name === undefined || cells.length <= width) return cells
  const parts = cells.slice(name, name + 1 + cells.length - width)
  const fixed = cells.toSpliced(name, parts.length, parts.join(', '))
  const [before = '', after = ''] = [cells, fixed].map((each) => choosePhone(each, layout, country))
  const wasWrong = !cleanPhone(before, country) || isCpf(before)
  return wasWrong && parts.every(hasLetter) && cleanPhone(after, country) ? fixed : cells
}
