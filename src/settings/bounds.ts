// How much a browser may send. It is checked first, so that nothing large is ever parsed as Liquid.
import { type FieldFault, faultOf } from './faults.ts'

export const MOST_STEPS = 10
export const LARGEST_OVERRIDES = 100_000
const LONGEST = new Map<unknown, number>([
  ['text', 8000],
  ['name', 100],
  ['when', 500],
])
const LONGEST_OTHER = 2000
const LONGEST_KEY = 100
const MOST_KEYS = 100
const UNPRINTABLE = /(?![\t\n\r])[\p{Cc}\p{Cs}\ue000]/u

export function pastBounds(value: unknown, path: string[] = []): FieldFault[] {
  if (typeof value === 'string') {
    const most = LONGEST.get(path.at(-1)) ?? LONGEST_OTHER
    if (value.length > most) return [faultOf(path, { code: 'too_long', most })]
    return UNPRINTABLE.test(value) ? [faultOf(path, { code: 'unprintable' })] : []
  }
  // Nothing is valid below a step's keys, and the schema says so without looking inside.
  if (typeof value !== 'object' || value === null || path.length > 3) return []
  if (Array.isArray(value) && path.length === 3) {
    return [{ path: path.join('.'), code: 'invalid', message: 'expected a step, found a list' }]
  }
  const most = Array.isArray(value) ? MOST_STEPS : MOST_KEYS
  const entries = Object.entries(value)
  if (entries.length > most) return [faultOf(path, { code: 'too_many', most })]
  return entries.flatMap(([key, item]) =>
    key.length > LONGEST_KEY
      ? [faultOf(path, { code: 'too_long', most: LONGEST_KEY })]
      : pastBounds(item, [...path, key]),
  )
}
