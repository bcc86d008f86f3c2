// What is remembered of a buyer's chat, so that the relay knows when to stay silent. It holds no text.
import { DAY, HOUR, MINUTE } from '../time/duration.ts'
import type { Question } from './question.ts'

export interface Chat {
  /** When a person from the store last wrote. */
  personAt?: number
  /** The latest answers, each with the hash of the reply that asked. */
  answers?: { to: string; question: Question; at: number }[]
}

/** A question that took longer to reach us is left for a person. */
export const OLDEST_QUESTION = HOUR
const LEFT_TO_A_PERSON = 12 * HOUR
const SAME_QUESTION = 10 * MINUTE
const ANSWERS_A_DAY = 3
/** More than a day's, as an edit can bring an old question back. */
const REMEMBERED_ANSWERS = 10

/** The limits keep two bots from answering each other for ever. */
export function mayAnswer({ personAt, answers = [] }: Chat, to: string, question: Question, now: number): boolean {
  // A time far ahead was noted under a wrong clock.
  const isWithin = (span: number, at: number) => Math.abs(now - at) < span
  if (personAt !== undefined && isWithin(LEFT_TO_A_PERSON, personAt)) return false
  if (answers.some((answer) => answer.to === to)) return false
  if (answers.some((answer) => answer.question === question && isWithin(SAME_QUESTION, answer.at))) return false
  return answers.filter(({ at }) => isWithin(DAY, at)).length < ANSWERS_A_DAY
}

export const withAnswer = (chat: Chat, to: string, question: Question, at: number): Chat => ({
  ...chat,
  answers: [...(chat.answers ?? []), { to, question, at }].slice(-REMEMBERED_ANSWERS),
})
