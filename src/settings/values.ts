// The kinds of value that a setting takes. Each arrives as text, and each fault says what was expected.
import { closest } from 'fastest-levenshtein'
import * as z from 'zod'
import { isFields } from '../domain/loose.ts'
import { compileTemplate, unknownVariables, VARIABLES } from '../domain/texts/template.ts'
import { readDuration } from '../domain/time/duration.ts'

const OFF = /^(off|false|no)$/i

export const isOff = (input: unknown): boolean => typeof input === 'string' && OFF.test(input.trim())

function describe(input: unknown): string {
  if (typeof input === 'string') return JSON.stringify(input.slice(0, 60))
  if (input === null) return 'nothing'
  return Array.isArray(input) ? 'a list' : 'a block of keys'
}

/** `read` gives undefined for a text that it does not accept. A secret is never quoted back. */
export function value<Value>(expected: string, read: (text: string) => Value | undefined, { secret = false } = {}) {
  return z.unknown().transform((input, context) => {
    const result = typeof input === 'string' ? read(input.trim()) : undefined
    if (result !== undefined) return result
    context.addIssue({ code: 'custom', message: `expected ${expected}${secret ? '' : `, found ${describe(input)}`}` })
    return z.NEVER
  })
}

export const oneOf = <Choice extends string>(choices: readonly Choice[]) =>
  value(`one of ${choices.join(', ')}`, (text) => choices.find((choice) => choice.toLowerCase() === text.toLowerCase()))

export const wholeNumber = (expected: string, most: number) =>
  value(expected, (text) => (/^\d+$/.test(text) && Number(text) <= most ? Number(text) : undefined))

export const duration = (least: number) =>
  value(`a duration${least > 0 ? ' above zero' : ''} such as 30s, 10m, 2h or 3d`, (text) => {
    const ms = readDuration(text)
    return ms !== null && ms >= least ? ms : undefined
  })

export const flag = value('true or false', (text) => {
  if (/^(true|yes|on)$/i.test(text)) return true
  return isOff(text) ? false : undefined
})

export const webAddress = (options?: { secret: boolean }) =>
  value(
    'an address that starts with https://',
    (text) => (/^https?:\/\//i.test(text) && URL.canParse(text) ? text : undefined),
    options,
  )

const SINGLE_BRACES = new RegExp(`(?<!\\{)\\{ *(${VARIABLES.join('|')}) *\\}(?!\\})`, 'g')

// YAML reads a bare {{ pix_code }} as a block.
const wording = value('the text of a message, in quotes if it starts with {{', (text) => text || undefined)

export const template = wording.transform((text, context) => {
  const fault = (message: string) => context.addIssue({ code: 'custom', message })
  if (/^(off|false)$/i.test(text)) fault(`buyers would get the word "${text}"; write off right after the kind's name`)
  for (const [written, name] of text.matchAll(SINGLE_BRACES)) fault(`write {{ ${name} }} in place of ${written}`)
  try {
    for (const name of unknownVariables(text)) {
      fault(`the template uses an unknown variable, ${name}; did you mean ${closest(name, VARIABLES)}?`)
    }
    return compileTemplate(text)
  } catch (error) {
    fault(
      `the template is not valid Liquid: ${(error as Error).message}. Check its {{ }} and {% %} pairs, tags and filters`,
    )
    return z.NEVER
  }
})

/** Parses with the schema that suits the input, as a union would bury the faults of the one that was meant. */
export function byShape<Value>(choose: (input: unknown) => z.ZodType<Value>) {
  return z.unknown().transform((input, context) => {
    const result = choose(input).safeParse(input)
    for (const { path, message } of result.error?.issues ?? []) context.addIssue({ code: 'custom', path, message })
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
      fault(misplaced(key) ?? `unknown key; did you mean ${closest(key, known)}?`, [key])
    }
    const result = schema.safeParse(input)
    for (const { path, message } of result.error?.issues ?? []) fault(message, path)
    return result.success ? result.data : z.NEVER
  })
}
