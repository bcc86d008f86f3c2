import { DAY, HOUR, MINUTE } from './duration.ts'
import { fromWall, toWall } from './zone.ts'

/** Milliseconds since midnight. */
export interface QuietHours {
  from: number
  to: number
}

export function readQuietHours(text: string): QuietHours | null {
  const times = text.split(/\s*[-–]\s*/).map((time) => {
    const [, hours, minutes] = /^([01]?\d|2[0-3]|24(?=:00)):([0-5]\d)$/.exec(time) ?? []
    return (Number(hours) * HOUR + Number(minutes) * MINUTE) % DAY
  })
  const [from = Number.NaN, to = Number.NaN] = times
  return times.length === 2 && from >= 0 && to >= 0 && from !== to ? { from, to } : null
}

/** `at` itself, or the end of the quiet hours that it falls in. */
export function afterQuietHours(at: number, quiet: QuietHours | null, zone: string): number {
  if (!quiet) return at
  const wall = toWall(at, zone)
  const elapsed = (wall - quiet.from + DAY) % DAY
  const length = (quiet.to - quiet.from + DAY) % DAY
  if (elapsed >= length) return at
  const end = fromWall(wall + length - elapsed, zone)
  // An end inside an hour that the clocks skip or repeat can resolve to the past.
  return end > at ? end : at + length - elapsed
}

/** When the quiet hours that `at` falls in began. */
export const quietSince = (at: number, quiet: QuietHours | null, zone: string): number =>
  quiet ? at - ((toWall(at, zone) - quiet.from + DAY) % DAY) : at
