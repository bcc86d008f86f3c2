import { tzOffset } from '@date-fns/tz'
import { memo } from '../memo.ts'
import { MINUTE } from './duration.ts'

export const BRASILIA = 'America/Sao_Paulo'

// No zone changes its offset inside a quarter of an hour.
const offsets = memo<number>()
const offsetAt = (at: number, zone: string): number =>
  offsets(`${zone} ${Math.floor(at / (15 * MINUTE))}`, () => Math.round(tzOffset(zone, new Date(at)) * MINUTE))

/** What the zone's clocks show at an instant, as if it were UTC. */
export const toWall = (at: number, zone: string): number => at + offsetAt(at, zone)

/** The instant at which the zone's clocks show `wall`. */
export const fromWall = (wall: number, zone: string): number => wall - offsetAt(wall - offsetAt(wall, zone), zone)

/** The zone's calendar day, as YYYY-MM-DD. */
export const dayOf = (at: number, zone: string): string => new Date(toWall(at, zone)).toISOString().slice(0, 10)

/** The instant `sinceMidnight` into a calendar day of the zone. */
export const onDay = (day: string, sinceMidnight: number, zone: string): number =>
  fromWall(Date.parse(day) + sinceMidnight, zone)

const zones = memo<string | null>()
export const readZone = (name: string): string | null => zones(name, () => askIntl(name))

function askIntl(name: string): string | null {
  try {
    return new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone
  } catch {
    return null
  }
}
