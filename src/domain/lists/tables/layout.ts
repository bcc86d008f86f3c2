import { type ConsentColumn, consentColumn, refusesMarketing } from '../consent.ts'
import type { Reading, Row } from '../row.ts'
import { chosen } from './choice.ts'
import { type Column, isConstant } from './columns.ts'
import { namesOther, namesPhone, wordsOf } from './headings.ts'
import { chooseNames, holdsNames, type NameColumns } from './name-columns.ts'
import { choosePhones, locate, measurePhones, type PhoneColumn } from './phone-columns.ts'

/** Where a contact is in a row: somewhere in the cells `from` to `to`. */
export type Layout = { from: number; to: number; phones: PhoneColumn[]; names: NameColumns[]; consent: ConsentColumn[] }

/** One layout, or one for each of several lists that stand side by side. */
export function findLayouts(columns: Column[], body: Row[], reading: Reading): Layout[] {
  const starts = chosen(reading.choice.phone, columns) ? [0] : startsOfLists(columns, body, reading)
  return starts.map((from, place) => {
    const to = starts[place + 1]
    return { from, to: to ?? Number.POSITIVE_INFINITY, ...findRoles(columns.slice(from, to), body, reading) }
  })
}

function findRoles(columns: Column[], body: Row[], { country, choice }: Reading) {
  const picked = chosen(choice.phone, columns)
  const phones =
    picked?.map((column) => ({ ...column, at: locate(column, columns) })) ??
    choosePhones(measurePhones(columns, body, country))
  // An empty "Aceita WhatsApp" passes for a phone too, and may fill further down.
  const others = columns.filter(
    ({ index, values }) => values.length === 0 || !phones.some((phone) => phone.index === index),
  )
  const consent = chosen(choice.consent, columns)?.map(asConsent) ?? findConsent(others)
  const isAsked = ({ index }: Column) => consent.some((each) => each.index === index && each.asks !== 'remarks')
  const headingsMislead = isHeaderless(columns) || phones[0]?.hints.has('name') === true
  const names =
    chosen(choice.name, columns)?.map(({ index }) => [index]) ??
    chooseNames(
      others.filter((column) => !isAsked(column)),
      headingsMislead,
    )
  return { phones: phones.map(({ at }) => at), names, consent }
}

const isHeaderless = (columns: Column[]) => columns.every(({ heading }) => heading === '')

const findConsent = (columns: Column[]): ConsentColumn[] =>
  columns.flatMap(({ index, heading }) => consentColumn(index, heading) ?? [])

/** A column that the user calls the consent is one, whatever its heading. */
function asConsent({ index, heading }: Column): ConsentColumn {
  return { index, asks: consentColumn(index, heading)?.asks === 'refuses' ? 'refuses' : 'accepts', aboutEmail: false }
}

/** The consent columns worth naming: a column of remarks is one only if it holds a refusal. */
export const tellingConsent = ({ consent }: Layout, body: Row[]): ConsentColumn[] =>
  consent.filter((column) => column.asks !== 'remarks' || body.some(({ cells }) => refusesMarketing(cells, [column])))

/** Lists side by side repeat a name and a phone: under the same headings, under none, or across an empty column. */
function startsOfLists(columns: Column[], body: Row[], { country }: Reading): number[] {
  const headerless = isHeaderless(columns)
  const phones = measurePhones(columns, body, country).filter((column) =>
    headerless
      ? column.valid > 0.5 && column.convincing > 0.5 && column.mobile > 0.5 && !isConstant(column)
      : namesPhone(column.hints) && !namesOther(column.hints),
  )
  const [firstPhone] = phones
  if (!firstPhone || phones.length < 2) return [0]
  const isName = (column: Column) => (headerless ? holdsNames(column) : chooseNames([column], false).length > 0)
  const names = columns.filter(isName)
  const [firstName] = names
  const opener = firstName && firstName.index < firstPhone.index ? firstName : firstPhone
  const followsGap = ({ index }: Column) =>
    columns[index - 1]?.heading === '' && columns[index - 1]?.values.length === 0
  const repeats = (column: Column) => wordsOf(column.heading).join() === wordsOf(opener.heading).join()

  const isWhole = (from: number, to: number) => {
    const isWithin = ({ index }: Column) => index >= from && index < to
    return phones.some(isWithin) && (names.some(isWithin) || (headerless && !firstName))
  }
  const starts = [0]
  for (const column of opener === firstName ? names : phones) {
    const { index } = column
    const opensAnother = (repeats(column) || followsGap(column)) && isWhole(starts.at(-1) ?? 0, index)
    if (opensAnother && isWhole(index, columns.length)) starts.push(index)
  }
  if (starts.length > 1) return starts
  // One of the lists may have no names, or have them on the other side.
  const hasPhoneBefore = (gap: Column) => (later: Column) =>
    later.index >= gap.index && phones.some(({ index, heading }) => index < gap.index && heading === later.heading)
  const afterGaps = headerless ? [] : columns.filter((column) => column.heading && followsGap(column))
  return [0, ...afterGaps.filter((column) => phones.some(hasPhoneBefore(column))).map(({ index }) => index)]
}
