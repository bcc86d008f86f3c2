// What a send's answer says of the sender as a whole. A held queue lets one message through at a time, as a probe.
import type { StoreState } from '../../database/stores.ts'
import { maskPhones } from '../../domain/phones/mask.ts'
import type { Outage, SendResult } from '../../domain/sender.ts'
import { backoff } from '../../domain/time/backoff.ts'
import { DAY, MINUTE, SECOND } from '../../domain/time/duration.ts'
import { closeIncident, openIncident } from '../store/incidents.ts'
import type { Store } from '../store/store.ts'

/** Failures for so many buyers, or kinds of call, in a row are no longer one buyer's trouble. */
const FAILURES_TO_HOLD = 3
/** One buyer's trouble holds nothing, but staff hear of it if nothing else has left for this long. */
const LONG_TROUBLE = 2 * MINUTE
const MOST_REMEMBERED = 200

export type Failure = Outage | { outcome: 'unknown' | 'rejected'; detail: string }

export interface Source {
  /** The buyer's key, or the name of a look-up. Null for a message that keeps failing while others leave. */
  of: string | null
  /** The message, if it was a send. */
  id?: number
  probes: boolean
}

/** The wait that a 429 asks for, in seconds or as a date. */
export function askedWait(result: SendResult | Failure, now: number): number {
  if (result.outcome !== 'throttled' || !result.retryAfter) return 0
  const seconds = Number(result.retryAfter)
  const wait = Number.isNaN(seconds) ? Date.parse(result.retryAfter) - now : seconds * SECOND
  return wait > 0 ? Math.min(Math.ceil(wait), DAY) : 0
}

export const isLong = ({ failures }: StoreState, now: number): boolean =>
  failures !== null && now - failures.since >= LONG_TROUBLE

export function alertOf(store: Store, state: StoreState, { outcome, detail }: Failure): void {
  const isDown = outcome === 'channel_down' || outcome === 'unreachable'
  const incident = isDown ? 'channel_down' : outcome === 'quota_spent' ? outcome : 'sender_failing'
  // One outage may fail in several ways, and is told once.
  const isTold = state.incidents.channel_down ?? state.incidents.quota_spent ?? state.incidents.sender_failing
  if (!isTold || outcome === 'channel_down' || outcome === 'quota_spent')
    openIncident(store, state, incident, maskPhones(detail))
}

function hold(store: Store, state: StoreState, failure: Failure, probes: boolean): void {
  const now = store.now()
  const held = state.hold ?? { cause: failure.outcome, since: now, until: 0, probes: 0 }
  // The sends that were under way when the hold began do not lengthen it.
  if (probes || !state.hold) held.until = now + backoff(++held.probes, store.random)
  state.hold = { ...held, cause: failure.outcome, until: Math.max(held.until, now + askedWait(failure, now)) }
}

/** Takes in a failure of any sort. A run of them holds the queue, with an alert as the hold begins. */
export function noteFailure(store: Store, state: StoreState, failure: Failure, { of, id, probes }: Source): void {
  const now = store.now()
  const run = state.failures ?? { since: now, count: 0, of: [], messages: [] }
  state.failures = run
  if (of !== null) run.of = [...new Set([...run.of, of])].slice(-FAILURES_TO_HOLD)
  if (id !== undefined) run.count = Math.min(run.count + 1, FAILURES_TO_HOLD)

  const isTheChannels = failure.outcome === 'channel_down' || failure.outcome === 'quota_spent'
  const isARun =
    isTheChannels || run.of.length >= FAILURES_TO_HOLD || (id === undefined && failure.outcome === 'throttled')
  const asked = askedWait(failure, now)
  if (isARun || asked || state.hold) hold(store, state, failure, probes)
  const isLasting = run.count >= FAILURES_TO_HOLD && isLong(state, now) && failure.outcome !== 'rejected'
  if (isARun || isLasting || asked >= LONG_TROUBLE) alertOf(store, state, failure)

  if (id === undefined || isTheChannels) return
  if (!state.hold) run.messages = [...new Set([...run.messages, id])].slice(-MOST_REMEMBERED)
  else state.hold.tried = [...new Set([...(state.hold.tried ?? []), ...run.messages, id])].slice(-MOST_REMEMBERED)
}

/** The sender works, as a send that began at `startedAt` has shown. */
export function release(store: Store, state: StoreState, startedAt: number): void {
  state.hold = null
  state.failures = null
  // An answer to a send from before the trouble proves nothing.
  for (const incident of ['channel_down', 'quota_spent', 'sender_failing'] as const) {
    const since = state.incidents[incident]?.since
    if (since === undefined || (since > startedAt && since <= store.now())) continue
    closeIncident(store, state, incident)
    if (incident === 'channel_down') state.channel = null
  }
  if (state.channel !== null) return
  state.channel = store.sender.wordForUp ?? 'UP'
  state.lacksHistory = false
}
