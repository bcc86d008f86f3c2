// When a campaign will end, at the pace that the guards allow.
import { DAY, SECOND } from '../../domain/time/duration.ts'
import { afterQuietHours } from '../../domain/time/quiet-hours.ts'
import { toWall } from '../../domain/time/zone.ts'
import { meanGap } from '../dispatch/pace.ts'
import type { Store } from '../store/store.ts'
import { type Allowance, leftOn, sendersLimit } from './allowance.ts'
import { LONGEST_GAP, leavesGaps, nextMidnight, SHORTEST_GAP } from './limits.ts'

export interface Outlook {
  from: number
  until: number
  waiting: number
  /** The recipients of campaigns that were started earlier, who go first. */
  ahead: number
}

function nextQuiet({ settings: { quietHours, timezone } }: Store, at: number): number {
  return quietHours ? at + ((quietHours.from - (toWall(at, timezone) % DAY) + DAY) % DAY || DAY) : Infinity
}

export function forecast(store: Store, allowance: Allowance, { from, until, waiting, ahead }: Outlook) {
  const { settings } = store
  const gap = Math.max(leavesGaps(store) ? (SHORTEST_GAP + LONGEST_GAP) / 2 : SECOND / 10, meanGap(store))
  let [left, at, midnight, today] = [ahead + waiting, from, 0, 0]
  while (waiting > 0) {
    at = afterQuietHours(at, settings.quietHours, settings.timezone)
    if (at >= until) return { endsAt: until, unreached: Math.min(waiting, left) }
    if (at >= midnight) {
      midnight = nextMidnight(settings, at)
      today = Math.min(leftOn(store, allowance, at, true), sendersLimit(store, allowance))
    }
    const end = Math.min(midnight, nextQuiet(store, at), until)
    const leaving = Math.min(today, Math.ceil((end - at) / gap))
    if (leaving >= left) return { endsAt: Math.round(at + (left - 1) * gap), unreached: 0 }
    left -= leaving
    today -= leaving
    at = end
  }
  return { endsAt: from, unreached: 0 }
}
