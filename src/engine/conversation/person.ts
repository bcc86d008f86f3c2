// A person from the store takes over a chat, in the dashboard or in WhatsApp.
import { type Buyer, buyerOrNew, findBuyer, saveBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { openMessagesOfBuyer } from '../../database/messages.ts'
import { endWaiting } from '../../database/replies.ts'
import type { Message } from '../../database/tables.ts'
import { storable } from '../../domain/loose.ts'
import { closeUnsent } from '../outbox/close.ts'
import { sendWritten } from '../outbox/written.ts'
import type { Store } from '../store/store.ts'

/** What the buyer had written by then is answered, and the relay stands back. The buyer is then to be saved. */
export async function notePerson(store: Store, tx: Session, buyer: Buyer, at: number): Promise<void> {
  const { chat } = buyer.record
  buyer.record.chat = { ...chat, personAt: Math.min(store.now(), Math.max(at, chat?.personAt ?? 0)) }
  await endWaiting(tx, { buyer: buyer.buyer, upTo: at })
  for (const message of await openMessagesOfBuyer(tx, buyer.buyer))
    if (message.kind === 'order_answer' && message.status === 'queued')
      await closeUnsent(store, tx, message, { reason: 'cancelled' })
}

/** Queues a person's own words; null if the buyer has opted out. */
export async function writeToBuyer(store: Store, phone: string, text: string): Promise<Message | null> {
  const key = (await store.hasher())(phone)
  // Asked first, so that a refusal does not store the phone of someone who was erased.
  if ((await findBuyer(store.read, { buyer: key }))?.consent === 'opted_out') return null
  const message = await sendWritten(store, { kind: 'staff_message', phone, text: storable(text) })
  if (message.reason) return null
  await store.write(async (tx) => {
    const buyer = await buyerOrNew(tx, key, store.now())
    await notePerson(store, tx, buyer, message.created_at)
    await saveBuyer(tx, buyer)
  })
  return message
}
