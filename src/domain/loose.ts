// Both services send fields that are missing or oddly typed. These readers give nothing instead of throwing.

export type Fields = Record<string, unknown>

const MOST_PIECES = 1_500_000

/** A few megabytes of brackets would parse into more objects than the heap can hold. */
function isTooIntricate(text: string): boolean {
  let pieces = 0
  for (let place = 0; text.length > MOST_PIECES / 3 && place < text.length; place++) {
    const code = text.charCodeAt(place)
    // A bracket or a brace weighs as much as three commas.
    pieces += code === 0x5b || code === 0x7b ? 3 : Number(code === 0x2c)
  }
  return pieces > MOST_PIECES
}

/** Undefined when the text is not JSON, or holds more than half a million lists and objects. */
export function parseJson(text: string): unknown {
  if (isTooIntricate(text)) return undefined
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
