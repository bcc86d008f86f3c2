// A kind's steps as its form holds them, between the settings and what was typed.
import { createHash } from 'node:crypto'
import type { Kind } from '../../../domain/messages/kinds.ts'
import { stepsOf } from '../../../domain/messages/rules.ts'
import { type Case, casesOf, joinCases, splitCases } from '../../../domain/texts/cases.ts'
import { MOST_STEPS } from '../../../settings/bounds.ts'
import type { StoreSettings } from '../../../settings/settings.ts'
import { type WrittenStep, writeSteps } from '../../../settings/write.ts'
import { type Choices, readCondition, writeCondition } from './conditions.ts'
import { toFriendly, toLiquid } from './friendly.ts'
import { starterText } from './words/kinds.ts'

export interface DraftStep extends Choices {
  /** With friendly variables. A text that is the same in every case, or is free Liquid, has only `usual`. */
  texts: [Case, string][]
  /** The case whose tab is open. */
  shown: string
  delay: string
  expires: string
  image: string
  /** A condition that the choices cannot express. */
  when: string
}

export const fieldName = (place: number, key: keyof DraftStep | Case | 'phone') => `step${place}-${key}`

/** Changes when someone else edits the kind. */
export const stampOf = (kind: Kind, { messages }: StoreSettings): string =>
  createHash('sha256')
    .update(JSON.stringify(writeSteps(messages[kind])))
    .digest('hex')
    .slice(0, 16)

const defaultOf = (kind: Kind, settings: StoreSettings) => stepsOf(kind, { ...settings, messages: {} })[0]?.text.source

export function draftOf(kind: Kind, step: WrittenStep, settings: StoreSettings): DraftStep {
  const { text = defaultOf(kind, settings) ?? starterText(kind, settings.locale), when = '' } = step
  const cases = splitCases(kind, text) ?? { usual: text }
  const choices = readCondition(kind, when)
  return {
    texts: casesOf(kind).flatMap((name) => {
      const liquid = cases[name]
      return liquid === undefined ? [] : [[name, toFriendly(liquid, settings.locale)] satisfies [Case, string]]
    }),
    shown: '',
    delay: step.delay ?? '',
    expires: step.expires ?? '',
    image: step.image ?? '',
    when: choices ? '' : when,
    ...(choices ?? { payment: '', least: '', buyer: '' }),
  }
}

export function readDraft(kind: Kind, typed: Record<string, string>): DraftStep[] {
  const places = [...Array(MOST_STEPS).keys()].filter((place) => place === 0 || fieldName(place, 'usual') in typed)
  return places.map((place) => {
    const field = (key: keyof DraftStep | Case) => typed[fieldName(place, key)]?.trim() ?? ''
    const cases = casesOf(kind).filter((name) => name === 'usual' || fieldName(place, name) in typed)
    return {
      texts: cases.map((name) => [name, field(name)]),
      shown: field('shown'),
      delay: field('delay'),
      expires: field('expires'),
      image: field('image'),
      when: field('when'),
      payment: field('payment'),
      least: field('least'),
      buyer: field('buyer'),
    }
  })
}

export const liquidOf = (kind: Kind, { texts }: DraftStep): string =>
  joinCases(kind, { usual: '', ...Object.fromEntries(texts.map(([name, text]) => [name, toLiquid(text)])) })

/** A text that is still the default is left out, so that it follows the locale and later releases. */
export function writeDraft(kind: Kind, step: DraftStep, settings: StoreSettings): WrittenStep {
  const { delay, expires, image } = step
  const text = liquidOf(kind, step)
  const keys = {
    delay,
    expires,
    when: step.when || writeCondition(step),
    image,
    text: text === defaultOf(kind, settings) ? '' : text,
  }
  return Object.fromEntries(Object.entries(keys).filter(([, value]) => value))
}
