import type { Country } from '../phones/clean.ts'
import { type Hint, hintsOf, namesPhone } from './header.ts'
import { isCpf, isLandline, isRuined, readNumber, unwrap } from './number.ts'
import { countDigits, filled, hasLetter, type Row, share } from './row.ts'

/** Where a phone is: its column, and those of the codes that some tables keep apart. */
export type PhoneColumn = { index: number; areaCode?: number; countryCode?: number }

/** Phones come best first; a later one serves a row that leaves the earlier ones empty. */
export type Columns = {
  phones: PhoneColumn[]
  name?: number
  /** How many cells the header has, or else the widest row. */
  width: number
}

type Column = { index: number; hints: Set<Hint>; values: string[] }

/** `valid` is the share of a column's numbers that are phones; `mobile`, the share of those that are no landline. */
type Candidate = Column & { at: PhoneColumn; valid: number; mobile: number; weight: number }

const NAME_HINTS = ['name', 'person', 'contact'] as const

/** Headings propose, contents decide. */
export function findColumns(header: Row | undefined, body: Row[], country: Country): Columns {
  const width = Math.max(header?.cells.length ?? 0, ...body.map(({ cells }) => cells.length))
  const columns = Array.from({ length: width }, (_, index) => ({
    index,
    hints: hintsOf(header?.cells[index] ?? ''),
    values: filled(body.map(({ cells }) => unwrap(cells[index] ?? ''))),
  }))
  const candidates = columns
    .filter((column) => (namesPhone(column.hints) || !column.hints.has('other')) && !holdsAreaCodes(column))
    .map((column) => measure(column, locate(column, columns, !header), body, country))
  const phones = choosePhones(candidates)
  const headingsMislead = !header || phones[0]?.hints.has('name') === true
  return {
    phones: phones.map(({ at }) => at),
    name: chooseName(columns, headingsMislead)?.index,
    width: header?.cells.length ?? width,
  }
}

/** A row's phone as text, joined with the codes that it lacks. */
export function phoneAt(cells: string[], { index, areaCode, countryCode }: PhoneColumn): string {
  const cell = (at?: number) => (at === undefined ? '' : unwrap(cells[at] ?? ''))
  const phone = cell(index)
  if ((areaCode ?? countryCode) === undefined || !/^[\d(]/.test(phone) || isRuined(phone)) return phone
  const national = countDigits(phone) <= 9 ? `${cell(areaCode)} ${phone}`.trim() : phone
  const code = cell(countryCode).replace(/\D/g, '')
  const hasCode = national.startsWith(code) && countDigits(national) >= code.length + (code.length > 2 ? 9 : 10)
  return code && !hasCode ? `+${code} ${national}` : national
}

const isShortCode = (value: string) => /^\(?\+?\d{1,3}\)?$/.test(value)

const holdsAreaCodes = ({ hints, values }: Column) => hints.has('areaCode') && share(values, isShortCode) > 0.5

function locate({ index }: Column, columns: Column[], headerless: boolean): PhoneColumn {
  const followsCodes =
    headerless && share(columns[index - 1]?.values ?? [], (value) => /^\(?0?\d\d\)?$/.test(value)) === 1
  return {
    index,
    areaCode: followsCodes ? index - 1 : headedAreaCode(index, columns)?.index,
    countryCode: columns.find(({ hints, values }) => hints.has('countryCode') && share(values, isShortCode) > 0.5)
      ?.index,
  }
}

/** Where each phone has its own DDD column, the first pair shows on which side it stands. */
function headedAreaCode(index: number, columns: Column[]): Column | undefined {
  const codes = columns.filter(holdsAreaCodes)
  const [before, after] = [codes.findLast((code) => code.index < index), codes.find((code) => code.index > index)]
  const codesLead = columns.find((column) => codes.includes(column) || namesPhone(column.hints)) === codes[0]
  return codesLead ? (before ?? after) : (after ?? before)
}

function measure(column: Column, at: PhoneColumn, body: Row[], country: Country): Candidate {
  const written = body.map(({ cells }) => phoneAt(cells, at)).filter((text) => /\d/.test(text))
  const phones = written.flatMap((text) => {
    const number = isRuined(text) ? text : readNumber(text, country)
    return number ? [{ text, number }] : []
  })
  const valid = phones.length / (written.length || 1)
  const mobile = share(phones, ({ number }) => !isLandline(number))
  // Ids and timestamps of ten digits can pass for old mobiles, and a CPF for a new one.
  const convincing = share(phones, ({ text }) => countDigits(text) > 10 && !isCpf(text))
  return { ...column, at, valid, mobile, weight: valid * (1 + mobile + convincing) }
}

function choosePhones(candidates: Candidate[]): Candidate[] {
  const named = candidates.filter(({ hints }) => namesPhone(hints)).sort((a, b) => namedRank(b) - namedRank(a))
  // "Telefone da loja" may be the only phone there is, but it never stands in for the buyer's.
  if (named.some(({ valid }) => valid >= 0.3))
    return named.filter(({ hints }, rank) => rank === 0 || !hints.has('other'))
  const [guess] = candidates
    .filter(({ valid }) => (named.length > 0 ? valid > 0.5 : valid > 0))
    .sort((a, b) => guessedRank(b) - guessedRank(a))
  return guess ? [guess] : named
}

function namedRank({ hints, valid, mobile }: Candidate): number {
  const heading = hints.has('mobile') ? 2 : hints.has('landline') ? 0 : 1
  return (valid >= 0.3 ? 16 : 0) + (mobile >= 0.5 ? 8 : 0) + (hints.has('other') ? 0 : 4) + heading
}

function guessedRank({ hints, weight }: Candidate): number {
  return weight * (hints.has('number') || hints.has('contact') ? 1.2 : 1)
}

const isName = (value: string) => hasLetter(value) && !/@|:\/\//.test(value) && countDigits(value) < value.length / 2

function chooseName(columns: Column[], byContents: boolean): Column | undefined {
  const textual = columns.filter(({ values }) => share(values, isName) >= 0.5)
  if (byContents) return textual.sort((a, b) => nameLikeness(b) - nameLikeness(a))[0]
  const headed = (among: Column[]) =>
    NAME_HINTS.flatMap((hint) =>
      among.filter(({ hints }) => hints.has(hint) && !hints.has('other') && !namesPhone(hints)),
    )
  // A column that is empty in the first rows may fill further down.
  return headed(textual)[0] ?? headed(columns.filter(({ values }) => values.length === 0))[0]
}

/** Names differ from row to row, unlike a city or a status, and are longer than a state's code. */
function nameLikeness({ values }: Column): number {
  const names = new Set(values.filter((value) => value.length > 2 && !/\d/.test(value)))
  return Math.round(Math.log2(1 + names.size))
}
