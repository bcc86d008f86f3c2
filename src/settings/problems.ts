import type { Locale } from '../domain/texts/locale.ts'
import { en } from './words/en.ts'
import { ptBR } from './words/pt-br.ts'

/** What can be wrong with a setting besides its form, with the values that explain it. */
interface Details {
  empty: object
  off_as_text: { written: string }
  placeholder: { written: string; variable: string }
  numbered_placeholder: { written: string }
  unknown_variable: { written: string; variable: string }
  bad_liquid: { cause: string }
  curly_in_liquid: object
  bad_condition: object
  template_fails: { cause: string }
  cut_at_hash: { lost: string }
  written_line_break: { written: string }
  curly_quotes: object
  currency_twice: { written: string }
  garbled: { written: string }
  minutes_not_months: { amount: number }
  secret_prefix: { prefix: string }
  secret_invisible: object
  secret_quoted: object
  unprintable: object
  too_long: { most: number }
  too_many: { most: number }
  sender_without_keys: { sender: string }
  no_name: object
}

export type Problem = { [Code in keyof Details]: { code: Code } & Details[Code] }[keyof Details]
export type ProblemWords = { [Code in keyof Details]: (details: Details[Code]) => string }

/** A problem at a place in a store's keys, or in the file. */
export interface Slip {
  path: PropertyKey[]
  problem: Problem
}

/** Something that the relay starts with, though it is hardly what was meant. */
export interface Warning {
  /** Null for what every store inherits. */
  store: string | null
  /** A key's path, or a variable. */
  path: string
  line?: number
  problem: Problem
}

const WORDS: Record<Locale, ProblemWords> = { en, 'pt-BR': ptBR }

export const describeProblem = (problem: Problem, locale: Locale = 'en'): string =>
  (WORDS[locale][problem.code] as (details: Problem) => string)(problem)

export const describeWarning = ({ path, line, problem }: Warning, locale: Locale = 'en'): string =>
  `${path}${line ? ` (${locale === 'en' ? 'line' : 'linha'} ${line})` : ''}: ${describeProblem(problem, locale)}`
