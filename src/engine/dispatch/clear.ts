// Look-ups take time and bring news, so a claimed message is judged and worded once more after them.

import { type Buyer, buyerOrNew, noteLid, saveBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { updateMessage } from '../../database/messages.ts'
import { changeState } from '../../database/stores.ts'
import { unmatchedStops } from '../../database/unmatched.ts'
import { isMarketing } from '../../domain/messages/kinds.ts'
import { backoff } from '../../domain/time/backoff.ts'
import { SECOND } from '../../domain/time/duration.ts'
import { hearAccount } from '../consent/accounts.ts'
import { hearReplies } from '../consent/replies.ts'
import { markSent } from '../outbox/sent.ts'
import type { Wording } from '../outbox/wording.ts'
import { openIncident } from '../store/incidents.ts'
import type { Hash, Store } from '../store/store.ts'
import { extendStreak } from '../store/streaks.ts'
import { admit } from './admit.ts'
import { type Claim, LEASE, stillClaimed } from './claim.ts'
import { copyIn } from './history.ts'
import type { Findings } from './look-up.ts'
import { postpone } from './pace.ts'

/** About a minute's worth. */
const TRIES_BEFORE_ALERT = 5

/** Stores the buyer's account and LID, and acts on any STOP that was known only by them. */
async function keepFindings(store: Store, tx: Session, hash: Hash, claim: Claim, found: Findings): Promise<Buyer> {
  const { address, account, lid } = found
  const [key, phone, now] = [claim.buyer.buyer, claim.message.phone ?? '', store.now()]
  const buyer = Object.assign(await buyerOrNew(tx, key, now), { phone })
  if (account !== undefined) Object.assign(buyer, { chat_id: account, checked_at: now })
  noteLid(buyer, lid)
  if (account !== undefined || lid) await saveBuyer(tx, buyer)
  // A list may well be that bad, and its campaign has a brake of its own.
  if (account === null && !claim.message.campaign)
    await changeState(tx, (state) => extendStreak(store, state, 'no_accounts', claim.message.buyer))
  await hearAccount(store, tx, hash, buyer, address, claim.message)
  if (!lid) return buyer
  await hearReplies(store, tx, hash, { phone, lid, chatId: address })
  return buyerOrNew(tx, key, now)
}

/** The words with which the send may start; null if it may not. */
export async function clearToSend(
  store: Store,
  tx: Session,
  hash: Hash,
  claim: Claim,
  found: Findings,
): Promise<Wording | null> {
  const message = await stillClaimed(tx, claim.message)
  if (message?.status !== 'sending') return null
  const buyer = await keepFindings(store, tx, hash, claim, found)

  const copy = found.history && (await copyIn(store, tx, found.history, message))
  if (copy) await markSent(store, tx, message, copy.id, copy.status)
  const wording = copy ? null : await admit(store, tx, hash, message, buyer)
  if (!wording) return null

  const now = store.now()
  const stops = (await unmatchedStops(tx)).filter((kind) => !buyer[kind])
  // No sender can be asked for a scoped LID.
  const isUnanswered = found.lid === undefined || stops.includes('scoped_lid')
  if (stops.length > 0 && (!claim.checksLid || (isUnanswered && isMarketing(message)))) {
    if (message.attempts >= TRIES_BEFORE_ALERT)
      await changeState(tx, (state) => openIncident(store, state, 'marketing_held'))
    const wait = claim.checksLid ? backoff(message.attempts, store.random) : 0
    await updateMessage(tx, message, { status: 'queued', next_at: Math.min(now + wait, message.expires_at) })
    return null
  }

  const claimedAt = message.attempted_at ?? now
  if (now - claimedAt > 2 * SECOND) await updateMessage(tx, message, { next_at: now + LEASE, attempted_at: now })
  if (wording.text !== message.text) await updateMessage(tx, message, { text: wording.text })
  if (claim.turn.after.readyAt > claimedAt)
    await changeState(tx, (state) => postpone(store, state, claim.turn, now - claimedAt))
  return wording
}
