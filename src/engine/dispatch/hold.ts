// What a send's answer says of Whapi as a whole. A held queue lets one message through at a time, as a probe.

import type { StoreState } from '../../database/stores.ts'
import { maskPhones } from '../../domain/phones/mask.ts'
import { backoff } from '../../domain/time/backoff.ts'
import { DAY, MINUTE, SECOND } from '../../domain/time/duration.ts'
import type { SendResult } from '../../services/whapi/client.ts'
import { CAN_SEND } from '../store/channel.ts'
import { closeIncident, openIncident } from '../store/incidents.ts'
import type { Store } from '../store/store.ts'
import type { Claim } from './claim.ts'
import { giveBack } from './pace.ts'

/** So many buyers in a row are no longer one buyer's trouble. */
const STUMBLES_TO_HOLD = 3

/** The wait that a 429 asks for, in seconds or as a date. */
export function askedWait(result: SendResult, now: number): number {
  if (result.outcome !== 'throttled' || !result.retryAfter) return 0
  const seconds = Number(result.retryAfter)
  const wait = Number.isNaN(seconds) ? Date.parse(result.retryAfter) - now : seconds * SECOND
  return wait > 0 ? Math.min(Math.ceil(wait), DAY) : 0
}

function hold(store: Store, state: StoreState, claim: Claim, cause: string, least = 0): void {
  const now = store.now()
  const held = state.hold ?? { cause, since: now, until: 0, probes: 0 }
  // The sends that were under way when the hold began do not lengthen it.
  if (claim.probes || !state.hold) held.until = now + backoff(++held.probes, store.random)
  state.hold = { ...held, cause, until: Math.max(held.until, now + least) }
}

function release(store: Store, state: StoreState, { message, probes }: Claim): void {
  if (state.hold && !probes) return
  state.hold = null
  state.stumbles = []
  // An answer to a send from before the trouble proves nothing.
  const startedAt = message.attempted_at ?? 0
  for (const incident of ['channel_down', 'quota_spent'] as const) {
    if ((state.incidents[incident]?.since ?? 0) <= startedAt) closeIncident(store, state, incident)
  }
  if (!state.incidents.channel_down && !CAN_SEND.includes(state.channel ?? '')) state.channel = 'AUTH'
}

function stumble(store: Store, state: StoreState, claim: Claim, result: SendResult & { detail: string }): void {
  const { attempts, due_at } = claim.message
  const [now, asked] = [store.now(), askedWait(result, store.now())]
  state.stumbles = [...new Set([...state.stumbles, claim.buyer.buyer])].slice(-STUMBLES_TO_HOLD)
  if (asked || state.hold || state.stumbles.length >= STUMBLES_TO_HOLD) hold(store, state, claim, result.outcome, asked)
  const since = state.hold?.since ?? (attempts > 1 ? due_at : now)
  if (result.outcome === 'unreachable' && now - since >= MINUTE)
    openIncident(store, state, 'channel_down', result.detail)
}

/** `result` is null when the message was not tried after all. */
export function learnFrom(store: Store, state: StoreState, claim: Claim, result: SendResult | null): void {
  if (result?.outcome !== 'accepted' && result?.outcome !== 'unknown') giveBack(state, claim.turn)

  if (result?.outcome === 'accepted') release(store, state, claim)
  else if (result?.outcome === 'throttled' || result?.outcome === 'unreachable') stumble(store, state, claim, result)
  else if (result?.outcome === 'channel_down' || result?.outcome === 'quota_spent') {
    hold(store, state, claim, result.outcome)
    openIncident(store, state, result.outcome, maskPhones(result.detail))
  } else if (claim.probes && state.hold) {
    if (result?.outcome === 'unknown') hold(store, state, claim, state.hold.cause)
    else state.hold.until = store.now()
  }
}
