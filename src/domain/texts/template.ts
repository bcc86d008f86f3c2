import { Context, Liquid } from 'liquidjs'
import { closeGaps, GAP } from './gaps.ts'

export const VARIABLES = [
  'first_name',
  'name',
  'store_name',
  'order_number',
  'total',
  'total_value',
  'items',
  'status',
  'tracking_code',
  'tracking_url',
  'tracking_changed',
  'delivery_date',
  'checkout_url',
  'buy_again_url',
  'payment_method',
  'pix_code',
  'pix_code_inline',
  'pix_expires_at',
  'boleto_url',
  'boleto_line',
  'boleto_due',
  'paid_orders',
  'reason',
  'store_reason',
  'review_url',
] as const

export type Variable = (typeof VARIABLES)[number]

interface OtherThanText {
  total_value?: number | null
  paid_orders?: number
  tracking_changed?: boolean
}
export type Variables = OtherThanText & Partial<Record<Exclude<Variable, keyof OtherThanText>, string | null>>

/** `source` is the Liquid as it was written. */
type Compiled<Result> = ((variables: Variables) => Result) & { source: string }
export type Template = Compiled<string>
export type Condition = Compiled<boolean>

export const LONGEST_MESSAGE = 4096
// One store's template runs on every store's thread. Its work is counted in steps, as a clock stands still on Workers.
const MOST_STEPS = 3000
const LONGEST_VALUE = 4 * LONGEST_MESSAGE

function stepLimit(): Context['renderLimit'] {
  let steps = 0
  const check = () => {
    if (++steps > MOST_STEPS) throw new Error(`it takes over ${MOST_STEPS} steps`)
  }
  // Liquid does not export the class, and calls nothing else of it.
  return { check } as Context['renderLimit']
}

function output(value: unknown): string {
  const text = String(value ?? '')
  if (text.length > LONGEST_VALUE) throw new Error(`one of its values is over ${LONGEST_VALUE} characters`)
  return text || GAP
}

const liquid = new Liquid({
  strictFilters: true,
  ownPropertyOnly: true,
  memoryLimit: 1e5,
  outputEscape: output,
})
// A template must not read files.
for (const tag of ['include', 'render', 'layout']) delete liquid.tags[tag]

/** Liquid finds each variable's line by reading the text from its start, which thousands of them make slow. */
function refuseTooManyWords(source: string): void {
  const tags = source.match(/\{[{%][^{}]*/g) ?? []
  const words = tags.flatMap((tag) => tag.replace(/"[^"]*"|'[^']*'/g, ' ').match(/[\w\P{ASCII}]+/gu) ?? [])
  if (words.length > MOST_STEPS) throw new Error(`its tags hold over ${MOST_STEPS} words`)
}

/** Throws on a syntax error. The template itself throws if it takes too many steps or too much memory. */
export function compileTemplate(source: string): Template {
  const parsed = liquid.parse(source)
  const render = (variables: Variables) => {
    const context = new Context(variables, liquid.options, { sync: true }, { renderLimit: stepLimit(), liquid })
    const text: string = liquid.renderSync(parsed, context)
    return closeGaps(text.slice(0, 2 * LONGEST_MESSAGE)).slice(0, LONGEST_MESSAGE)
  }
  return Object.assign(render, { source })
}

/** The template that a condition stands for. */
export const asTemplate = (condition: string): string => `{% if ${condition} %}yes{% endif %}`

/** Throws on a syntax error. */
export function compileCondition(source: string): Condition {
  const template = compileTemplate(asTemplate(source))
  return Object.assign((variables: Variables) => template(variables) === 'yes', { source })
}

/** Throws on a syntax error, or on too many words. */
export function unknownVariables(text: string): string[] {
  refuseTooManyWords(text)
  return liquid.globalVariablesSync(text).filter((name) => !(VARIABLES as readonly string[]).includes(name))
}
