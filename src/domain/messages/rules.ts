import { en } from '../texts/defaults/en.ts'
import { ptBR } from '../texts/defaults/pt-br.ts'
import { compileTemplate, type Template } from '../texts/template.ts'
import type { QuietHours } from '../time/quiet-hours.ts'
import type { Kind } from './kinds.ts'

export const LOCALES = ['pt-BR', 'en'] as const
export type Locale = (typeof LOCALES)[number]

/** One message of a kind's sequence. What it leaves out comes from the kind. */
export interface Step {
  text?: Template
  delay?: number
  expires?: number
}

/** The settings that decide which messages an event yields, and their words. */
export interface Rules {
  name: string | null
  locale: Locale
  timezone: string
  quietHours: QuietHours | null
  reviewUrl: string | null
  statuses: Map<string, Kind | 'off'>
  /** An empty sequence is a kind switched off. */
  messages: Partial<Record<Kind, Step[]>>
}

const DEFAULT_TEXTS: Record<Locale, Partial<Record<Kind, string>>> = { 'pt-BR': ptBR, en }
const compiled = new Map<string, Template>()

function defaultTemplate(kind: Kind, locale: Locale): Template | undefined {
  const text = DEFAULT_TEXTS[locale][kind]
  if (text && !compiled.has(text)) compiled.set(text, compileTemplate(text))
  return text ? compiled.get(text) : undefined
}

/** The steps that a kind sends, each with its text; none when the kind is off. */
export function stepsOf(kind: Kind, rules: Rules): (Step & { text: Template })[] {
  const hasDefault = kind !== 'review_request' || rules.reviewUrl !== null
  return (rules.messages[kind] ?? [{}]).flatMap((step) => {
    const text = step.text ?? (hasDefault ? defaultTemplate(kind, rules.locale) : undefined)
    return text ? [{ text, delay: step.delay, expires: step.expires }] : []
  })
}
