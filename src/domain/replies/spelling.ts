import { distance } from 'fastest-levenshtein'
import { phrasesOf } from './phrases.ts'
import { familiarWords } from './vocabulary/familiar.ts'
import { roles } from './vocabulary/roles.ts'
import { gluedWords, keyWords, lookAlikes, shortForms, stopWords } from './vocabulary/spelling.ts'
import { wordsOf } from './words.ts'

const listed = (list: string) => phrasesOf(list).flat()

const KEY_WORDS = listed(keyWords)
const STOP_WORDS = listed(stopWords)
const GLUED_WORDS = listed(gluedWords)
const KNOWN = new Set([...Object.values(roles), familiarWords, keyWords, lookAlikes].flatMap(listed))
const FULL_FORMS = new Map(
  Object.entries(shortForms).flatMap(([full, forms]) => listed(forms).map((form) => [form, wordsOf(full)] as const)),
)

/** A text's words as a dictionary would have them: "n qro mesnagem" is "nao quero mensagem". */
export function spell(text: string): string[] {
  return rejoin(wordsOf(text)).flatMap((word, index, words) => {
    if (word === 'num') return isNumber(words[index - 1], words[index + 1]) ? 'numero' : 'nao'
    return FULL_FORMS.has(word) || KNOWN.has(word) ? inFull(word) : correct(word)
  })
}

export const inFull = (word: string): string[] => FULL_FORMS.get(word) ?? [word]

/** Stop words are too short to correct: one letter away from "sair" may be a word that no list here has. */
export function resemblesStopWord(word: string): boolean {
  return !KNOWN.has(word) && STOP_WORDS.some((stopWord) => isSlip(word, stopWord))
}

const isNumber = (before = '', after = '') => /^(meu|o|d?est?e)$/.test(before) || after === 'erado'

function correct(word: string): string | string[] {
  const first = GLUED_WORDS.find((head) => word.startsWith(head) && isLongWord(word.slice(head.length)))
  if (first) return [first, word.slice(first.length)]
  return KEY_WORDS.find((keyWord) => isSlip(word, keyWord)) ?? word
}

// A short ending would split "parede" and "parado".
const isLongWord = (word: string) => word.length > 3 && KNOWN.has(word)

/** One letter wrong, missing or extra, or two in each other's place. A long word may have two slips. */
function isSlip(word: string, meant: string): boolean {
  const allowed = meant.length > 10 ? 2 : 1
  if (Math.abs(word.length - meant.length) > allowed) return false
  const edits = distance(word, meant)
  return edits <= allowed || (edits === 2 && sorted(word) === sorted(meant))
}

const sorted = (word: string) => [...word].sort().join('')

/** Undoes spaces inside a word: "des cadastrar", "P A R A R". */
function rejoin(words: string[]): string[] {
  const joined: string[] = []
  const text = words.join(' ').replace(/\b[a-z](?: [a-z]\b){3,11}/g, (letters) => letters.replaceAll(' ', ''))
  for (const word of text.match(/\S+/g) ?? []) {
    const whole = `${joined.at(-1)}${word}`
    if (whole.length > 4 && (KEY_WORDS.includes(whole) || STOP_WORDS.includes(whole))) joined[joined.length - 1] = whole
    else joined.push(word)
  }
  return joined
}
