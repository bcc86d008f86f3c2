import { anyOf } from './phrases.ts'
import * as signs from './vocabulary/warnings.ts'

const threatens = anyOf(signs.threat)
const blocksSomethingElse = anyOf(signs.notAThreat)
const isNotTheBuyer = anyOf(signs.notTheBuyer)
const tellsOfMistake = anyOf(signs.mistake)
const isBuyersMistake = anyOf(signs.buyersMistake)

/** Replies that ask for nothing, yet mean that writing again puts the store's number at risk. */
export function warningIn(words: string[]): 'wrong_number' | 'threat' | null {
  if (threatens(words) && !blocksSomethingElse(words)) return 'threat'
  return isNotTheBuyer(words) || (tellsOfMistake(words) && !isBuyersMistake(words)) ? 'wrong_number' : null
}
