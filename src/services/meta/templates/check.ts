// How the store's texts stand with Meta, from its list alone.
import { EDITABLE_KINDS } from '../../../domain/messages/kinds.ts'
import { type Rules, stepsOf } from '../../../domain/messages/rules.ts'
import type { Finding } from '../../../domain/setup.ts'
import { found } from '../findings.ts'
import { categoryOf } from '../requests.ts'
import { byKey, type Listed, reviewOf } from './book.ts'
import type { Form } from './form.ts'
import { planOf } from './situations.ts'
import { wordingsOf } from './wording.ts'

export function checkTemplates(rules: Rules, listed: Listed[]): Finding[] {
  const templates = byKey(listed)
  const plans = wordingsOf(rules).map(([, wording]) => ({ kind: wording.kind, ...planOf(wording) }))
  const cases = plans.flatMap((plan) => plan.cases)
  const approved = (forms: Form[]) =>
    forms.map(({ key }) => templates.get(key)).find((one) => one?.status === 'APPROVED')

  const remarks = cases.flatMap((forms) => {
    const [form, inForce] = [forms.at(-1) as Form, approved(forms)]
    if (inForce?.category === 'MARKETING' && categoryOf(form) === 'UTILITY')
      return found.meta_template_marketing(form.kind)
    const last = templates.get(form.key)
    if (inForce || !last || reviewOf(last, 0) !== 'failed') return []
    return found.meta_template_failed(form.kind, [last.status, last.reason].filter(Boolean).join(', '))
  })
  const waiting = cases.filter((forms) => !approved(forms)).length
  const all = [
    waiting > 0 ? found.meta_templates_waiting(waiting, cases.length) : found.meta_templates_approved(cases.length),
    ...plans.flatMap(({ kind, problems }) => problems.map((problem) => found.meta_text_unfit(kind, problem))),
    ...remarks,
    ...EDITABLE_KINDS.filter((kind) => stepsOf(kind, rules).some(({ image }) => image)).map(found.meta_no_pictures),
  ]
  return [...new Map(all.map((finding) => [finding.text.en, finding])).values()]
}
