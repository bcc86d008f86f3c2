// What keeps a text from becoming templates, for the editor and the checks.
import type { Kind } from '../../../domain/messages/kinds.ts'
import type { Locale } from '../../../domain/texts/locale.ts'
import { LONGEST_BODY, MOST_EMOJIS, type Problem } from './form.ts'
import { planOf } from './situations.ts'
import { needsTemplate, type TextRules, wordingOf } from './wording.ts'

export const PROBLEM_WORDS: Record<Locale, Record<Problem, string>> = {
  en: {
    too_free: 'Its Liquid is too free for a Meta template: keep to if, unless, case and assign',
    too_long: `Meta takes at most ${LONGEST_BODY} characters: shorten the text`,
    too_many_emojis: `Meta takes at most ${MOST_EMOJIS} emojis: remove some`,
    too_few_words: 'Meta wants more than two words for each variable, and words at the end: write a little more',
  },
  'pt-BR': {
    too_free: 'O Liquid deste texto é livre demais para um modelo da Meta: use só if, unless, case e assign',
    too_long: `A Meta aceita até ${LONGEST_BODY} caracteres: encurte o texto`,
    too_many_emojis: `A Meta aceita até ${MOST_EMOJIS} emojis: tire alguns`,
    too_few_words: 'A Meta exige mais de duas palavras para cada variável, e palavras no final: escreva um pouco mais',
  },
}

/** None for a text that Meta's rules accept. A review can still reject it. */
export const problemsOf = (kind: Kind, source: string, rules: TextRules): Problem[] =>
  needsTemplate(kind) ? planOf(wordingOf(kind, source, rules)).problems : []
