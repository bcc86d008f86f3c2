// Storing what came of a send.

import type { Session } from '../../database/database.ts'
import { findMessage, updateMessage } from '../../database/messages.ts'
import type { StoreState } from '../../database/stores.ts'
import type { Message } from '../../database/tables.ts'
import { isMarketing } from '../../domain/messages/kinds.ts'
import { maskPhones } from '../../domain/phones/mask.ts'
import type { SendResult } from '../../domain/sender.ts'
import { backoff } from '../../domain/time/backoff.ts'
import { MINUTE } from '../../domain/time/duration.ts'
import { stopMarketing } from '../consent/choice.ts'
import { closeUnsent, reopened } from '../outbox/close.ts'
import { markSent } from '../outbox/sent.ts'
import { closeIncident } from '../store/incidents.ts'
import type { Store } from '../store/store.ts'
import { endStreak } from '../store/streaks.ts'
import { type Claim, stillClaimed } from './claim.ts'
import { askedWait, type Failure, noteFailure, release, type Source } from './hold.ts'
import { giveBack } from './pace.ts'
import { HISTORY_LAG } from './proof.ts'
import { awaitReview } from './reviews.ts'

type Unsent = Exclude<SendResult, { outcome: 'accepted' | 'unknown' }>

/** A message that the sender surely has not sent, as its answer or a later receipt tells, is closed or waits again. */
export async function keepUnsent(
  store: Store,
  tx: Session,
  state: StoreState,
  message: Message,
  result: Unsent,
): Promise<void> {
  const [now, detail] = [store.now(), maskPhones(result.detail)]
  if (result.outcome === 'rejected' && !(result.suspect && state.hold)) {
    if (result.means === 'stopped_marketing') await stopMarketing(store, tx, message.buyer ?? '')
    const reason = result.means
      ? ({ stopped_marketing: 'opted_out', not_on_whatsapp: 'not_on_whatsapp' } as const)[result.means]
      : 'rejected'
    return closeUnsent(store, tx, message, { reason, detail })
  }
  if (result.outcome === 'awaits_review') {
    const next_at = Math.min(awaitReview(state, message, now), message.expires_at)
    return updateMessage(tx, message, { ...reopened(next_at), detail, note: 'awaits_review' })
  }
  const lacksPicture = (result.outcome === 'put_off' && result.refusesPicture) || message.note === 'picture_refused'
  const note = lacksPicture ? 'picture_refused' : null
  const own =
    result.outcome === 'put_off'
      ? result.until
      : now + Math.max(backoff(message.attempts, store.random), askedWait(result, now))
  // Behind a hold the message keeps its place, since the whole queue waits. A 429 may be for this buyer alone.
  const keepsPlace = state.hold && result.outcome !== 'put_off' && result.outcome !== 'throttled'
  const next_at = keepsPlace ? message.due_at : Math.min(own, message.expires_at)
  await updateMessage(tx, message, { ...reopened(next_at), detail, note })
}

async function keepAccepted(
  store: Store,
  tx: Session,
  state: StoreState,
  claim: Claim,
  { id, text }: SendResult & { outcome: 'accepted' },
) {
  const message = await findMessage(tx, { id: claim.message.id })
  // A receipt that came first has said more than this answer does.
  if (!message || (id && id === message.sender_id && message.sent_at === null)) return
  if (text && message.buyer) await updateMessage(tx, message, { text })
  // The id of an erased buyer's message would lead back to their chat.
  await markSent(store, tx, message, message.buyer && id)
  if (!claim.buyer.chat_id) endStreak(store, state, 'no_accounts')
  if (isMarketing(message) && claim.checksLid) closeIncident(store, state, 'marketing_held')
  if (state.hold?.needsReceipt) state.hold.until = store.now() + backoff(state.hold.probes, store.random)
  else if (claim.probes || !state.hold) release(store, state, claim.message.attempted_at ?? 0)
}

/** The refusals that led up to a hold were the channel's fault too. */
async function takeBackRefusals(tx: Session, { hold, failures }: StoreState): Promise<void> {
  for (const id of hold && failures ? failures.messages.splice(0) : []) {
    const message = await findMessage(tx, { id })
    if (message?.status === 'failed' && message.phone) await updateMessage(tx, message, reopened(message.due_at))
  }
}

/** So long after it fell due, staff have heard of a message's failures. */
const TOLD_BY = 10 * MINUTE

/** What a failure counts towards a hold as; null if it is this message's own. */
function sourceOf(
  store: Store,
  state: StoreState,
  { message, buyer, probes }: Claim,
  failure: Failure & { suspect?: boolean },
): Source | null {
  if (failure.outcome === 'rejected' && !failure.suspect) return null
  // It has failed before, and another has left since.
  const isOfItsOwn = message.attempts > 1 && !state.hold && !state.failures?.of.length
  const mayBeOfItsOwn =
    ['rejected', 'unknown', 'throttled'].includes(failure.outcome) && !askedWait(failure, store.now())
  if (!isOfItsOwn || !mayBeOfItsOwn) return { of: buyer.buyer, id: message.id, probes }
  return store.now() - message.due_at < TOLD_BY && failure.outcome !== 'rejected'
    ? { of: null, id: message.id, probes }
    : null
}

/** `result` is null when the message was not tried after all. */
export async function keepResult(
  store: Store,
  tx: Session,
  state: StoreState,
  claim: Claim,
  result: SendResult | null,
): Promise<void> {
  if (result?.outcome === 'accepted') return keepAccepted(store, tx, state, claim, result)
  if (result?.outcome !== 'unknown') giveBack(state, claim.turn)

  const failure = result?.outcome === 'put_off' || result?.outcome === 'awaits_review' ? null : result
  const source = failure && sourceOf(store, state, claim, failure)
  if (failure && source) noteFailure(store, state, failure, source)
  else if (claim.probes && state.hold) state.hold.until = store.now()
  await takeBackRefusals(tx, state)

  const message = result && (await stillClaimed(tx, claim.message))
  if (!result || !message) return
  if (result.outcome !== 'unknown') return keepUnsent(store, tx, state, message, result)
  const [now, wait] = [store.now(), Math.max(HISTORY_LAG, backoff(message.attempts, store.random))]
  await updateMessage(tx, message, {
    status: 'unconfirmed',
    // It may be the picture that the sender chokes on.
    note: message.image && message.attempts > 1 ? 'picture_refused' : message.note,
    detail: maskPhones(result.detail),
    lost_at: now,
    next_at: now + wait,
  })
}
