import { pattern } from './outline.ts'

// The strict grammar: a reply is a STOP only if a whole request is in it.

export const SEND = '(send | sends)'
export const MESSAGES = '(more? it? messages)'
export const REFUSE = '(refuse | not want)'
export const REMOVE = '(remove | collect)'
const CEASE = '(stop | quit | cancel | unsubscribe)'

// "Não manda" and "não receber" are requests where no unknown subject or verb leads into them.
const NO_SUBJECT = '(?<! other | order | it | list)'
const DO_NOT_SEND = `(not resume? send | ${REFUSE} ${SEND} | ${NO_SUBJECT} not sends)`
const DO_NOT_RECEIVE = `(${REFUSE} resume? receive | (?<! other | order) notReceive)`
export const NO_SENDING = `(${CEASE} (${SEND} | receive) | ${DO_NOT_SEND} | ${DO_NOT_RECEIVE})`

/** Requests that name the messages or the list, and so hold inside any longer reply. */
export const EXPLICIT = `(
    (${NO_SENDING} | slip (${SEND} | receive)) ${MESSAGES}
  | (${CEASE} shipping? | ${REFUSE} shipping | leave) ${MESSAGES}
  | ${REFUSE} ${MESSAGES} (?! want)
  | (stop | quit | ${REFUSE}) bother more?
  | (not resume? bother | ${NO_SUBJECT} not bothers) more
  | (leave | unsubscribe | (${REMOVE} | cancel | quit) (myNumber | myName)) list
  | (revoke | ${REMOVE} | cancel) consent (shipping | ${SEND} | receive)? messages
  | revoke consent
  | ${REFUSE} list
  | unsubscribe (?! other | order | bill)
)`

/** Requests that leave the messages understood, and so may be about a parcel or a new phone. */
export const IMPLICIT = `(
    ${NO_SENDING} more? it
  | ((stop | quit) (${SEND} | receive) more? | ${DO_NOT_RECEIVE} more? | ${DO_NOT_SEND} more) (?! more? (other | bill))
  | not resume? bother (?! other | order)
  | (${REMOVE} | cancel | quit) list (?! other)
  | needless ${SEND} ${MESSAGES}
  | (leave | ${REMOVE} | cancel | unsubscribe) myNumber
)`

/** Keeps a request from matching when it is negated, only wondered about, or narrowed to a part. */
function wholehearted(request: string): string {
  const notNegated = '(?<! (not | doubt | needless) (want | can){0,3} | hours)'
  // Brazilians also negate after the verb: "pare de mandar mensagem não".
  const notNegatedAfter = `(?! (${CEASE} | leave | ${REMOVE}) ${SEND}? (${MESSAGES} | list)? not $)`
  const notNarrowed = '(?! (more | it | messages | list | myNumber){0,3} (topic | limit | hours))'
  return `${notNegated} ${notNegatedAfter} ${request} ${notNarrowed}`
}

const EXPLICIT_REQUEST = pattern(wholehearted(EXPLICIT))
const IMPLICIT_REQUEST = pattern(wholehearted(IMPLICIT))
const ANOTHER_MATTER = pattern('order | topic | change | regret')

// "Parar", "quero sair", "chega, pode parar", "sair, já comprei": the wish to stop, and at most why.
const EMPHASIS = '(want | refuse | enough | cancel | footer | it | more | reason | annoyed | law)'
const STOP_WORD = '(can? stop | leave)'
const STOP_WORD_ALONE = pattern(`^ ${EMPHASIS}{0,4} ${STOP_WORD} (${STOP_WORD} | ${EMPHASIS} | not want){0,8} $
  | ^ ${STOP_WORD} reason order $
  | footer stop $`)

export function asksToStop(outline: string): boolean {
  if (STOP_WORD_ALONE.test(outline) || EXPLICIT_REQUEST.test(outline)) return true
  // "Cancelem o pedido, não quero mais receber" is about the parcel.
  return IMPLICIT_REQUEST.test(outline) && !ANOTHER_MATTER.test(outline)
}
