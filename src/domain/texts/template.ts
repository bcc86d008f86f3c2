import { Liquid } from 'liquidjs'
import { closeGaps, GAP } from './gaps.ts'

export const VARIABLES = [
  'first_name',
  'store_name',
  'order_number',
  'total',
  'items',
  'status',
  'tracking_code',
  'tracking_url',
  'checkout_url',
  'pix_code',
  'pix_expires_at',
  'boleto_url',
  'boleto_line',
  'boleto_due',
  'reason',
  'review_url',
] as const

export type Variables = Partial<Record<(typeof VARIABLES)[number], string | null>> & {
  /** For the default texts alone. */
  pix_code_follows?: boolean
}
export type Template = (variables: Variables) => string

const LONGEST_MESSAGE = 4096

const liquid = new Liquid({
  strictFilters: true,
  ownPropertyOnly: true,
  memoryLimit: 1e6,
  outputEscape: (value: unknown) => String(value ?? '') || GAP,
})
// A template must not read files.
for (const tag of ['include', 'render', 'layout']) delete liquid.tags[tag]

/** Throws on a syntax error. */
export function compileTemplate(text: string): Template {
  const parsed = liquid.parse(text)
  return (variables) => closeGaps(liquid.renderSync(parsed, variables)).slice(0, LONGEST_MESSAGE)
}

export const unknownVariables = (text: string): string[] =>
  liquid.globalVariablesSync(text).filter((name) => !(VARIABLES as readonly string[]).includes(name))
