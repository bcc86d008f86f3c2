// How much marketing a number may send.
import { DAY, SECOND } from '../../domain/time/duration.ts'
import { dayOf, onDay } from '../../domain/time/zone.ts'
import type { StoreSettings } from '../../settings/settings.ts'
import type { Store } from '../store/store.ts'

/** At their mean, a day's 200 take the six hours that an unofficial link should keep to. */
export const SHORTEST_GAP = 90 * SECOND
export const LONGEST_GAP = 126 * SECOND

/** Buyers a day. It is assumed of an official sender until it has told its own limit. */
export const LOWEST_TIER = 250

const WARM_UP = { days: 14, first: 10, doublesEvery: 3 }

export const leavesGaps = ({ sender, settings }: Store): boolean => sender.risksBan && Boolean(settings.ratePerMinute)

/** What a new number may send on the day of `at`, of all marketing. Infinity once it is two weeks old. */
export function warmUpLimit({ numberSince, timezone }: StoreSettings, at: number): number {
  if (!numberSince) return Infinity
  const age = Math.max(0, (Date.parse(dayOf(at, timezone)) - Date.parse(numberSince)) / DAY)
  return age < WARM_UP.days ? WARM_UP.first * 2 ** Math.floor(age / WARM_UP.doublesEvery) : Infinity
}

export const nextMidnight = ({ timezone }: StoreSettings, at: number): number =>
  // A midnight that the clocks skip can resolve to the past.
  Math.max(at + SECOND, onDay(dayOf(at, timezone), DAY, timezone))
