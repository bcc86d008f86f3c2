import { pattern } from './outline.ts'
import { anyOf } from './phrases.ts'
import { EXPLICIT, IMPLICIT, NO_SENDING, REFUSE, REMOVE, SEND } from './stop.ts'
import { innocent, looseRequest, rebuff } from './vocabulary/hints.ts'
import { everydayNo, shopping } from './vocabulary/shopping.ts'

// The loose grammar: no list holds every way to say it, so the parts of a request near each other earn a flag.

const AGAINST = `(quit | cancel | leave | ${REMOVE} | revoke | annoyed | needless | ${REFUSE})`
const CONTACT = '(messages | list | myNumber | bother | bothers | consent)'
const AGAINST_AFTER = '(annoyed | refuse | quit | (?<! limit) leave | remove | (enough | cancel | not want) $)'
const NEAR = `(other | limit | more | it | want | can | shipping | receive | hours | myName | ${SEND}){0,4}`
const BARE_VERB = '(cancel | enough | quit | leave | remove | revoke | refuse | slip | annoyed | needless bothers?)'

const MAYBE_STOP = pattern(
  [
    // Words that are seldom about anything else.
    'stop | unsubscribe | footer | law',
    // A request that was negated or narrowed, or may be about the order.
    `(?<! doubt) (${EXPLICIT} | ${IMPLICIT} (?! order))`,
    `(?<! doubt) ${NO_SENDING} more? (topic | bill | $)`,
    `${NO_SENDING} (more? limit | other) (messages | topic)`,
    // Something against, near something about being written to.
    `${AGAINST} ${NEAR} ${CONTACT}`,
    `(${CONTACT} | topic) ${NEAR} ${AGAINST_AFTER}`,
    `(quit | cancel | leave | annoyed | (remove | needless | ${REFUSE}) (${SEND} | receive)?) topic`,
    `(?<! doubt | not | limit | order | other) (enough | slip) (${SEND} | receive)? (it? messages | list | topic)`,
    `(?<! doubt | other | order) not (bothers | messages $)`,
    `(needless | annoyed) (${SEND} | receive) (more | it | $)`,
    `${REMOVE} myName`,
    // A verb with no object, or a stop word at either end of a reply.
    `^ (want | can | reason){0,2} ${BARE_VERB} (${BARE_VERB} | it | more | reason | not){0,4} $`,
    '^ not want (it | more | not){0,2} $',
    '^ want? leave (?! limit | order | hours)',
    '(?<! doubt | not | can | limit) leave $',
  ].join('|'),
)

// Where nothing points to the purchase, a "no" is most likely about the messages, whatever words follow it.
const REFUSAL = pattern(`refuse | needless | notReceive | revoke (?! limit | $) | remove (more | it $)
  | not want allow? (${SEND} | receive)`)
const ANY_NO = pattern(`(?<! other | order | myNumber) (not | quit) | quit it`)

const isRebuff = anyOf(rebuff)
const hasLooseRequest = anyOf(looseRequest)
const isInnocent = anyOf(innocent)
const isAboutShopping = anyOf(shopping)
const isEverydayNo = anyOf(everydayNo)

export function mayAskToStop(outline: string, words: string[]): boolean {
  if (MAYBE_STOP.test(outline) || isRebuff(words)) return true
  if (hasLooseRequest(words) && !isInnocent(words)) return true
  return !isAboutShopping(words) && (REFUSAL.test(outline) || (ANY_NO.test(outline) && !isEverydayNo(words)))
}
