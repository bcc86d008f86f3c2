// Values that are valid, but hardly what was meant. The file earns a warning for one, and an edit is refused.
import { type Fields, fields } from '../domain/loose.ts'
import { EDITABLE_KINDS, type Kind } from '../domain/messages/kinds.ts'
import type { Rules } from '../domain/messages/rules.ts'
import { type Situation, sampleVariables, situationsOf } from '../domain/texts/preview.ts'
import { compileTemplate } from '../domain/texts/template.ts'
import { meantVariable, suggestVariable } from './guess.ts'
import type { Problem, Slip } from './problems.ts'

export const IN_CURLY_QUOTES = /^[“”„]([^“”]*)[“”"]$|^"([^“”]*)”$|^‘([^‘]*)’$/
const LIQUID = /\{\{[^{}]*\}\}|\{%[^{}]*%\}/g
const NUMBERED = /\{\{-?\s*\d+\s*-?\}\}|(?<![{$])\{\s*\d*\s*\}|(?<![\w%])%(?:\d\$)?s\b/
const IN_BRACES = /(?<![{$])\{+ *(\p{L}[\p{L}\d _.-]{0,40}?) *\}+/gu
// These marks have honest uses too, so only a name that means a variable counts.
const MARKED =
  /\[{1,3}([\p{L} _.]{3,30})\]{1,3}(?!\()|<{1,3}([\p{L} _.]{3,30})>{1,3}|[%#|]([\p{L}_.]{3,30})[%#|]|(?<!\w)\$([\p{L}_]{3,30})|\(\(([\p{L} _.]{3,30})\)\)/gu
const CURRENCY = /(R?\$|BRL)[\s*_:]{0,5}\{\{-?\s*total\s*-?\}\}|\{\{-?\s*total\s*-?\}\}[\s*_]{0,5}(reais|BRL|R\$)/i

/** Slips in anything that buyers will read. */
function wordingSlips(text: string): Problem[] {
  const problems: Problem[] = []
  if (IN_CURLY_QUOTES.test(text.trim())) problems.push({ code: 'curly_quotes' })
  const [garbled] = /Ã[\u00a1-\u00ba]|\ufffd/.exec(text) ?? []
  return garbled ? [...problems, { code: 'garbled', written: garbled }] : problems
}

export function textSlips(text: string): Problem[] {
  const problems = wordingSlips(text)
  const prose = text.replace(LIQUID, '\0')
  const [numbered] = NUMBERED.exec(text) ?? []
  if (numbered) problems.push({ code: 'numbered_placeholder', written: numbered })
  for (const [written, name = ''] of prose.matchAll(IN_BRACES)) {
    problems.push({ code: 'placeholder', written, variable: suggestVariable(name) })
  }
  for (const [written, ...names] of prose.replace(/https?:\S+/g, '').matchAll(MARKED)) {
    const variable = meantVariable(names.join(''))
    if (variable) problems.push({ code: 'placeholder', written, variable })
  }
  const [lineBreak] = /\\n|<br ?\/?>/i.exec(prose) ?? []
  if (lineBreak) problems.push({ code: 'written_line_break', written: lineBreak })
  const [, before, after] = CURRENCY.exec(text) ?? []
  const currency = before ?? after
  return currency ? [...problems, { code: 'currency_twice', written: currency }] : problems
}

/** Why a template that parses could not be worded, in any situation of its kind. */
export function sampleFailure(kind: Kind, text: string, rules: Rules): Problem[] {
  try {
    const template = compileTemplate(text)
    for (const situation of new Set<Situation>([...situationsOf(kind), 'pix', 'boleto', 'no values'])) {
      template(sampleVariables(kind, situation, rules, 0))
    }
    return []
  } catch (error) {
    return [{ code: 'template_fails', cause: (error as Error).message.slice(0, 200) }]
  }
}

/** A kind's steps as they were written, each with its path. */
function stepsIn(sequence: unknown, path: PropertyKey[]): { path: PropertyKey[]; step: Fields }[] {
  if (!Array.isArray(sequence)) return [{ path, step: fields(sequence) }]
  return sequence.flatMap((item, place) => stepsIn(item, [...path, place]))
}

/** The slips in a store's keys, which have passed their schema. */
export function slipsIn(keys: Fields, rules: Rules): Slip[] {
  const at = (path: PropertyKey[], problems: Problem[]) => problems.map((problem) => ({ path, problem }))
  const [, minutes] = /^([\d.]+) ?m$/i.exec(String(keys.retention).trim()) ?? []
  return [
    ...at(['name'], typeof keys.name === 'string' ? wordingSlips(keys.name) : []),
    ...at(['retention'], minutes ? [{ code: 'minutes_not_months', amount: Number(minutes) }] : []),
    ...EDITABLE_KINDS.flatMap((kind) =>
      stepsIn(fields(keys.messages)[kind], ['messages', kind]).flatMap(({ path, step: { text } }) =>
        typeof text === 'string'
          ? at([...path, 'text'], [...textSlips(text), ...sampleFailure(kind, text, rules)])
          : [],
      ),
    ),
  ]
}
