import { plain } from './words.ts'

/*
 * Every list in vocabulary/ is phrases between commas. Brackets hold choices, which may be empty:
 * "me tir(a|e) (daqui|)" stands for four phrases. Accents and doubled letters do not matter.
 */

const entriesOf = (list: string) => plain(list).replace(/\s+/g, ' ').replaceAll('| ', '|').split(',')

function expand(entry: string): string[] {
  const [brackets, choices] = entry.match(/\(([^()]*)\)/) ?? []
  if (!brackets || choices === undefined) return [entry]
  return choices.split('|').flatMap((choice) => expand(entry.replace(brackets, choice)))
}

/** Each phrase of a list, as its words. */
export function phrasesOf(list: string): string[][] {
  return entriesOf(list)
    .flatMap(expand)
    .map((phrase) =>
      phrase
        .replace(/([a-z])\1/g, '$1')
        .trim()
        .split(/ +/),
    )
}

/**
 * Makes a test for whether any phrase of a list is among some words. These lists have more signs: `^` is the
 * reply's start, `$` its end, `*` any ending of a word, `#` a number, and `~` up to three words of any kind.
 */
export function anyOf(list: string): (words: string[]) => boolean {
  const choices = entriesOf(list).map((entry) =>
    ` ${entry.trim()}`
      .replace(/\(/g, '(?:')
      .replace(/\*/g, '[a-z]{0,8}')
      // A choice of whole words that may be empty takes its space with it.
      .replace(/ \(\?:([^()]*)\|\)(?= |$)/g, '(?: (?:$1))?')
      .replace(/( ~)+/g, (gaps) => `(?: \\S+){0,${3 * gaps.split('~').slice(1).length}}`)
      .replace(/#/g, '\\d+')
      .replace(' ^', '^')
      .replace(' $', '(?= $)'),
  )
  const phrase = new RegExp(`(?:${choices.join('|')}) `)
  return (words) => phrase.test(` ${words.join(' ')} `)
}
