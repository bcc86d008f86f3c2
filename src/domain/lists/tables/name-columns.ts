import { countDigits } from '../../phones/written.ts'
import { filled, hasLetter, share } from '../row.ts'
import type { Column } from './columns.ts'
import { type Hint, namesOther, namesPhone, wordsOf } from './headings.ts'

/** The columns that make one name: a whole name, or its parts in the order that they are said. */
export type NameColumns = number[]

const NAME_HINTS = ['name', 'buyer', 'shipping', 'person', 'contact'] as const
const OWNERS = ['billing', 'shipping'] as const

/** The best name comes first; a later one serves a row that leaves it empty. */
export function chooseNames(columns: Column[], byContents: boolean): NameColumns[] {
  const textual = columns.filter(holdsNames)
  if (byContents) {
    const [best] = textual.sort((a, b) => nameLikeness(b) - nameLikeness(a))
    return best ? [[best.index]] : []
  }
  // A column that is empty in the first rows may fill further down.
  const usable = columns.filter((column) => isAboutName(column) && (holdsNames(column) || column.values.length === 0))
  const ranked = usable.filter((column) => partOf(column) === 'first' || partOf(column) === 'whole').sort(byRank)
  // A nickname or a "Contato" is no fallback for a name.
  const names = ranked.filter(({ hints }, place) => place === 0 || hints.has('name'))
  return names.map((name) => [name, ...restOf(name, usable)].map(({ index }) => index))
}

export function nameAt(cells: string[], names: NameColumns[]): string {
  for (const columns of names) {
    const parts = filled(columns.map((index) => cells[index] ?? ''))
    // Forms get "Ana Modelo" as the first name, and "Modelo" again as the last.
    const name = parts.reduce((whole, part) => (endsWith(whole, part) ? whole : `${whole} ${part}`), '')
    if (name) return name
  }
  return ''
}

export const holdsNames = ({ values }: Column): boolean => share(values, isName) >= 0.5

const endsWith = (whole: string, part: string) => whole.toLowerCase().endsWith(` ${part.toLowerCase()}`)

const isName = (value: string) => hasLetter(value) && !/@|:\/\//.test(value) && countDigits(value) < value.length / 2

function isAboutName({ hints, heading }: Column): boolean {
  if (namesOther(hints) || namesPhone(hints)) return false
  if (hints.has('name') || hints.has('surname')) return true
  if (hints.has('shipping')) return /destinat|recipient/i.test(heading)
  return NAME_HINTS.some((hint) => hints.has(hint)) && !hints.has('last') && !hints.has('first')
}

function partOf({ hints, heading }: Column): 'whole' | 'first' | 'middle' | 'last' {
  if (hints.has('middle')) return 'middle'
  if (!hints.has('last') && !hints.has('surname')) return hints.has('first') ? 'first' : 'whole'
  // "Nome e sobrenome", "First and last name".
  return hints.has('first') || (hints.has('surname') && /^(?:nome|nombre|name)$/.test(wordsOf(heading)[0] ?? ''))
    ? 'whole'
    : 'last'
}

/** The middle and last names that go with a first one. A plain "Nome" beside a "Sobrenome" is a first name too. */
function restOf(name: Column, columns: Column[]): Column[] {
  const sameOwner = columns.filter(({ hints }) => OWNERS.every((owner) => hints.has(owner) === name.hints.has(owner)))
  const isWhole = sameOwner.some((column) => partOf(column) === 'first') || /complet|full/i.test(name.heading)
  if (partOf(name) === 'whole' && isWhole) return []
  return (['middle', 'last'] as const).flatMap((part) => sameOwner.find((column) => partOf(column) === part) ?? [])
}

function byRank(a: Column, b: Column): number {
  const rank = (column: Column) => {
    const has = (hint: Hint) => column.hints.has(hint)
    const isExactly = (hint: Hint) => has(hint) && wordsOf(column.heading).length === 1
    const reasons = [
      column.values.length > 0,
      !has('shipping'),
      has('name') && has('buyer'),
      isExactly('name') || partOf(column) === 'first' || /complet|full/i.test(column.heading),
      isExactly('buyer'),
      has('name'),
      partOf(column) === 'whole',
      has('buyer'),
      has('person'),
    ]
    return reasons.reduce((sum, holds) => sum * 2 + Number(holds), 0)
  }
  return rank(b) - rank(a)
}

/** Names differ from row to row, unlike a city or a status, and are longer than a state's code. */
function nameLikeness({ values }: Column): number {
  const names = new Set(values.filter((value) => value.length > 2 && !/\d/.test(value)))
  return Math.round(Math.log2(1 + names.size))
}
