import { anyOf, phrasesOf } from './phrases.ts'
import { familiarWords } from './vocabulary/familiar.ts'
import { needsAPerson, notAboutPaying } from './vocabulary/for-a-person.ts'
import * as signs from './vocabulary/questions.ts'

export type Question = 'status' | 'payment'

/** Room for a name, a product or some slang. */
const MOST_UNKNOWN_WORDS = 2
const BEFORE_A_NOUN = /^([dn]?[oa]s?|d?es[ea]|uma?|de|em|para|the|to)$/

const FAMILIAR = new Set(phrasesOf(familiarWords).flat())
const isForAPerson = anyOf(needsAPerson)
const isNotAboutPaying = anyOf(notAboutPaying)
const namesOwnOrder = anyOf(signs.ownOrder)
const asksStatus = anyOf(signs.statusQuestion)
const namesStatus = anyOf(signs.statusTopic)
const inquires = anyOf(signs.inquiry)
const asksPayment = anyOf(signs.paymentQuestion)
const namesPayment = anyOf(signs.paymentTopic)
const wantsItSent = anyOf(signs.sendRequest)

/** A reply is answered when it is in familiar words, has nothing that needs a person, and asks about a topic. */
export function questionIn(words: string[], hasQuestionMark: boolean): Question | null {
  if (!isUnderstood(words) || isForAPerson(words)) return null
  const aboutPayment = asksPayment(words) || (namesPayment(words) && wantsItSent(words))
  if (aboutPayment && !isNotAboutPaying(words)) return 'payment'
  return asksStatus(words) || (namesStatus(words) && (hasQuestionMark || inquires(words))) ? 'status' : null
}

/** An unknown noun may be what the question is about ("quando sai o sorteio"), unless the buyer names their order. */
function isUnderstood(words: string[]): boolean {
  const isUnknown = (word: string) => !FAMILIAR.has(word) && !/\d/.test(word)
  const hasUnknownNoun = words.some((word, index) => isUnknown(word) && BEFORE_A_NOUN.test(words[index - 1] ?? ''))
  return words.filter(isUnknown).length <= MOST_UNKNOWN_WORDS && (!hasUnknownNoun || namesOwnOrder(words))
}
