// vCard 2.1, 3.0 and 4.0, as phones export them. Only the name and the phones are read.
import { Buffer } from 'node:buffer'
import { type Country, cleanPhone } from '../../phones/clean.ts'
import { decodeText } from '../decode.ts'
import { isLandline, skip } from '../number.ts'
import { filled, hasLetter, LONGEST_CELL, type Outcome } from '../row.ts'

const LINE = /([^\r\n]*)(?:\r\n?|\n|$)/g
const PROPERTY = /^(?:[\w-]+\.)?(BEGIN|END|FN|N|ORG|TEL)(;[^:]*)?:(.*)$/is
const QUOTED_PRINTABLE = /^[^:]*quoted-printable/i
const LONGEST_PROPERTY = 2000

type Card = { row: number; names: Partial<Record<string, string>>; phones: { written: string; rank: number }[] }

export const isVcard = (text: string): boolean => /^\s*BEGIN:VCARD/i.test(text)

/** A contact for each card, under the number of its first line. A card that is cut short still counts. */
export function* readVcards(text: string, country: Country): Iterable<Outcome> {
  let card: Card | undefined
  for (const { row, line } of unfolded(text)) {
    const [, written = '', parameters = '', raw = ''] = PROPERTY.exec(line.trim()) ?? []
    const property = written.toUpperCase()
    if (property === 'BEGIN' || property === 'END') {
      if (card) yield contactOf(card, country)
      card = property === 'BEGIN' ? { row, names: {}, phones: [] } : undefined
    } else if (card && property) {
      const value = (QUOTED_PRINTABLE.test(parameters) ? decodeQuoted(raw) : raw).slice(0, LONGEST_CELL)
      if (property !== 'TEL') card.names[property] ||= value
      else if (!/fax|pager/i.test(parameters)) card.phones.push(phoneOf(value, parameters))
    }
  }
  if (card) yield contactOf(card, country)
}

/** A line goes on in the next if that is indented or, in quoted-printable, after a final `=`. */
function* unfolded(text: string): Iterable<{ row: number; line: string }> {
  let [row, held, isQuoted] = [0, { row: 1, line: '' }, false]
  let breaksSoftly = false
  for (const [, line = ''] of text.matchAll(LINE)) {
    row++
    if (breaksSoftly || /^[ \t]/.test(line)) {
      if (held.line.length < LONGEST_PROPERTY)
        held.line = breaksSoftly ? held.line.slice(0, -1) + line : held.line + line.slice(1)
    } else {
      yield held
      held = { row, line: line.slice(0, LONGEST_PROPERTY) }
      isQuoted = QUOTED_PRINTABLE.test(held.line)
    }
    breaksSoftly = isQuoted && line.endsWith('=')
  }
  yield held
}

function decodeQuoted(text: string): string {
  const bytes = text.replace(/=([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
  return decodeText(Buffer.from(bytes, 'latin1'))
}

/** A card shared from WhatsApp names the account itself. */
function phoneOf(value: string, parameters: string): Card['phones'][number] {
  const account = /waid=(\d+)/i.exec(parameters)?.[1]
  const rank = (account ? 4 : 0) + (/cell|iphone/i.test(parameters) ? 2 : 0) + (/pref/i.test(parameters) ? 1 : 0)
  return { written: account ? `+${account}` : value.replace(/;.*/, ''), rank }
}

function contactOf({ row, names, phones }: Card, country: Country): Outcome {
  const name = nameOf(names)
  const ranked = phones.sort((a, b) => b.rank - a.rank)
  const numbers = ranked.flatMap(({ written }) => cleanPhone(written, country) ?? [])
  const number = numbers.find((each) => !isLandline(each)) ?? numbers[0]
  if (number) return { row, number, name }
  const written = ranked[0]?.written ?? ''
  return { ...skip(row, written, country), value: filled([name, written]).join(' | ') }
}

function nameOf({ FN = '', N = '', ORG = '' }: Card['names']): string {
  const [family = '', given = '', middle = ''] = N.split(/(?<!\\);/)
  const name = [FN, filled([given, middle, family]).join(' '), ORG.replace(/;+$/, '')].find(hasLetter) ?? ''
  return name.replace(/\\(.)/g, (_, escaped: string) => (/n/i.test(escaped) ? ' ' : escaped))
}
