// Whapi has no idempotency key, so a send with no clear answer is looked for before it is repeated.

import { buyerOrNew, findBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { updateMessage } from '../../database/messages.ts'
import { dueUnsettled } from '../../database/queue.ts'
import { loadState } from '../../database/stores.ts'
import type { Message } from '../../database/tables.ts'
import { HOUR, MINUTE, SECOND } from '../../domain/time/duration.ts'
import { likelyAddress } from '../../services/whapi/ids.ts'
import type { Echo } from '../../services/whapi/inbound.ts'
import { judge } from '../outbox/judge.ts'
import { markSent } from '../outbox/receipts.ts'
import type { Store } from '../store/store.ts'
import { stillClaimed } from './claim.ts'
import { copyIn, lookedForSince } from './history.ts'

/** How long a message is given to show in the chat's history. */
export const HISTORY_LAG = 10 * SECOND
const BLIND_RESEND_AFTER = 5 * MINUTE
const LOOKUP_LEASE = 10 * SECOND

/** The messages to look for now, which include those whose sender died. */
export async function claimUnconfirmed(store: Store, tx: Session, room: number): Promise<Message[]> {
  const now = store.now()
  const messages = room > 0 ? await dueUnsettled(tx, { now, limit: room }) : []
  for (const message of messages)
    await updateMessage(tx, message, { status: 'unconfirmed', next_at: now + LOOKUP_LEASE })
  return messages
}

async function goOnWithoutHistory(store: Store, tx: Session, message: Message): Promise<void> {
  const now = store.now()
  const waited = now - (message.attempted_at ?? 0)
  if (!message.resent_blind && waited >= BLIND_RESEND_AFTER) {
    const buyer = await buyerOrNew(tx, message.buyer ?? '', now)
    const worthTheRisk = now < message.expires_at && !(await judge(store, tx, message, buyer))
    return updateMessage(tx, message, {
      resent_blind: 1,
      next_at: now,
      status: worthTheRisk ? 'queued' : 'unconfirmed',
    })
  }
  if (now >= message.expires_at && waited >= HOUR) return updateMessage(tx, message, { next_at: null })
  const wait = Math.min(Math.max(5 * SECOND, Math.round(waited / 2)), 5 * MINUTE)
  await updateMessage(tx, message, {
    next_at: now + (message.resent_blind ? wait : Math.min(wait, BLIND_RESEND_AFTER - waited)),
  })
}

async function conclude(store: Store, tx: Session, message: Message, history: Echo[] | undefined): Promise<void> {
  const copy = history && (await copyIn(tx, history, message))
  if (copy) return markSent(store, tx, message, copy.id, copy.status)
  if (!history || (await loadState(tx)).channel === 'SYNC_ERROR') return goOnWithoutHistory(store, tx, message)
  await updateMessage(tx, message, { status: 'queued', next_at: message.due_at })
}

export async function settle(store: Store, doubted: Message): Promise<void> {
  const buyer = await findBuyer(store.read, { buyer: doubted.buyer ?? '' })
  const history = await store.whapi.history(
    buyer?.chat_id ?? likelyAddress(doubted.phone ?? ''),
    lookedForSince(doubted),
  )
  const status = await store.write(async (tx) => {
    const message = await stillClaimed(tx, doubted)
    if (message) await conclude(store, tx, message, history)
    return message?.status
  })
  if (status) store.log('info', 'looked for an unconfirmed message', { id: doubted.id, kind: doubted.kind, status })
}
