import { anyOf, phrasesOf } from './phrases.ts'
import { familiarWords } from './vocabulary/familiar.ts'
import { needsAPerson, notAboutPaying } from './vocabulary/for-a-person.ts'
import * as signs from './vocabulary/questions.ts'

export type Question = 'status' | 'payment'

/** Room for a name or a product. More than that, and the reply says something that we do not understand. */
const MOST_UNFAMILIAR_WORDS = 2

const FAMILIAR = new Set(phrasesOf(familiarWords).flat())
const isForAPerson = anyOf(needsAPerson)
const isNotAboutPaying = anyOf(notAboutPaying)
const asksStatus = anyOf(signs.statusQuestion)
const namesStatus = anyOf(signs.statusTopic)
const asksPayment = anyOf(signs.paymentQuestion)
const namesPayment = anyOf(signs.paymentTopic)
const inquires = anyOf(signs.inquiry)
const wantsItSent = anyOf(signs.sendRequest)

/** A reply is answered when it asks, has nothing that needs a person, and is nearly all in familiar words. */
export function questionIn(words: string[], hasQuestionMark: boolean): Question | null {
  const unfamiliar = words.filter((word) => !FAMILIAR.has(word) && !/\d/.test(word))
  if (unfamiliar.length > MOST_UNFAMILIAR_WORDS || isForAPerson(words)) return null

  const aboutPayment = asksPayment(words) || (namesPayment(words) && wantsItSent(words))
  if (aboutPayment && !isNotAboutPaying(words)) return 'payment'
  return asksStatus(words) || (namesStatus(words) && (hasQuestionMark || inquires(words))) ? 'status' : null
}
