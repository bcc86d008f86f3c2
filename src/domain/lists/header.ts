import type { Country } from '../phones/clean.ts'
import { readEntry } from './entry.ts'
import { isLongNumber, isRuined } from './number.ts'
import { filled, type Row } from './row.ts'

/** The words a column's heading may hold, by what they suggest. One heading can suggest several things. */
const WORDS = {
  mobile: 'mobile cell cellphone cel celular celulares movel movil whatsapp whats wpp zap wa',
  phone: 'phone telephone phonenumber tel telefone telefono fone msisdn',
  landline: 'landline fixo residencial comercial',
  number: 'number numero num nro',
  areaCode: 'ddd area',
  countryCode: 'ddi country pais',
  name: 'name fullname firstname nome nombre',
  person: 'person pessoa cliente client customer comprador buyer destinatario apelido responsavel',
  contact: 'contact contato contacto',
  other: `order pedido cpf cnpj rg documento document id codigo code cod sku cep zip nota nf invoice tracking rastreio
    card cartao account conta data date email mail valor total fax endereco address rua street cidade city produto
    product loja store empresa company last sobrenome mae status tipo type`,
}
export type Hint = keyof typeof WORDS

const HINTS = new Map(
  Object.entries(WORDS).flatMap(([hint, words]) => words.split(/\s+/).map((word) => [word, hint as Hint] as const)),
)
const FILLERS = new Set(['de', 'do', 'da', 'com', 'of', 'full', 'completo', 'first', 'primeiro'])
const DENIALS = new Set(['sem', 'nao', 'without'])
/** The score of a plain phone heading, or of a wordy one beside another heading. */
const SURE_HEADER = 3

function wordsOf(heading: string): string[] {
  const spaced = heading.replace(/(?<=[a-z])(?=[A-Z][a-z]{3})/g, ' ')
  const words =
    spaced
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z]+/g) ?? []
  return words.filter((word) => !FILLERS.has(word))
}

const hintOf = (word: string) => HINTS.get(word) ?? HINTS.get(word.replace(/s$/, ''))

export function hintsOf(heading: string): Set<Hint> {
  const words = wordsOf(heading)
  const denied = words.some((word) => DENIALS.has(word)) || /^no /i.test(heading)
  const hints = new Set(denied ? [] : words.flatMap((word) => hintOf(word) ?? []))
  // The "code" of "Mobile with area code" is not another kind of number.
  if (namesPhone(hints) && (hints.has('areaCode') || hints.has('countryCode'))) hints.delete('other')
  return hints
}

export const namesPhone = (hints: Set<Hint>) => hints.has('mobile') || hints.has('phone') || hints.has('landline')

/** The row that reads most like a header, if any does. Two phones may stand above it, as in a letterhead. */
export function findHeader(sample: Row[], country: Country): Row | undefined {
  let header: Row | undefined
  let best = 0
  let rowsWithPhones = 0
  for (const row of sample) {
    if (holdsPhone(row, country) && ++rowsWithPhones > 2) break
    const score = headerScore(filled(row.cells))
    // Below a phone or beside a number, a heading word is more likely part of a contact.
    const isDoubtful = rowsWithPhones > 0 || row.cells.some((cell) => /^\d+$/.test(cell))
    if (score > best && (!isDoubtful || score >= SURE_HEADER)) [header, best] = [row, score]
  }
  return header
}

export function holdsPhone({ row, cells }: Row, country: Country): boolean {
  return filled(cells).some((cell) => isRuined(cell) || 'number' in readEntry(row, cell, country))
}

/** True of a lone heading such as "CPF", whose numbers are no phones however they look. */
export function namesSomethingElse({ cells }: Row): boolean {
  const hints = hintsOf(cells.join(' '))
  return hints.has('other') && hints.size === (hints.has('number') ? 2 : 1)
}

function headerScore(cells: string[]): number {
  if (cells.some((cell) => isLongNumber(cell) || /\d{4}[ -]?\d{4}/.test(cell))) return 0
  const score = cells.reduce((sum, cell) => sum + headingScore(cell), 0)
  // A title and a header may use the same word; the header is the wider.
  return score && score + cells.length / 100
}

function headingScore(cell: string): number {
  const hints = hintsOf(cell)
  const isPlain = hints.size > 0 && wordsOf(cell).every(hintOf)
  return (namesPhone(hints) ? 2 : 0) + (isPlain ? 1 : 0)
}
