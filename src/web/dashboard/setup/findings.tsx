import type { Context } from 'hono'
import type { Finding } from '../../../domain/setup.ts'
import type { Locale } from '../../../domain/texts/locale.ts'
import type { Refused } from '../../../engine/stores/refusal.ts'
import { Badge } from '../parts/blocks.tsx'
import { type Dashboard, useView, useWords, viewOf, wordsFor } from '../view.ts'
import { checkWords } from './words/connection.ts'
import { refusalWords } from './words/secrets.ts'

export const TONES = { ok: 'good', warn: 'warn', fail: 'bad' } as const

const FIX_PATHS = { connect: '/setup/address', pair: '/pairing', secrets: '/secrets' }

export const sentenceOf = ({ text }: Finding, locale: Locale): string =>
  `${text[locale].replace(/^(?!http)[a-z](?![a-z]*_)/, (letter) => letter.toUpperCase())}.`

/** The words for a finding or a refusal, beside the field that it names or else beside `field`. */
export function errorsOf(c: Context<Dashboard>, field: string, cause: Finding | Refused): Record<string, string> {
  if (!('refusal' in cause)) return { [field]: sentenceOf(cause, viewOf(c).locale) }
  const words = wordsFor(c, refusalWords)
  return { [cause.refusal.field ?? field]: words[cause.refusal.code] ?? words.bad_value }
}

export const Fault = ({ text }: { text?: string }) =>
  text ? (
    <p class="notice bad foreign" role="alert">
      {text}
    </p>
  ) : null

export function Findings({ findings }: { findings: Finding[] }) {
  const [{ locale, base, path }, words] = [useView(), useWords(checkWords)]
  return (
    <div class="card">
      <ul class="findings">
        {findings.map((finding) => {
          const { verdict, topic, fix } = finding
          return (
            <li>
              <div class="spread">
                <strong>{words.topics[topic]}</strong>
                <Badge tone={TONES[verdict]}>{words.verdicts[verdict]}</Badge>
              </div>
              <p class="muted foreign">{sentenceOf(finding, locale)}</p>
              {fix && path !== base + FIX_PATHS[fix] && (
                <a class="button small" href={base + FIX_PATHS[fix]}>
                  {words.fixes[fix]}
                </a>
              )}
            </li>
          )
        })}
      </ul>
    </div>
  )
}
