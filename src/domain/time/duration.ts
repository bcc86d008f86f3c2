export const SECOND = 1000
export const MINUTE = 60 * SECOND
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

const UNITS: Record<string, number> = { s: SECOND, m: MINUTE, h: HOUR, d: DAY }

/** Milliseconds in `30s`, `10m`, `2h` or `3d`. */
export function readDuration(text: string): number | null {
  if (text === '0') return 0
  const [, amount, unit = ''] = /^(\d{1,6}(?:\.\d+)?) ?([smhd])$/.exec(text.toLowerCase()) ?? []
  return amount ? Math.round(Number(amount) * (UNITS[unit] ?? 0)) : null
}

export function writeDuration(ms: number): string {
  const [unit, size] = Object.entries(UNITS).findLast(([, size]) => ms >= size && ms % size === 0) ?? ['s', SECOND]
  return `${ms / size}${unit}`
}

export const isoTime = (at: number | null): string | null => (at === null ? null : new Date(at).toISOString())
