import { type Role, shortForms, vocabulary } from './vocabulary.ts'

export type Reading = 'stop' | 'resume' | 'unsure' | 'none'

/**
 * Reads a buyer's reply in three steps: text to words, words to an outline of roles, outline to a reading.
 * "Oi, parem d mandar msgs!" has the outline "stop send messages".
 */
export function readReply(text: string): Reading {
  const words = wordsOf(text)
  const roles = rolesOf(spellOut(words))
  const outline = outlineOf(roles)
  if (isStop(outline)) return 'stop'
  if (RESUME.test(outline)) return 'resume'
  if (MAYBE_STOP.test(outline) || isLonePara(words, roles)) return 'unsure'
  return 'none'
}

function isStop(outline: string): boolean {
  if (STOP_WORD_ALONE.test(outline) || STOP_WITH_OBJECT.test(outline)) return true
  // "Cancelem o pedido, não quero mais receber" is about the parcel.
  return STOP_WITHOUT_OBJECT.test(outline) && !ANOTHER_OBJECT.test(outline)
}

/** "Para" with nothing but courtesy may be the verb. In "para mim" or "para você" it is not. */
function isLonePara(words: string[], roles: Role[]): boolean {
  const onlyCourtesy = roles.every((role) => role === 'para' || role === 'courtesy')
  return onlyCourtesy && /(^| )para( (obrigad[oa]|obg|ok|ai|agora|gente))?$/.test(words.join(' '))
}

// The grammar

/**
 * Compiles a regular expression over an outline: each word in it is a role, and spaces are only for the eye.
 * Every repetition in the grammar is bounded, which keeps reading linear.
 */
function pattern(source: string, flags = ''): RegExp {
  const roles = source.replace(/[a-z]+/gi, (role) => {
    if (!(role in vocabulary)) throw new Error(`Unknown role in the reply grammar: ${role}`)
    return `(?:\\b${role},)`
  })
  return new RegExp(roles.replace(/\s/g, ''), flags)
}

const SEND = '(send | sends)'
const REFUSE = '(refuse | not want)'
const CEASE = '(stop | quit | cancel | unsubscribe)'
const MESSAGES = '(more? it? messages)'

// "Não manda" and "não receber" are requests where no unknown subject or verb leads into them.
const DO_NOT_SEND = `(not send | ${REFUSE} ${SEND} | (?<! other | order) not sends)`
const DO_NOT_RECEIVE = `(${REFUSE} receive | (?<! other | order) notReceive)`
const NO_SENDING = `(${CEASE} (${SEND} | receive) | ${DO_NOT_SEND} | ${DO_NOT_RECEIVE})`

/** Requests that name the messages, the list or the buyer's number, and so hold inside any longer reply. */
const WITH_OBJECT = `(
    ${NO_SENDING} (${MESSAGES} | more? it)
  | (${CEASE} shipping? | ${REFUSE} | leave) ${MESSAGES}
  | (stop | quit | not | ${REFUSE}) bother more?
  | (leave | remove | cancel | unsubscribe) (myNumber? list | myNumber)
  | ${REFUSE} list
  | unsubscribe (?! other | order | bill)
)`

/** Requests that leave the messages understood: "pare de mandar", "não mande mais". */
const WITHOUT_OBJECT = `(
    (stop | quit) (${SEND} | receive) more?
  | ${DO_NOT_RECEIVE} more?
  | ${DO_NOT_SEND} more
)`

/** Keeps a request from matching when it is negated, only wondered about, or narrowed to a part. */
function wholehearted(request: string): string {
  const notNegated = '(?<! (not | doubt) (want | can){0,3} | hours)'
  // Brazilians also negate after the verb: "pare de mandar mensagem não".
  const notNegatedAfter = `(?! (stop | quit | leave | remove | cancel | unsubscribe) ${SEND}? (${MESSAGES} | list)? not $)`
  const notNarrowed = '(?! (more | it | messages | list | myNumber){0,3} (topic | limit | hours))'
  return `${notNegated} ${notNegatedAfter} ${request} ${notNarrowed}`
}

const STOP_WITH_OBJECT = pattern(wholehearted(WITH_OBJECT))
const STOP_WITHOUT_OBJECT = pattern(`${wholehearted(WITHOUT_OBJECT)} (?! more? (other | bill))`)
const ANOTHER_OBJECT = pattern('order | topic')

// "Parar", "quero sair", "chega, pode parar": nothing in the reply but the wish to stop.
const EMPHASIS = '(want | refuse | enough | cancel | footer | it | more)'
const STOP_WORD = '(can? stop | leave)'
const STOP_WORD_ALONE = pattern(`^ ${EMPHASIS}{0,4} ${STOP_WORD} (${STOP_WORD} | ${EMPHASIS} | not want){0,8} $`)

