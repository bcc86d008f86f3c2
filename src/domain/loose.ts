// Both services send fields that are missing or oddly typed. These readers give nothing instead of throwing.
import { isTooCostly } from './json-cost.ts'

export type Fields = Record<string, unknown>

/** Undefined when the text is not JSON, or would cost too much to parse. */
export function parseJson(text: string): unknown {
  if (isTooCostly(text)) return undefined
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const fields = (value: unknown): Fields => (isFields(value) ? value : {})

/** A list, of which a lone object is the only item. */
export const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : isFields(value) ? [value] : [])

/** Text on one line, without control characters, cut to `longest`. */
export function line(value: unknown, longest = 200): string | null {
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : null
  if (typeof value !== 'string') return null
  const text = value.slice(0, longest).replace(/[\p{Cc}\p{Cs}\p{Co}\p{Zl}\p{Zp}]+/gu, ' ')
  return text.trim() || null
}

/** Without what a database cannot hold. */
export const storable = (text: string): string => text.replace(/[\0\p{Cs}]/gu, '')
