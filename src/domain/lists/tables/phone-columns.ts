import { type Country, cleanPhone } from '../../phones/clean.ts'
import { countDigits } from '../../phones/written.ts'
import { phonesIn } from '../entry.ts'
import { isCpf, isLandline, isRuined, unwrap } from '../number.ts'
import { type Row, share } from '../row.ts'
import { type Column, isConstant } from './columns.ts'
import { namesOther, namesPhone } from './headings.ts'

/** Where a phone is: its column, and those of the codes that some tables keep apart. */
export type PhoneColumn = { index: number; areaCode?: number; countryCode?: number }

/** Of a column's numbers, the share that are phones; of those, the shares that are no landline and can be no id. */
export type Measured = Column & { at: PhoneColumn; valid: number; mobile: number; convincing: number }

/** The columns that may hold the buyer's phone, with what their contents show. */
export function measurePhones(columns: Column[], body: Row[], country: Country): Measured[] {
  return columns
    .filter((column) => (namesPhone(column.hints) || !namesOther(column.hints)) && !holdsAreaCodes(column))
    .map((column) => measure(withOwner(column, columns), locate(column, columns), body, country))
}

/** Headings propose, contents decide. The best comes first; a later one serves a row that leaves it empty. */
export function choosePhones(candidates: Measured[]): Measured[] {
  const named = candidates.filter(({ hints }) => namesPhone(hints)).sort((a, b) => namedRank(b) - namedRank(a))
  const own = named.filter(({ hints }) => !namesOther(hints))
  const holdsPhones = ({ valid }: Measured) => valid >= 0.3
  if (own.some(holdsPhones)) return own.filter((column) => column.values.length === 0 || column.values.some(isNumeric))
  const [guess] = candidates
    .filter(({ hints, valid }) => !namesOther(hints) && valid > (named.length > 0 ? 0.5 : 0))
    .sort((a, b) => guessedRank(b) - guessedRank(a))
  // "Telefone da loja" may be the only phone there is, but it never stands in for the buyer's.
  const other = own.length === 0 ? named.find(holdsPhones) : undefined
  const best = other && !(guess && guess.convincing >= 0.5) ? other : guess
  return best ? [best] : own.length > 0 ? own : named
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

export function locate({ index }: Column, columns: Column[]): PhoneColumn {
  const previous = columns.find((column) => column.index === index - 1)
  const followsCodes = previous?.heading === '' && share(previous.values, (value) => /^\(?0?\d\d\)?$/.test(value)) === 1
  const countryCodes = columns.find(({ hints, values }) => hints.has('countryCode') && share(values, isShortCode) > 0.5)
  return {
    index,
    areaCode: followsCodes ? index - 1 : headedAreaCode(index, columns)?.index,
    countryCode: countryCodes?.index,
  }
}

/** Not the "sim", 1 or "Mobile" of a column about the phone. */
const isNumeric = (value: string) => countDigits(value) > 1

const isShortCode = (value: string) => /^\(?\+?\d{1,3}\)?$/.test(value)

const holdsAreaCodes = ({ hints, values }: Column) => hints.has('areaCode') && share(values, isShortCode) > 0.5

/** In `Vendedor;Celular;Cliente;Celular`, only its place says whose a phone is. */
function withOwner(column: Column, columns: Column[]): Column {
  const { index, hints } = column
  const owner = columns.find((each) => each.index === index - 1)?.hints
  const followsThirdParty = owner?.has('thirdParty') && !namesPhone(owner) && !hints.has('buyer')
  const buyerComesLater = columns.some(
    (later, at) => later.index > index && isPerson(later) && columns.slice(at).some((each) => namesPhone(each.hints)),
  )
  return followsThirdParty && buyerComesLater ? { ...column, hints: new Set([...hints, 'thirdParty']) } : column
}

const isPerson = ({ hints }: Column) => (hints.has('buyer') || hints.has('name')) && !namesOther(hints)

/** Where each phone has its own DDD column, the first pair shows on which side it stands. */
function headedAreaCode(index: number, columns: Column[]): Column | undefined {
  const codes = columns.filter(holdsAreaCodes)
  const [before, after] = [codes.findLast((code) => code.index < index), codes.find((code) => code.index > index)]
  const codesLead = columns.find((column) => codes.includes(column) || namesPhone(column.hints)) === codes[0]
  return codesLead ? (before ?? after) : (after ?? before)
}

function measure(column: Column, at: PhoneColumn, body: Row[], country: Country): Measured {
  const written = body.map(({ cells }) => phoneAt(cells, at)).filter((text) => /\d/.test(text))
  const phones = written.flatMap((text) => {
    const number = isRuined(text) ? text : (cleanPhone(text, country) ?? phonesIn(text, country).at(-1))
    return number ? [{ text, number }] : []
  })
  return {
    ...column,
    at,
    valid: phones.length / (written.length || 1),
    mobile: share(phones, ({ number }) => !isLandline(number)),
    // Ids and timestamps of ten digits can pass for old mobiles, and a CPF for a new one.
    convincing: share(phones, ({ text }) => countDigits(text) > 10 && !isCpf(text)),
  }
}

function namedRank(column: Measured): number {
  const { hints, valid, mobile } = column
  // The phone of a delivery may be that of whoever gets the present.
  const reasons = [
    valid >= 0.3,
    mobile >= 0.5,
    !hints.has('shipping'),
    hints.has('mobile'),
    hints.has('buyer'),
    !hints.has('landline'),
    !hints.has('billing'),
    !isConstant(column),
  ]
  return reasons.reduce((rank, holds) => rank * 2 + Number(holds), 0)
}

function guessedRank(column: Measured): number {
  const { hints, valid, mobile, convincing, values } = column
  const heading = hints.has('number') || hints.has('contact') ? 1.2 : 1
  // A phone among words is more likely a remark than the column of phones.
  const wordy = share(values, (value) => /\p{L}{3}/u.test(value))
  return valid * (1 + mobile + convincing) * heading * (isConstant(column) ? 0.9 : 1) * (1 - wordy / 2)
}
