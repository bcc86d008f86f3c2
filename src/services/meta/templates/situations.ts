// The cases that stores meet every day, whose templates are made ahead. A rarer one is made when a message needs it.
import type { Kind } from '../../../domain/messages/kinds.ts'
import type { Variables } from '../../../domain/texts/template.ts'
import { type Code, type Form, formsOf, type Problem } from './form.ts'
import { remembered } from './remembered.ts'
import { SAMPLES, sampleCode } from './samples.ts'
import type { Wording } from './wording.ts'

const MOST_A_TEXT = 16

const NO_PIX = { pix_code: null, pix_expires_at: null }
const NO_BOLETO = { boleto_url: null, boleto_line: null, boleto_due: null }
const NO_TRACKING = { tracking_code: null, tracking_url: null }
const USUALLY_ABSENT = { pix_code_inline: null, reason: null, store_reason: null }

/** Each situation is what differs from the samples. */
const PAYMENTS: Variables[] = [
  { ...NO_BOLETO, checkout_url: null },
  { ...NO_PIX, payment_method: 'boleto', checkout_url: null },
  { ...NO_PIX, ...NO_BOLETO, payment_method: 'card', checkout_url: null },
  { ...NO_BOLETO, pix_code: null, checkout_url: null },
  { ...NO_PIX, ...NO_BOLETO, payment_method: null },
]
const TRACKINGS: Variables[] = [{}, { tracking_url: null }, NO_TRACKING]
const BUY_AGAIN: Variables[] = [{}, { buy_again_url: null }]

const SITUATIONS: Partial<Record<Kind, Variables[]>> = {
  order_created: PAYMENTS,
  payment_reminder: PAYMENTS,
  payment_refused: [{ order_number: null }, { checkout_url: null }, { order_number: null, checkout_url: null }],
  order_shipped: [...TRACKINGS, { tracking_changed: true }, { tracking_changed: true, tracking_url: null }],
  delivery_problem: TRACKINGS,
  payment_expired: BUY_AGAIN,
  win_back: BUY_AGAIN,
  upsell: BUY_AGAIN,
}

/** What any text may turn on, variable by variable. Each is tried if the text names its variable. */
const VARIATIONS: Variables[][] = [
  [{ payment_method: 'boleto' }, { payment_method: 'card' }],
  [{ total_value: 1 }, { total_value: 100_000 }],
  [{ paid_orders: 0 }, { paid_orders: 100 }],
  [{ first_name: null, name: null }],
]

function situationsOf({ kind, source, locale }: Wording): Variables[] {
  const own = SITUATIONS[kind] ?? [{}]
  const varies = (variation: Variables) =>
    Object.keys(variation).some((name) => source.includes(name)) && !(own === PAYMENTS && variation.payment_method)
  const all = own.map((one): Variables => ({ ...SAMPLES[locale], ...USUALLY_ABSENT, ...one }))
  for (const variations of VARIATIONS)
    all.push(...variations.filter(varies).flatMap((variation) => all.map((one) => ({ ...one, ...variation }))))
  return all
}

function codeOf(kind: Kind, { pix_code, boleto_line }: Variables): Code | null {
  if (SITUATIONS[kind] !== PAYMENTS || !(pix_code || boleto_line)) return null
  return sampleCode(pix_code ? 'pix' : 'boleto')
}

export interface Plan {
  /** For each case, the templates that can say it, the best first. */
  cases: Form[][]
  problems: Problem[]
}

function makePlan(wording: Wording): Plan {
  const cases = new Map<string, Form[]>()
  const problems = new Set<Problem>()
  for (const variables of situationsOf(wording)) {
    const forms = formsOf(wording, variables, codeOf(wording.kind, variables))
    if (typeof forms === 'string') problems.add(forms)
    else if (forms[0] && cases.size < MOST_A_TEXT) cases.set(forms[0].key, forms)
  }
  return { cases: [...cases.values()], problems: [...problems] }
}

/** A text's everyday cases, the commonest first. */
export const planOf = remembered(makePlan)
