import { tzOffset } from '@date-fns/tz'
import { MINUTE } from './duration.ts'

export const BRASILIA = 'America/Sao_Paulo'

// Asking Intl is slow, and no zone changes its offset inside a quarter of an hour.
const offsets = new Map<string, number>()

function offsetAt(at: number, zone: string): number {
  const key = `${zone} ${Math.floor(at / (15 * MINUTE))}`
  let offset = offsets.get(key)
  if (offset === undefined) {
    if (offsets.size > 10_000) offsets.clear()
    offset = Math.round(tzOffset(zone, new Date(at)) * MINUTE)
    offsets.set(key, offset)
  }
  return offset
}

/** What the zone's clocks show at an instant, as if it were UTC. */
export const toWall = (at: number, zone: string): number => at + offsetAt(at, zone)

/** The instant at which the zone's clocks show `wall`. */
export const fromWall = (wall: number, zone: string): number => wall - offsetAt(wall - offsetAt(wall, zone), zone)

/** The zone's calendar day, as YYYY-MM-DD. */
export const dayOf = (at: number, zone: string): string => new Date(toWall(at, zone)).toISOString().slice(0, 10)

/** The instant `sinceMidnight` into a calendar day of the zone. */
export const onDay = (day: string, sinceMidnight: number, zone: string): number =>
  fromWall(Date.parse(day) + sinceMidnight, zone)

const zones = new Map<string, string | null>()

export function readZone(name: string): string | null {
  if (zones.size > 1000) zones.clear()
  if (!zones.has(name)) zones.set(name, askIntl(name))
  return zones.get(name) ?? null
}

function askIntl(name: string): string | null {
  try {
    return new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone
  } catch {
    return null
  }
}
