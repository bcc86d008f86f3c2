// The kinds of value that a setting takes. Each arrives as text, and each fault says what was expected.
import * as z from 'zod'
import { isFields } from '../domain/loose.ts'
import { readDuration } from '../domain/time/duration.ts'
import { suggestKey } from './guess.ts'

const OFF = /^(off|false|no)$/i

/** The file gives every value as text, and JSON gives numbers and booleans too. */
const asText = (input: unknown) =>
  ['string', 'number', 'boolean'].includes(typeof input) ? String(input).trim() : null

export const isOff = (input: unknown): boolean => OFF.test(asText(input) ?? '')

function describe(input: unknown): string {
  if (typeof input === 'string') return JSON.stringify(input.slice(0, 60))
  if (input === null) return 'nothing'
  if (typeof input !== 'object') return String(input)
  return Array.isArray(input) ? 'a list' : 'a block of keys'
}

/** `read` gives undefined for a text that it does not accept. A secret is never quoted back. */
export function value<Value>(expected: string, read: (text: string) => Value | undefined, { secret = false } = {}) {
  return z.unknown().transform((input, context) => {
    const text = asText(input)
    const result = text === null ? undefined : read(text)
    if (result !== undefined) return result
    context.addIssue({ code: 'custom', message: `expected ${expected}${secret ? '' : `, found ${describe(input)}`}` })
    return z.NEVER
  })
}

export const oneOf = <Choice extends string>(choices: readonly Choice[]) =>
  value(`one of ${choices.join(', ')}`, (text) => choices.find((choice) => choice.toLowerCase() === text.toLowerCase()))

export const wholeNumber = (expected: string, most: number, least = 0) =>
  value(expected, (text) =>
    /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined,
  )

export const duration = (least: number, example = '30s, 10m, 2h or 3d') =>
  value(`a duration${least > 0 ? ' above zero' : ''} such as ${example}`, (text) => {
    const ms = readDuration(text)
    return ms !== null && ms >= least ? ms : undefined
  })

export const flag = value('true or false', (text) => {
  if (/^(true|yes|on)$/i.test(text)) return true
  return isOff(text) ? false : undefined
})

export const ADDRESS = 'an address that starts with https://'
export const readAddress = (text: string) => (/^https?:\/\//i.test(text) && URL.canParse(text) ? text : undefined)
export const webAddress = (options?: { secret: boolean }) => value(ADDRESS, readAddress, options)

/** A setting that can be cleared, as a store may need to undo what it inherits. */
export const orNone = <Value>(expected: string, read: (text: string) => Value | undefined) =>
  value(expected, (text) => (text === '' || isOff(text) || /^none$/i.test(text) ? null : read(text))).nullable()

function passOn(error: z.ZodError | undefined, context: z.RefinementCtx): void {
  for (const issue of error?.issues ?? []) {
    const params = issue.code === 'custom' ? issue.params : undefined
    context.addIssue({ code: 'custom', path: issue.path, message: issue.message, params })
  }
}

/** Parses with the schema that suits the input, as a union would bury the faults of the one that was meant. */
export function byShape<Value>(choose: (input: unknown) => z.ZodType<Value>) {
  return z.unknown().transform((input, context) => {
    const result = choose(input).safeParse(input)
    passOn(result.error, context)
    return result.success ? result.data : z.NEVER
  })
}

/** A block of optional keys. An unknown key is a fault that names the nearest known one, or what `misplaced` says. */
export function block<Shape extends Record<string, z.ZodType>>(
  expected: string,
  shape: Shape,
  misplaced: (key: string) => string | undefined = () => undefined,
) {
  const known = Object.keys(shape)
  const schema = z.object(shape).partial()
  return z.unknown().transform((input, context) => {
    const fault = (message: string, path: PropertyKey[] = []) => context.addIssue({ code: 'custom', path, message })
    if (!isFields(input)) {
      // A text in a block's place may be a secret that lost its key.
      fault(`expected ${expected}, found ${typeof input === 'string' ? 'a text' : describe(input)}`)
      return z.NEVER
    }
    for (const key of Object.keys(input).filter((key) => !known.includes(key))) {
      fault(misplaced(key) ?? `unknown key; did you mean ${suggestKey(key, known)}?`, [key])
    }
    const result = schema.safeParse(input)
    passOn(result.error, context)
    return result.success ? result.data : z.NEVER
  })
}
