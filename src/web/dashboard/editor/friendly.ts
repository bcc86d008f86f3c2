// In the editor a variable is its name in brackets, such as [primeiro nome]. What is saved is Liquid.
import type { Kind } from '../../../domain/messages/kinds.ts'
import type { Rules } from '../../../domain/messages/rules.ts'
import type { Case } from '../../../domain/texts/cases.ts'
import { LOCALES, type Locale } from '../../../domain/texts/locale.ts'
import { sampleVariables, situationsOf } from '../../../domain/texts/preview.ts'
import { VARIABLES, type Variable } from '../../../domain/texts/template.ts'
import { variableNames } from './words/variables.ts'

const plain = (name: string) => name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim()

const BY_NAME = new Map(
  LOCALES.flatMap((locale) => VARIABLES.map((variable) => [plain(variableNames[locale][variable]), variable] as const)),
)

export const tagOf = (variable: Variable, locale: Locale): string => `[${variableNames[locale][variable]}]`

export const toFriendly = (liquid: string, locale: Locale): string =>
  liquid.replace(/\{\{ *(\w+) *\}\}/g, (written, name: string) => {
    const variable = VARIABLES.find((one) => one === name)
    return variable ? tagOf(variable, locale) : written
  })

/** Brackets inside Liquid's own braces are left alone. */
export const toLiquid = (friendly: string): string =>
  friendly
    .replace(/\r\n?/g, '\n')
    .replace(/\{[{%][^{}]*\}|\[([^[\]\n]{1,40})\]/g, (written, name: string = '') => {
      const variable = BY_NAME.get(plain(name))
      return variable ? `{{ ${variable} }}` : written
    })
    .trim()

// These serve conditions, or hold a gateway's raw words: they would read badly in a message.
const NOT_OFFERED: Variable[] = ['total_value', 'tracking_changed', 'payment_method', 'paid_orders', 'reason']

/** The variables that have a value in a kind's message, or in one case of it. */
export function offeredIn(kind: Kind, rules: Rules, only?: Case): Variable[] {
  const samples = (only ? [only] : situationsOf(kind)).map((situation) => sampleVariables(kind, situation, rules, 0))
  return VARIABLES.filter((name) => !NOT_OFFERED.includes(name) && samples.some((sample) => sample[name]))
}
