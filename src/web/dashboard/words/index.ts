import type { Locale } from '../../../domain/texts/locale.ts'
import { buyer, consent } from './buyer.ts'
import { errors } from './errors.ts'
import { events } from './events.ts'
import { obstacles, reasons, waits } from './fates.ts'
import { done, frame, login } from './frame.ts'
import { incidents } from './incidents.ts'
import { kinds } from './kinds.ts'
import { messages } from './messages.ts'
import { overview } from './overview.ts'
import { replies } from './replies.ts'
import { retold } from './retold.ts'
import { texts } from './texts.ts'

export const wordsOf = (locale: Locale) => ({
  buyer: buyer[locale],
  consent: consent[locale],
  done: done[locale],
  errors: errors[locale],
  events: events[locale],
  frame: frame[locale],
  incidents: incidents[locale],
  kinds: kinds[locale],
  login: login[locale],
  messages: messages[locale],
  obstacles: obstacles[locale],
  overview: overview[locale],
  reasons: reasons[locale],
  replies: replies[locale],
  retold: retold[locale],
  texts: texts[locale],
  waits: waits[locale],
})

export type Words = ReturnType<typeof wordsOf>

/** One of the core's English sentences in the locale, or as it is if there is no translation. */
export const retell = (sentence: string, words: Words): string =>
  words.retold.find(([pattern]) => pattern.test(sentence))?.[1] ?? sentence
