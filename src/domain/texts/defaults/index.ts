import type { Kind, WrittenKind } from '../../messages/kinds.ts'
import { type Cases, joinCases } from '../cases.ts'
import type { Locale } from '../locale.ts'
import { en } from './en.ts'
import { ptBR } from './pt-br.ts'

/** An offer is the store's own to write, so `upsell` and `win_back` have no default. */
export type DefaultTexts = Record<Exclude<Kind, WrittenKind | 'upsell' | 'win_back'>, string | Cases>

const TEXTS: Record<Locale, Partial<Record<Kind, string | Cases>>> = { 'pt-BR': ptBR, en }

export function defaultText(kind: Kind, locale: Locale): string | undefined {
  const text = TEXTS[locale][kind]
  return typeof text === 'object' ? joinCases(kind, text) : text
}
