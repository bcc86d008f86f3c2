import { defaultText } from '../texts/defaults/index.ts'
import type { Locale } from '../texts/locale.ts'
import { type Condition, compileTemplate, type Template } from '../texts/template.ts'
import type { QuietHours } from '../time/quiet-hours.ts'
import type { Kind } from './kinds.ts'

/** One message of a kind's sequence. What it leaves out comes from the kind. */
export interface Step {
  text?: Template
  delay?: number
  expires?: number
  when?: Condition
  /** The address of a picture, of which the text is the caption. */
  image?: string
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

const compiled = new Map<string, Template | undefined>()

function defaultTemplate(kind: Kind, locale: Locale): Template | undefined {
  const key = `${kind} ${locale}`
  if (!compiled.has(key)) {
    const text = defaultText(kind, locale)
    compiled.set(key, text === undefined ? undefined : compileTemplate(text))
  }
  return compiled.get(key)
}

/** The steps that a kind sends, each with its text; none when the kind is off. */
export function stepsOf(kind: Kind, rules: Rules): (Step & { text: Template })[] {
  const hasDefault = kind !== 'review_request' || rules.reviewUrl !== null
  return (rules.messages[kind] ?? [{}]).flatMap((step) => {
    const text = step.text ?? (hasDefault ? defaultTemplate(kind, rules.locale) : undefined)
    return text ? [{ ...step, text }] : []
  })
}

/** Where each of a kind's steps stands after some were added or removed; null for one that is gone. */
export function newPlaces(before: Step[], after: Step[]): (number | null)[] {
  if (before.length === after.length) return before.map((_, place) => place)
  const places: (number | null)[] = before.map(() => null)
  const sameText = (a: Step, b: Step) => a.text?.source === b.text?.source
  const sameDelay = (a: Step, b: Step) => a.delay === b.delay
  // The surest likeness first. A step that is like no other has been rewritten where it stood.
  const likenesses = [(a: Step, b: Step) => sameText(a, b) && sameDelay(a, b), sameText, sameDelay, null]
  for (const isLike of likenesses) {
    for (const [old, step] of before.entries()) {
      const place = after.findIndex((one, at) => !places.includes(at) && (isLike ? isLike(step, one) : at === old))
      if (places[old] === null && place >= 0) places[old] = place
    }
  }
  return places
}
