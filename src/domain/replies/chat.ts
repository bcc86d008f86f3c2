// What is remembered of a buyer's chat, so that the relay knows when to stay silent. It holds no text.
import { DAY, HOUR, MINUTE } from '../time/duration.ts'
import type { Question } from './question.ts'

export interface Asked {
  /** A hash of the reply's id. */
  id: string
  question: Question
  at: number
}

export interface Chat {
  /** When a person from the store last wrote. */
  personAt?: number
  /** The latest questions that were answered, each with the time of its answer. */
  answers?: Asked[]
}

/** A question that took longer to reach us is left for a person. */
const OLDEST_QUESTION = HOUR
const LEFT_TO_A_PERSON = 12 * HOUR
const SAME_QUESTION = 10 * MINUTE
const ANSWERS_A_DAY = 3
/** More than a day's, as an edit can bring an old question back. */
const REMEMBERED_ANSWERS = 10

/** The limits keep two bots from answering each other for ever. */
export function mayAnswer({ personAt = -Infinity, answers = [] }: Chat, { id, question, at }: Asked, now: number) {
  // Both ways, as a time far ahead was noted under a wrong clock.
  const isWithin = (span: number, time: number) => Math.abs(now - time) < span
  const today = answers.filter((answer) => isWithin(DAY, answer.at))
  if (now - at > OLDEST_QUESTION || isWithin(LEFT_TO_A_PERSON, personAt)) return false
  if (today.some((answer) => answer.question === question && at - answer.at < SAME_QUESTION)) return false
  return today.length < ANSWERS_A_DAY && !answers.some((answer) => answer.id === id)
}

export const withAnswer = (chat: Chat, { id, question }: Asked, now: number): Chat => ({
  ...chat,
  answers: [...(chat.answers ?? []), { id, question, at: now }].slice(-REMEMBERED_ANSWERS),
})
