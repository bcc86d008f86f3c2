// Finds where a claimed message goes. That takes time, so the message is then judged once more.

import { hearReplies } from '../consent/replies.ts'
import { MARKETING } from '../messages/kinds.ts'
import { buyerOrNew, saveBuyer } from '../storage/buyers.ts'
import type { Session } from '../storage/database.ts'
import { findMessage, updateMessage } from '../storage/messages.ts'
import { hasStrayStop } from '../storage/strays.ts'
import type { Message } from '../storage/tables.ts'
import type { Hash, Store } from '../store/store.ts'
import { backoff } from '../time/backoff.ts'
import { SECOND } from '../time/duration.ts'
import { likelyAddress } from '../whapi/ids.ts'
import { admit, knownAddress } from './admit.ts'
import { type Claim, LEASE } from './claim.ts'

/** Undefined stands for no answer, and null for the answer "none". */
export interface Findings {
  address: string
  account: string | null | undefined
  lid: string | null | undefined
}

/** Null when Whapi cannot be reached at all. */
export async function lookUp(store: Store, { message, buyer, checksLid }: Claim): Promise<Findings | null> {
  const phone = message.phone ?? ''
  const known = knownAddress(buyer, store.now())
  const { chatId: account, silent } = known
    ? { chatId: undefined, silent: false }
    : await store.whapi.findAccount(phone)
  // Workers cannot tell a refused connection from a dropped one, so a send now would only end in doubt.
  if (silent && !(await store.whapi.isReachable())) return null
  const address = account ?? buyer.chat_id ?? likelyAddress(phone)
  return { address, account, lid: checksLid && account !== null ? await store.whapi.findLid(address) : undefined }
}

/** The claimed message as it is stored now, unless someone else has taken it further. */
export async function stillClaimed(tx: Session, { id, attempts }: Message): Promise<Message | undefined> {
  const message = await findMessage(tx, { id })
  const inDoubt = message?.status === 'sending' || message?.status === 'unconfirmed'
  return inDoubt && message.attempts === attempts && message.next_at !== null ? message : undefined
}

/** Keeps the findings, and tells whether the send may start. */
export async function clearToSend(
  store: Store,
  tx: Session,
  hash: Hash,
  claim: Claim,
  found: Findings,
): Promise<boolean> {
  const now = store.now()
  const message = await stillClaimed(tx, claim.message)
  if (message?.status !== 'sending' || !message.phone) return false

  const { phone } = message
  let buyer = await buyerOrNew(tx, claim.buyer.buyer, now)
  if (found.account !== undefined) Object.assign(buyer, { chat_id: found.account, checked_at: now })
  if (found.account !== undefined || found.lid) await saveBuyer(tx, { ...buyer, phone, lid: found.lid ?? buyer.lid })
  if (found.lid) {
    await hearReplies(store, tx, hash, { phone, lid: found.lid, chatId: null })
    buyer = await buyerOrNew(tx, buyer.buyer, now)
  }
  if (!(await admit(store, tx, message, buyer))) return false

  const mustAskAgain = !claim.checksLid || (found.lid === undefined && message.priority === MARKETING)
  if (mustAskAgain && !buyer.lid && (await hasStrayStop(tx))) {
    const wait = claim.checksLid ? backoff(message.attempts, store.random) : 0
    await updateMessage(tx, message, { status: 'queued', next_at: Math.min(now + wait, message.expires_at) })
    return false
  }
  if (now - (message.attempted_at ?? 0) > 2 * SECOND)
    await updateMessage(tx, message, { next_at: now + LEASE, attempted_at: now })
  return true
}
