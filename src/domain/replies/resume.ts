import { pattern } from './outline.ts'
import { MESSAGES, SEND } from './stop.ts'

const OPENING = '^ (regret | resume){0,2} (want | can){0,2}'
const WRITE = `(${SEND} | receive | bother | bothers)`
const ENDING = 'more? (limit order | myNumber)? regret? $'

const REQUEST = pattern(`${OPENING} resume (${WRITE} ${MESSAGES}? | shipping? ${MESSAGES} | list | myNumber) ${ENDING}
  | ^ regret? want? resume more? regret? $
  | ${OPENING} (want receive | can send | allow (${WRITE} | shipping)?) ${MESSAGES} ${ENDING}
  | ${OPENING} join myNumber? list $
  | regret (want receive | (can | allow) ${WRITE}) ${MESSAGES}? $`)

// With "de novo" these ask to come back. Without it they may be about a parcel or an account.
const REQUEST_IF_AGAIN = pattern(`${OPENING} (want receive | join myNumber? | can (bother | bothers)) $
  | (?<! not | doubt | limit) (want | join | allow) ${MESSAGES} $`)

// A longer reply counts when it ends in the request: "tinha saído, mas quero voltar a receber".
const CLOSING_REQUEST = pattern(`(?<! not | doubt | limit | hours) (want | can) resume ${WRITE} ${MESSAGES}? ${ENDING}
  | regret (want | can)? resume $`)

export function asksToResume(outline: string, saysAgain: boolean): boolean {
  return REQUEST.test(outline) || CLOSING_REQUEST.test(outline) || (saysAgain && REQUEST_IF_AGAIN.test(outline))
}
