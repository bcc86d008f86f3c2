// A buyer's choice, and what it does to their queue.

import { type Buyer, buyerOrNew, saveBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { messagesOfBuyer, updateMessage } from '../../database/messages.ts'
import { MARKETING } from '../../domain/messages/kinds.ts'
import { SECOND } from '../../domain/time/duration.ts'
import { dropObjected } from '../outbox/judge.ts'
import type { Store } from '../store/store.ts'

export const CHOICES = ['opted_in', 'opted_out'] as const
export type Choice = (typeof CHOICES)[number]

const LONGEST_WAIT = 2 * SECOND
const POLL = 20

/** Records a change on the buyer, who is then to be saved with `saveChoice`. Tells whether it is one. */
export function choose(buyer: Buyer, consent: Choice, source: string, at: number): boolean {
  if (buyer.consent === consent) return false
  buyer.consent = consent
  buyer.record.changes.push({ consent, source, at })
  return true
}

export function clearUnsure(buyer: Buyer): void {
  buyer.unsure_at = null
  buyer.unsure_text = null
}

/** Saves the buyer, drops what their choice forbids, and releases the marketing that an unsure reply held. */
export async function saveChoice(store: Store, tx: Session, buyer: Buyer): Promise<void> {
  await saveBuyer(tx, buyer)
  const messages = await messagesOfBuyer(tx, buyer.buyer)
  await dropObjected(store, tx, messages, buyer)
  for (const message of buyer.unsure_at === null ? messages : []) {
    const held = message.status === 'queued' && message.priority === MARKETING && message.next_at !== message.due_at
    if (held) await updateMessage(tx, message, { next_at: message.due_at })
  }
}

/** Waits, briefly, for a send that was claimed before the opt-out, so that none reaches Whapi after the answer. */
export async function awaitSends(store: Store, buyer: string): Promise<void> {
  for (let waited = 0; waited < LONGEST_WAIT; waited += POLL) {
    const messages = await messagesOfBuyer(store.read, buyer, 100)
    if (!messages.some(({ status, kind }) => status === 'sending' && kind !== 'opt_out_confirmation')) return
    await store.sleep(POLL)
  }
}

async function decide(store: Store, phone: string, change: (buyer: Buyer) => void): Promise<void> {
  const key = (await store.hasher())(phone)
  await store.write(async (tx) => {
    const buyer = { ...(await buyerOrNew(tx, key, store.now())), phone, seen_at: store.now() }
    change(buyer)
    clearUnsure(buyer)
    await saveChoice(store, tx, buyer)
  })
  await store.wake()
}

/** Staff's word, which also settles an unsure reply. Unlike an import, it can undo an opt-out. */
export async function setConsent(store: Store, phone: string, consent: Choice, source: string): Promise<void> {
  await decide(store, phone, (buyer) => choose(buyer, consent, source, store.now()))
  if (consent === 'opted_out') await awaitSends(store, (await store.hasher())(phone))
}

/** Staff read an unsure reply as no request to stop. That is not an opt-in. */
export const dismissUnsure = (store: Store, phone: string): Promise<void> => decide(store, phone, () => {})
