import type { StoreState } from '../../database/stores.ts'
import { MINUTE } from '../../domain/time/duration.ts'
import type { Store } from '../store/store.ts'

type Pace = StoreState['pace']

/** With the next message, an idle store sends three at once. */
const MOST_SPARE = 2
// Narrower than the 0.7 to 1.3 that is promised, to leave room for the time that a look-up takes.
const SHORTEST_GAP = 0.8
const LONGEST_GAP = 1.2
const LEEWAY = 0.05

export const meanGap = ({ settings }: Store): number => (settings.ratePerMinute ? MINUTE / settings.ratePerMinute : 0)

/** When the next message may leave. A gap that a slower setting left behind is cut short. */
export function readyAt(store: Store, state: StoreState): number {
  state.pace.readyAt = Math.min(state.pace.readyAt, store.now() + Math.ceil(meanGap(store) * LONGEST_GAP))
  return state.pace.readyAt
}

/** One message's use of the pace. */
export interface Turn {
  before: Pace
  after: Pace
}

function afterSend(store: Store, pace: Pace): Pace {
  const [mean, now] = [meanGap(store), store.now()]
  if (mean === 0) return pace
  const spare = Math.min(MOST_SPARE, pace.spare + Math.floor((now - pace.readyAt) / mean))
  if (spare > 0) return { spare: spare - 1, readyAt: now }
  return { spare: 0, readyAt: now + Math.round(mean * (SHORTEST_GAP + (LONGEST_GAP - SHORTEST_GAP) * store.random())) }
}

export function takeTurn(store: Store, state: StoreState): Turn {
  const turn = { before: state.pace, after: afterSend(store, state.pace) }
  state.pace = { ...turn.after }
  return turn
}

const isLatest = ({ pace }: StoreState, { after }: Turn) => pace.readyAt === after.readyAt && pace.spare === after.spare

/**
 * A message that surely did not leave gives its turn back, unless another has taken the next. Never twice running, as
 * its look-ups were requests too.
 */
export function giveBack(state: StoreState, turn: Turn): void {
  if (isLatest(state, turn) && !turn.before.wasGivenBack && turn.after !== turn.before)
    state.pace = { ...turn.before, wasGivenBack: true }
}

/** A look-up that held a send back for longer than the gaps allow for must not shorten the next one. */
export function postpone(store: Store, state: StoreState, turn: Turn, delay: number): void {
  const excess = Math.round(delay - meanGap(store) * LEEWAY)
  if (excess <= 0 || !isLatest(state, turn)) return
  turn.after = { ...turn.after, readyAt: turn.after.readyAt + excess }
  state.pace = { ...turn.after }
}
