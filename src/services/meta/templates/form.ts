// Turns a text and the facts at hand into a template that Meta's rules accept, with the values to fill it.
import type { Kind } from '../../../domain/messages/kinds.ts'
import type { Outgoing } from '../../../domain/sender.ts'
import type { Locale } from '../../../domain/texts/locale.ts'
import type { Variables } from '../../../domain/texts/template.ts'
import { PHRASES } from './phrases.ts'
import { exampleOf } from './samples.ts'
import { oneLine, PLACEHOLDER, placeholder, renderSlots, type Slot, type Slotted } from './slots.ts'
import { hashOf, type Wording } from './wording.ts'

export type Code = NonNullable<Outgoing['code']>

/** One case of a text, as a template. */
export interface Form {
  /** A hash of all that Meta reviews. */
  key: string
  kind: Kind
  locale: Locale
  /** With `{{1}}`, `{{2}}`… */
  body: string
  footer: string | null
  /** A payment button copies the code. A reply button asks for it in a message of its own. */
  button: { type: 'payment' | 'reply'; method: Code['method'] } | null
  /** Made up, for the review. */
  examples: string[]
  values: string[]
}

export const PROBLEMS = ['too_free', 'too_long', 'too_many_emojis', 'too_few_words'] as const
export type Problem = (typeof PROBLEMS)[number]

export const LONGEST_BODY = 1024
export const MOST_EMOJIS = 10
/** Prose, which can be cut. A code or a link cannot. */
const CAN_BE_CUT = ['items', 'reason', 'store_reason', 'status', 'name']
const SHORTEST_CUT = 20

const wordsIn = (text: string) => text.split(/\s+/).filter((word) => /\p{L}/u.test(word) && !word.includes('\ue002'))
const slotsIn = (text: string) => text.match(PLACEHOLDER)?.length ?? 0
const lacksWords = (text: string) => wordsIn(text).length < 2 * slotsIn(text) + 1
const startsWithSlot = (text: string) => /^[^\p{L}\p{N}]*?\ue002/u.test(text)
const endsWithSlot = (text: string) => /\ue003[^\p{L}\p{N}]*$/u.test(text)

const fill = (body: string, values: string[]) => body.replace(/\{\{(\d+)\}\}/g, (_, n) => values[n - 1] ?? '')
export const filled = ({ body, values }: Form): string => fill(body, values)
export const filledWithExamples = ({ body, examples }: Form): string => fill(body, examples)

/** Adds words until the text neither starts nor ends with a variable, and has enough of them. */
function addWords(text: string, locale: Locale): string {
  const { opening, closings } = PHRASES[locale]
  const opened = startsWithSlot(text) ? `${opening}\n${text}` : text
  return closings.reduce((sofar, closing) => {
    const needsMore = slotsIn(sofar) > 0 && (endsWithSlot(sofar) || lacksWords(sofar))
    // A closing that the text has already would not end it.
    return needsMore && !sofar.includes(closing) ? `${sofar}\n\n${closing}` : sofar
  }, opened)
}

/** Variables may not touch. Those on one line become one, and a bullet parts those on two. */
function keepApart({ text, slots }: Slotted): Slotted {
  const all = [...slots]
  const joined = text.replace(/\ue002\d+\ue003(?:[^\S\n]*\ue002\d+\ue003)+/g, (run) => {
    const value = oneLine(run.replace(PLACEHOLDER, (_, index) => slots[index]?.value ?? ''))
    const names = [...run.matchAll(PLACEHOLDER)].map(([, index]) => slots[Number(index)]?.variable ?? '')
    const variable = names.find((name) => !CAN_BE_CUT.includes(name)) ?? names[0] ?? ''
    return placeholder(all.push({ variable, value }) - 1)
  })
  return { text: joined.replace(/(?<=\ue003)\s+(?=\ue002)/g, '$&• '), slots: all }
}

/** The values, with prose cut so that the filled body is within Meta's length. */
function fitted(body: string, slots: Slot[]): string[] {
  const values = slots.map(({ value }) => value)
  for (const [place, { variable, value }] of slots.entries()) {
    const excess = fill(body, values).length - LONGEST_BODY
    if (excess <= 0 || !CAN_BE_CUT.includes(variable) || value.length <= SHORTEST_CUT) continue
    const kept = value.slice(0, Math.max(SHORTEST_CUT, value.length - excess - 1))
    values[place] = `${kept.replace(/\p{Cs}$/u, '').trimEnd()}…`
  }
  return values
}

function formOf({ kind, locale }: Wording, slotted: Slotted, button: Form['button']): Form | Problem {
  const apart = keepApart(slotted)
  const text = addWords(apart.text.replace(/\t| {5,}/g, ' ').replace(/\r/g, ''), locale)
  const slots: Slot[] = []
  // Braces of the store's own are parted, or Meta would read them as a variable's.
  const body = text
    .replace(/([{}])(?=\1)|\{(?=\ue002)|\ue003(?=\})/g, '$& ')
    .replace(PLACEHOLDER, (_, index) => `{{${slots.push(apart.slots[index] as Slot)}}}`)
  if (body.length > LONGEST_BODY) return 'too_long'
  if ((body.match(/\p{Extended_Pictographic}/gu)?.length ?? 0) > MOST_EMOJIS) return 'too_many_emojis'
  if (body === '' || (slots.length > 0 && (lacksWords(text) || endsWithSlot(text)))) return 'too_few_words'
  // Meta rejects a copy of another template's body and footer, and one text may serve Pix, boleto and card.
  const phrases = PHRASES[locale]
  const footer = button && (button.type === 'payment' ? phrases[button.method].footer : phrases[button.method].reply)
  const examples = slots.map(({ variable }) => exampleOf(variable, locale))
  const key = hashOf([locale, body, footer, button])
  return { key, kind, locale, body, footer, button, examples, values: fitted(body, slots) }
}

function withCode({ text, slots }: Slotted, { method, value }: Code, locale: Locale): Slotted {
  if (slots.some((slot) => slot.value.includes(oneLine(value)))) return { text, slots }
  const slot = { variable: method === 'pix' ? 'pix_code' : 'boleto_line', value: oneLine(value) }
  return { text: `${text}\n\n${PHRASES[locale][method].label}: ${placeholder(slots.length)}`, slots: [...slots, slot] }
}

/** The templates that can say this, the best first: with a code, a payment button and then the code in the body. */
export function formsOf(wording: Wording, variables: Variables, code: Code | null): Form[] | Problem {
  const slotted = renderSlots(wording, variables)
  if (typeof slotted === 'string') return slotted
  const best = formOf(wording, slotted, code && { type: 'payment', method: code.method })
  if (typeof best === 'string' || !code) return typeof best === 'string' ? best : [best]

  const inline = code.method === 'pix' ? renderSlots(wording, { ...variables, pix_code_inline: code.value }) : slotted
  const button = { type: 'reply', method: code.method } as const
  const other = typeof inline === 'string' ? inline : formOf(wording, withCode(inline, code, wording.locale), button)
  return typeof other === 'string' ? [best] : [best, other]
}
