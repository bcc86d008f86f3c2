import { createHash } from 'node:crypto'
import { EDITABLE_KINDS, type Kind } from '../../../domain/messages/kinds.ts'
import { type Rules, stepsOf } from '../../../domain/messages/rules.ts'
import type { Locale } from '../../../domain/texts/locale.ts'
import { PHRASES } from './phrases.ts'

/** A text with all else that its templates are made from. It is kept while a newer one awaits review. */
export interface Wording {
  kind: Kind
  source: string
  locale: Locale
  /** The only values that are ever written into a template. */
  constants: { store_name: string | null; review_url: string | null }
}

export type TextRules = Pick<Rules, 'name' | 'locale' | 'reviewUrl'>

/** They go as free text, so Meta need not review them. */
const WITHOUT_TEMPLATE: Kind[] = [
  'pix_code',
  'boleto_line',
  'order_answer',
  'opt_out_confirmation',
  'opt_in_confirmation',
  'staff_message',
]

export const needsTemplate = (kind: Kind): boolean => !WITHOUT_TEMPLATE.includes(kind)

export const hashOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 12)

export const wordingOf = (kind: Kind, source: string, { name, locale, reviewUrl }: TextRules): Wording => ({
  kind,
  source,
  locale,
  constants: { store_name: name, review_url: source.includes('review_url') ? reviewUrl : null },
})

/** What a test message says to a phone that has not written lately. */
export const testWording = (rules: TextRules): Wording => wordingOf('test_message', PHRASES[rules.locale].test, rules)

/** A step's place among the settings. */
export const placeOf = (kind: Kind, step: number): string => `${kind} ${step}`

/** The settings' texts that need templates, by their places. */
export function wordingsOf(rules: Rules): [string, Wording][] {
  return EDITABLE_KINDS.filter(needsTemplate).flatMap((kind) =>
    stepsOf(kind, rules).map(({ text }, step): [string, Wording] => [
      placeOf(kind, step),
      wordingOf(kind, text.source, rules),
    ]),
  )
}
