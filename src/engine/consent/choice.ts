// A buyer's choice, and what it does to their queue.

import { type Buyer, buyerOrNew, type ConsentChange, findBuyer, saveBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { openMessagesOfBuyer, updateMessage } from '../../database/messages.ts'
import { sendsUnderWay } from '../../database/queue.ts'
import { isMarketing } from '../../domain/messages/kinds.ts'
import { SECOND } from '../../domain/time/duration.ts'
import { noteComplaint } from '../campaigns/brake.ts'
import { dropObjected } from '../outbox/judge.ts'
import type { Store } from '../store/store.ts'

export const CHOICES = ['opted_in', 'opted_out'] as const
export type Choice = (typeof CHOICES)[number]
/** With `marketing`, order news goes on as before. */
export type Scope = 'all' | 'marketing'

const LONGEST_WAIT = 2 * SECOND
const POLL = 20
const KEPT_CHANGES = 100

function record(buyer: Buyer, change: ConsentChange): true {
  buyer.record.changes = [...buyer.record.changes, change].slice(-KEPT_CHANGES)
  return true
}

/** Records a change on the buyer, who is then to be saved with `saveChoice`. Tells whether it is one. */
export function choose(buyer: Buyer, consent: Choice, source: string, at: number): boolean {
  if (buyer.consent === consent) return false
  buyer.consent = consent
  return record(buyer, { consent, source, at })
}

/** Like `choose`, for marketing alone. An import or a VOLTAR does not undo it. */
export function chooseMarketing(buyer: Buyer, consent: Choice, source: string, at: number): boolean {
  const marketing = consent === 'opted_out' ? consent : undefined
  if (buyer.record.marketing === marketing) return false
  buyer.record.marketing = marketing
  return record(buyer, { consent, scope: 'marketing', source, at })
}

/** The keyword asks for everything, offers too. It is recorded once even after another opt-in, as it is the best proof. */
export function chooseByKeyword(buyer: Buyer, at: number): boolean {
  const { changes, marketing } = buyer.record
  clearUnsure(buyer)
  if (buyer.consent === 'opted_in' && !marketing && changes.at(-1)?.source === 'keyword') return false
  buyer.consent = 'opted_in'
  buyer.record.marketing = undefined
  return record(buyer, { consent: 'opted_in', source: 'keyword', at })
}

export function clearUnsure(buyer: Buyer): void {
  buyer.unsure_at = null
  buyer.unsure_text = null
}

/** Saves the buyer, drops what their choice forbids, and releases the marketing that an unsure reply held. */
export async function saveChoice(store: Store, tx: Session, buyer: Buyer, except?: number): Promise<void> {
  await noteComplaint(tx, buyer, store.now())
  await saveBuyer(tx, buyer)
  const messages = (await openMessagesOfBuyer(tx, buyer.buyer)).filter(({ id }) => id !== except)
  await dropObjected(store, tx, messages, buyer)
  for (const message of buyer.unsure_at === null ? messages : []) {
    const held = message.status === 'queued' && isMarketing(message) && message.next_at !== message.due_at
    if (held) await updateMessage(tx, message, { next_at: message.due_at })
  }
}

/** The sender has said that this buyer switched its offers off. */
export async function stopMarketing(store: Store, tx: Session, key: string): Promise<void> {
  const buyer = await findBuyer(tx, { buyer: key })
  if (buyer && chooseMarketing(buyer, 'opted_out', 'reply', store.now())) await saveChoice(store, tx, buyer)
}

/** Waits, briefly, for sends that were claimed before these buyers opted out, so that none starts after the answer. */
export async function awaitSends(store: Store, buyers: string[]): Promise<void> {
  const keys = new Set<string | null>(buyers)
  for (let waited = 0; keys.size > 0 && waited < LONGEST_WAIT; waited += POLL) {
    const sending = await sendsUnderWay(store.read, {})
    if (!sending.some(({ buyer, kind }) => keys.has(buyer) && kind !== 'opt_out_confirmation')) return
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
export async function setConsent(store: Store, phone: string, consent: Choice, source: string, scope: Scope = 'all') {
  await decide(store, phone, (buyer) => {
    if (scope === 'all') choose(buyer, consent, source, store.now())
    if (scope === 'marketing' || consent === 'opted_in') chooseMarketing(buyer, consent, source, store.now())
  })
  if (consent === 'opted_out') await awaitSends(store, [(await store.hasher())(phone)])
}

/** Staff read an unsure reply as no request to stop. That is not an opt-in. */
export const dismissUnsure = (store: Store, phone: string): Promise<void> => decide(store, phone, () => {})
