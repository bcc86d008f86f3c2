// The two settings that are written in Liquid: a step's text and its condition.
import * as z from 'zod'
import { asTemplate, compileCondition, compileTemplate, unknownVariables, VARIABLES } from '../domain/texts/template.ts'
import { suggestVariable } from './guess.ts'
import { describeProblem, type Problem } from './problems.ts'
import { value } from './values.ts'

const SINGLE_BRACES = new RegExp(`(?<!\\{)\\{ *(${VARIABLES.join('|')}) *\\}(?!\\})`, 'g')

const refuse = (context: z.RefinementCtx, problem: Problem) =>
  context.addIssue({ code: 'custom', message: describeProblem(problem), params: { problem } })

const CURLY_IN_TAG = /\{[{%][^{}]*[“”‘’]/

function refuseUnknown(context: z.RefinementCtx, liquid: string): void {
  for (const written of unknownVariables(liquid)) {
    refuse(
      context,
      /[“”‘’]/.test(written)
        ? { code: 'curly_in_liquid' }
        : { code: 'unknown_variable', written, variable: suggestVariable(written) },
    )
  }
}

function whyNotLiquid(text: string, { message }: Error): Problem {
  const [, words] = /\{\{ *(\p{L}+(?: \p{L}+){1,4}) *\}\}/u.exec(text) ?? []
  if (words) return { code: 'unknown_variable', written: words, variable: suggestVariable(words) }
  return CURLY_IN_TAG.test(text) ? { code: 'curly_in_liquid' } : { code: 'bad_liquid', cause: message }
}

// YAML reads a bare {{ pix_code }} as a block.
const wording = value('the text of a message, in quotes if it starts with {{', (text) => text || undefined)

export const template = wording.transform((text, context) => {
  if (/^(off|false)$/i.test(text)) refuse(context, { code: 'off_as_text', written: text })
  for (const [written, variable = ''] of text.matchAll(SINGLE_BRACES)) {
    refuse(context, { code: 'placeholder', written, variable })
  }
  try {
    refuseUnknown(context, text)
    return compileTemplate(text)
  } catch (error) {
    refuse(context, whyNotLiquid(text, error as Error))
    return z.NEVER
  }
})

// Liquid takes `a => 1` or `a 1` without a word, and a brace could close the tag and open another.
const OPERAND = String.raw`(?:[a-z_]\w*(?:\.size)?|-?\d+(?:\.\d+)?|'[^'{}]*'|"[^"{}]*")`
const TEST = String.raw`(?:not\s+)?${OPERAND}(?:(?:\s*(?:[=!<>]=|[<>])\s*|\s+contains\s+)${OPERAND})?`
const CONDITION = new RegExp(String.raw`^${TEST}(?:\s+(?:and|or)\s+${TEST})*$`, 'i')

export const condition = value('a condition such as total_value >= 200', (text) => text || undefined).transform(
  (text, context) => {
    try {
      if (CONDITION.test(text)) {
        refuseUnknown(context, asTemplate(text))
        return compileCondition(text)
      }
    } catch {
      // Liquid's own words would quote a tag that nobody wrote.
    }
    refuse(context, { code: /[“”‘’]/.test(text) ? 'curly_in_liquid' : 'bad_condition' })
    return z.NEVER
  },
)
