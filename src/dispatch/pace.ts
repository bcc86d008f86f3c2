import type { StoreState } from '../storage/stores.ts'
import type { Store } from '../store/store.ts'
import { MINUTE } from '../time/duration.ts'

export type Pace = StoreState['pace']

/** With the next message, an idle store sends three at once. */
const MOST_SPARE = 2
// Narrower than the 0.7 to 1.3 that is promised, to leave room for the time that a look-up takes.
const SHORTEST_GAP = 0.8
const LONGEST_GAP = 1.2

export const meanGap = ({ settings }: Store): number => (settings.ratePerMinute ? MINUTE / settings.ratePerMinute : 0)

/** When the next message may leave. A gap that a slower setting left behind is cut short. */
export function readyAt(store: Store, state: StoreState): number {
  state.pace.readyAt = Math.min(state.pace.readyAt, store.now() + Math.ceil(meanGap(store) * LONGEST_GAP))
  return state.pace.readyAt
}

/** The pace once a message has left now. */
export function afterSend(store: Store, pace: Pace): Pace {
  const [mean, now] = [meanGap(store), store.now()]
  if (mean === 0) return pace
  const spare = Math.min(MOST_SPARE, pace.spare + Math.floor((now - pace.readyAt) / mean))
  if (spare > 0) return { spare: spare - 1, readyAt: now }
  return { spare: 0, readyAt: now + Math.round(mean * (SHORTEST_GAP + (LONGEST_GAP - SHORTEST_GAP) * store.random())) }
}
