import type { Session } from '../../database/database.ts'
import { findMessage, updateMessage } from '../../database/messages.ts'
import { changeState } from '../../database/stores.ts'
import type { Message } from '../../database/tables.ts'
import { maskPhones } from '../../domain/phones/mask.ts'
import { backoff } from '../../domain/time/backoff.ts'
import type { SendResult } from '../../services/whapi/client.ts'
import { closeUnsent } from '../outbox/close.ts'
import { markSent } from '../outbox/receipts.ts'
import { observe } from '../store/latencies.ts'
import type { Store } from '../store/store.ts'
import { knownAddress } from './admit.ts'
import { type Claim, stillClaimed } from './claim.ts'
import { clearToSend } from './clear.ts'
import { askedWait, learnFrom } from './hold.ts'
import { lookUp } from './look-up.ts'
import { HISTORY_LAG } from './unconfirmed.ts'

async function keepResult(store: Store, tx: Session, claimed: Message, result: SendResult): Promise<void> {
  if (result.outcome === 'accepted') {
    const message = await findMessage(tx, { id: claimed.id })
    // The id of an erased buyer's message would lead back to their chat.
    return message && markSent(store, tx, message, message.buyer && result.id)
  }
  const message = await stillClaimed(tx, claimed)
  if (!message) return
  if (result.outcome === 'rejected') return closeUnsent(store, tx, message, 'rejected', result.detail)

  const [now, detail] = [store.now(), maskPhones(result.detail)]
  const wait = backoff(message.attempts, store.random)
  if (result.outcome === 'unknown') {
    return updateMessage(tx, message, { status: 'unconfirmed', detail, next_at: now + Math.max(HISTORY_LAG, wait) })
  }
  // Behind a hold the message keeps its place, since the whole queue waits.
  const held = result.outcome === 'channel_down' || result.outcome === 'quota_spent'
  const next_at = held ? message.due_at : Math.min(now + Math.max(wait, askedWait(result, now)), message.expires_at)
  await updateMessage(tx, message, { status: 'queued', detail, next_at })
}

async function attempt(store: Store, claim: Claim): Promise<SendResult | null> {
  let address = knownAddress(claim.buyer, store.now())
  if (!address || claim.checksLid || claim.message.resent_blind) {
    const found = await lookUp(store, claim)
    if (!found) return { outcome: 'unreachable', detail: 'Whapi cannot be reached' }
    const hash = await store.hasher()
    if (!(await store.write((tx) => clearToSend(store, tx, hash, claim, found)))) return null
    address = found.address
  }
  const startedAt = store.now()
  const result = await store.whapi.send(address, claim.message.text ?? '')
  observe(store.latencies.send, store.now() - startedAt)
  return result
}

/** Sends a claimed message and stores what came of it. If storing fails, the lease settles it. */
export async function send(store: Store, claim: Claim): Promise<void> {
  const result = await attempt(store, claim)
  await store.write(async (tx) => {
    if (result) await keepResult(store, tx, claim.message, result)
    await changeState(tx, (state) => learnFrom(store, state, claim, result))
  })
  const { id, kind, phone } = claim.message
  const about = { id, kind, to: maskPhones(phone ?? '') }
  if (result?.outcome === 'accepted') store.log('info', 'sent', about)
  else if (result)
    store.log('warn', 'send failed', { ...about, outcome: result.outcome, detail: maskPhones(result.detail) })
}
