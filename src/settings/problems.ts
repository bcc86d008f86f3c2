import type { Locale } from '../domain/texts/locale.ts'

/** What can be wrong with a setting besides its form, with the values that explain it. */
interface Details {
  off_as_text: { written: string }
  single_braces: { written: string; variable: string }
  unknown_variable: { written: string; variable: string }
  bad_liquid: { cause: string }
  bad_condition: object
  template_fails: { cause: string }
  too_long: { most: number }
  too_many: { most: number }
  sender_without_keys: { sender: string }
  no_name: object
}

export type Problem = { [Code in keyof Details]: { code: Code } & Details[Code] }[keyof Details]
export type ProblemWords = { [Code in keyof Details]: (details: Details[Code]) => string }

/** Something that the relay starts with, though it is hardly what was meant. */
export interface Warning {
  /** Null for what every store inherits. */
  store: string | null
  /** A key's path, or a variable. */
  path: string
  line?: number
  problem: Problem
}

const en: ProblemWords = {
  off_as_text: ({ written }) => `buyers would get the word "${written}"; write off right after the kind's name`,
  single_braces: ({ written, variable }) => `write {{ ${variable} }} in place of ${written}`,
  unknown_variable: ({ written, variable }) =>
    `the template uses an unknown variable, ${written}; did you mean ${variable}?`,
  bad_liquid: ({ cause }) =>
    `the template is not valid Liquid: ${cause}. Check its {{ }} and {% %} pairs, tags and filters`,
  bad_condition: () => 'expected a condition such as total_value >= 200, with no {{ }} or {% %}',
  template_fails: ({ cause }) => `the template fails on a sample order: ${cause}`,
  too_long: ({ most }) => `it is too long; the limit is ${most} characters`,
  too_many: ({ most }) => `there are too many; the limit is ${most}`,
  sender_without_keys: ({ sender }) => `the store has no keys for ${sender}, so it cannot send through it`,
  no_name: () => "not set, so buyers cannot tell who is writing; set it to the store's name",
}

export const describeProblem = (problem: Problem, _locale: Locale = 'en'): string =>
  (en[problem.code] as (details: Problem) => string)(problem)

export const describeWarning = ({ path, line, problem }: Warning, locale: Locale = 'en'): string =>
  `${path}${line ? ` (${locale === 'en' ? 'line' : 'linha'} ${line})` : ''}: ${describeProblem(problem, locale)}`