const RESUME = pattern(`^ (want | can){0,2} resume (${SEND} | receive) (${MESSAGES} | more)? $
  | ^ (want | can){0,2} resume (${MESSAGES} | list) more? $
  | ^ want? resume more? $
  | ^ resume? (want receive | can send) ${MESSAGES} more? $`)

// A stop word anywhere, a request that was negated or narrowed, or a verb that may as well mean the order.
const MAYBE_STOP = pattern(`stop | unsubscribe | footer
  | (?<! doubt) ${WITH_OBJECT}
  | (?<! doubt) ${NO_SENDING} more? (topic | bill | $)
  | ${NO_SENDING} (more? limit | other) (messages | topic)
  | (quit | cancel | leave | ${REFUSE}) topic
  | ^ (want | can){0,2} (cancel | enough | quit | leave | refuse) (cancel | enough | it | more)? $`)

// From words to an outline

const CONTENT = '(other | order | bill | topic)'
const NARROWING_PREPOSITION = pattern(`(preposition | para) (?= ${CONTENT})`, 'g')
const SMALL_WORD = pattern(`preposition | para | courtesy | conjunction (?! ${CONTENT})`, 'g')
const IDLE_MORE = pattern(`(?<= not | want | refuse) more`, 'g')

/** The roles that carry the meaning, each followed by a comma. */
function outlineOf(roles: Role[]): string {
  return (
    roles
      .filter((role) => role !== 'article')
      .map((role) => `${role},`)
      .join('')
      // Whatever follows, "mensagens de …" or "messages about …" is only some of the messages.
      .replace(NARROWING_PREPOSITION, 'limit,')
      .replace(SMALL_WORD, '')
      .replace(IDLE_MORE, '')
      .split(',')
      .filter((role, index, kept) => role !== kept[index - 1])
      .join(',')
  )
}

function rolesOf(words: string[]): Role[] {
  const roles: Role[] = []
  for (let start = 0; start < words.length; ) {
    const { role, length } = longestPhrase(words, start)
    roles.push(role)
    start += length
  }
  return roles
}

function longestPhrase(words: string[], start: number): { role: Role; length: number } {
  const phrase = PHRASES_BY_FIRST_WORD.get(words[start] ?? '')?.find((candidate) =>
    candidate.words.every((word, offset) => word === words[start + offset]),
  )
  return { role: phrase?.role ?? 'other', length: phrase?.words.length ?? 1 }
}

// From text to words

function wordsOf(text: string): string[] {
  const plain = text
    // Emoji and marks go first: normalising turns ™ into letters, and is slow on a long run of marks.
    .replace(/\d\uFE0F?\u20E3|\p{Extended_Pictographic}/gu, ' ')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/(https?:\/\/|www\.)\S+/g, ' ')
    // "Paraaar" and "menssagem" meet their dictionary forms once no letter is doubled.
    .replace(/(\p{L})(?=\1)/gu, '')
  return plain.split(/[^\p{L}\p{N}]/u).filter(Boolean)
}

function spellOut(words: string[]): string[] {
  return words.flatMap((word) => FULL_FORMS.get(word) ?? word)
}

const FULL_FORMS = new Map(
  Object.entries(shortForms).flatMap(([full, forms]) => wordsOf(forms).map((form) => [form, wordsOf(full)] as const)),
)

const PHRASES_BY_FIRST_WORD = indexPhrases()

function indexPhrases() {
  const phrases = Object.entries(vocabulary)
    .flatMap(([role, list]) =>
      list.split(',').map((phrase) => ({ role: role as Role, words: spellOut(wordsOf(phrase)) })),
    )
    .sort((a, b) => b.words.length - a.words.length)
  const index = new Map<string | undefined, typeof phrases>()
  for (const phrase of phrases) index.set(phrase.words[0], [...(index.get(phrase.words[0]) ?? []), phrase])
  return index
}

export type UnsureReason = 'wrong_number' | 'threat' | 'unclear'
export type Question = 'status' | 'payment'

/** What staff are told about an `unsure` reply. */
export function whyUnsure(text: string): UnsureReason {
  const said = wordsOf(text).join(' ')
  if (/\b(denunciar|bloquear|report|block)\b/.test(said)) return 'threat'
  return /numero erado|pesoa erada|nao sou eu|nao fiz ese pedido|wrong number/.test(said) ? 'wrong_number' : 'unclear'
}

/** What the reply asks about an order, if that is all it does. */
export function readQuestion(text: string): Question | null {
  const said = spellOut(wordsOf(text)).join(' ')
  if (/^(oi |ola )?(cade|onde esta|quando chega) (o )?meu pedido$/.test(said)) return 'status'
  return /^(oi |ola )?(me )?(manda|envia) o (pix|boleto)( de novo)?$/.test(said) ? 'payment' : null
}

/** Whether the reply is the keyword, whatever its case, accents, punctuation and emoji. */
export function isKeyword(text: string, keyword: string): boolean {
  const wanted = wordsOf(keyword).join('')
  return wanted !== '' && wordsOf(text).join('') === wanted
}
