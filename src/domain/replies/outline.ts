import { phrasesOf } from './phrases.ts'
import { inFull, resemblesStopWord } from './spelling.ts'
import { type Role, roles } from './vocabulary/roles.ts'

/**
 * Compiles a regular expression over an outline: each word in it is a role, and spaces are only for the eye.
 * Every repetition that is not tied to the reply's start is bounded, which keeps reading linear.
 */
export function pattern(source: string, flags = ''): RegExp {
  const compiled = source.replace(/[a-z]+/gi, (role) => {
    if (!(role in roles)) throw new Error(`Unknown role in the reply grammar: ${role}`)
    return `(?:\\b${role},)`
  })
  return new RegExp(compiled.replace(/\s/g, ''), flags)
}

const CONTENT = '(other | order | bill | topic | change)'
const LEADING_PARA = pattern('^ courtesy? para (?= messages | reason | refuse | annoyed | enough)')
// "Demora para sair" and "acabou de sair" are said of a parcel.
const PARCEL_LEAVES = pattern(`(?<= other | order | limit) (preposition | para) leave (?= courtesy? $)`)
const NARROWING_PREPOSITION = pattern(`(preposition | para) (?= ${CONTENT})`, 'g')
const SMALL_WORD = pattern(`preposition | para | courtesy | again | conjunction (?! ${CONTENT})`, 'g')
const IDLE_MORE = pattern(`(?<= not | want | refuse | needless) more`, 'g')

/** The roles that carry the meaning, each with its comma: "Oi, parem de mandar avisos" is "stop,send,messages,". */
export function outlineOf(found: Role[]): string {
  const outline = written(found.filter((role) => role !== 'article'))
    .replace(LEADING_PARA, 'slip,')
    .replace(PARCEL_LEAVES, '')
    // Whatever follows, "mensagens de …" or "messages about …" is only some of the messages.
    .replace(NARROWING_PREPOSITION, 'limit,')
    .replace(SMALL_WORD, '')
    .replace(IDLE_MORE, '')
  return written(outline.split(',').filter(Boolean))
}

const written = (names: string[]) => names.map((name, index) => (name === names[index - 1] ? '' : `${name},`)).join('')

/** Gives each phrase its role. The longest phrase wins, so "para de" is a verb while "para" is a preposition. */
export function rolesOf(words: string[]): Role[] {
  const found: Role[] = []
  for (let start = 0; start < words.length; ) {
    const word = words[start] ?? ''
    const phrase = PHRASES_BY_FIRST_WORD.get(word)?.find((candidate) =>
      candidate.words.every((expected, offset) => expected === words[start + offset]),
    )
    found.push(phrase?.role ?? roleOfUnknown(word))
    start += phrase?.words.length ?? 1
  }
  return found
}

const roleOfUnknown = (word: string): Role => (resemblesStopWord(word) ? 'slip' : 'other')

const PHRASES_BY_FIRST_WORD = indexPhrases()

function indexPhrases() {
  const phrases = Object.entries(roles)
    .flatMap(([role, list]) => phrasesOf(list).map((words) => ({ role: role as Role, words: words.flatMap(inFull) })))
    .sort((a, b) => b.words.length - a.words.length)
  const index = new Map<string | undefined, typeof phrases>()
  for (const phrase of phrases) {
    const sameStart = index.get(phrase.words[0]) ?? []
    sameStart.push(phrase)
    index.set(phrase.words[0], sameStart)
  }
  return index
}
