import type { Country } from '../phones/clean.ts'
import { type Columns, phoneAt } from './columns.ts'
import { readEntry } from './entry.ts'
import { isCpf, isLandline, isRuined, NO_NUMBER, readNumber, skip } from './number.ts'
import { countDigits, hasLetter, joined, type Outcome, type Row } from './row.ts'

/** The digits of a full number and a local one; a number and its extension have fewer. */
const TWO_NUMBERS = 18

/** Reads one row of a table whose columns are known. */
export function readTableRow(written: Row, columns: Columns, country: Country): Outcome {
  const { row } = written
  const usesOtherSeparator = written.cells.length === 1 && /[,;|\t]/.test(joined(written))
  if (usesOtherSeparator) return readEntry(row, joined(written), country)

  const cells = rejoinName(written.cells, columns, country)
  const phone = choosePhone(cells, columns, country)
  if (!phone) {
    // With only a name and a phone to tell apart, a row that has them the other way round is still clear.
    const isPair = columns.width === 2 && columns.name !== undefined && columns.phones.length > 0
    return isPair ? readEntry(row, joined(written), country) : { row, value: joined(written), reason: NO_NUMBER }
  }
  const name = columns.name === undefined ? '' : (cells[columns.name] ?? '')
  const number = readNumber(phone, country)
  if (number) return { row, number, name }

  const remarked = readEntry(row, phone, country)
  if ('number' in remarked) {
    if (countDigits(phone) >= TWO_NUMBERS)
      return { row, value: phone, reason: 'Two phone numbers in one cell: keep one' }
    if (hasLetter(phone)) return { row, number: remarked.number, name }
  }
  // In a comma-separated file, an unquoted 5,51199E+12 falls into two cells.
  const rejoined = `${phone},${cells[cells.indexOf(phone) + 1]}`
  return skip(row, phone.length === 1 && isRuined(rejoined) ? rejoined : phone, country)
}

/** The row's best phone as written. A mistyped mobile beats a landline, so that it is reported and not hidden. */
function choosePhone(cells: string[], { phones }: Columns, country: Country): string | undefined {
  const written = phones.map((column) => phoneAt(cells, column)).filter((text) => /\d/.test(text))
  if (written.length < 2) return written[0]
  const numbers = written.filter((text) => !/^[\D0]*$/.test(text))
  return numbers.find((text) => !isLandline(readNumber(text, country) ?? '')) ?? numbers[0] ?? written[0]
}

/** An unquoted `Silva, Ana` pushes the later cells to the right, and may push a CPF into the phone's column. */
function rejoinName(cells: string[], columns: Columns, country: Country): string[] {
  const { name, width } = columns
  if (name === undefined || cells.length <= width) return cells
  const parts = cells.slice(name, name + 1 + cells.length - width)
  const mended = cells.toSpliced(name, parts.length, parts.join(', '))
  const [before = '', after = ''] = [cells, mended].map((each) => choosePhone(each, columns, country))
  const wasWrong = !readNumber(before, country) || isCpf(before)
  return wasWrong && parts.every(hasLetter) && readNumber(after, country) ? mended : cells
}
