// A text that is still being written: what is wrong with it, and how it would read.
import { isWritten, type Kind } from '../../domain/messages/kinds.ts'
import { type Rules, stepsOf } from '../../domain/messages/rules.ts'
import type { Case } from '../../domain/texts/cases.ts'
import { sampleVariables, situationsOf } from '../../domain/texts/preview.ts'
import { compileTemplate } from '../../domain/texts/template.ts'
import { pastBounds } from '../../settings/bounds.ts'
import { faultsIn } from '../../settings/faults.ts'
import { template } from '../../settings/liquid.ts'
import type { Problem } from '../../settings/problems.ts'
import { sampleFailure, textSlips } from '../../settings/slips.ts'

export interface Sample {
  situation: Case
  text: string
  /** The Pix code or boleto line that follows it, in a message of its own. */
  code: string | null
}

const FOLLOWED_BY_CODE: Kind[] = ['order_created', 'payment_reminder', 'order_answer']

/** What an edit of the settings would be refused for. */
export function problemsIn(kind: Kind, text: string, rules: Rules): Problem[] {
  if (!text.trim()) return [{ code: 'empty' }]
  const tooLarge = pastBounds({ text })
  const faults = tooLarge.length > 0 ? tooLarge : faultsIn(template.safeParse(text).error)
  if (faults.length > 0) return faults.flatMap(({ problem }) => problem ?? [])
  return [...textSlips(text), ...sampleFailure(kind, text, rules)]
}

/** A text that has no problem, for an invented buyer: in one situation, or in each that makes a difference. */
export function samplesOf(kind: Kind, text: string, rules: Rules, now: number, only?: Case): Sample[] {
  const render = compileTemplate(text)
  const byPayment: Case[] = text.includes('payment_method') && !isWritten(kind) ? ['pix', 'boleto'] : []
  const situations = only ? [only] : new Set([...byPayment, ...situationsOf(kind)])
  return [...situations].map((situation) => {
    const variables = sampleVariables(kind, situation, rules, now)
    const [codeStep] = stepsOf(situation === 'pix' ? 'pix_code' : 'boleto_line', rules)
    const hasCode = FOLLOWED_BY_CODE.includes(kind) && (variables.pix_code || variables.boleto_line)
    return { situation, text: render(variables), code: hasCode && codeStep ? codeStep.text(variables) : null }
  })
}
