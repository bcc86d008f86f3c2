import { type Buyer, buyerOrNew } from '../../database/buyers.ts'
import { messagesOfBuyer } from '../../database/messages.ts'
import type { Message } from '../../database/tables.ts'
import { NOTES } from '../../domain/messages/notes.ts'
import { isoTime } from '../../domain/time/duration.ts'
import type { Store } from '../store/store.ts'

/** A phone that was never seen is a buyer with nothing. */
export const loadBuyer = async (store: Store, phone: string): Promise<Buyer> =>
  buyerOrNew(store.read, (await store.hasher())(phone), store.now())

export const showMessage = (message: Message) => ({
  id: message.id,
  kind: message.kind,
  status: message.status,
  reason: message.reason,
  cause: message.cause,
  detail: [message.note && NOTES[message.note], message.detail].filter(Boolean).join(': ') || null,
  phone: message.phone,
  order_number: message.order_number,
  text: message.text,
  due_at: isoTime(message.due_at),
  sent_at: isoTime(message.sent_at),
})

/** All that is stored of a buyer, as LGPD lets them ask. */
export async function exportBuyer(store: Store, phone: string) {
  const buyer = await loadBuyer(store, phone)
  const messages = await messagesOfBuyer(store.read, buyer.buyer)
  return {
    phone,
    name: buyer.name,
    consent: buyer.consent,
    unsure: buyer.unsure_at !== null,
    unsure_reply: buyer.unsure_text,
    whatsapp_ids: [buyer.chat_id, buyer.lid].filter((id) => id !== null),
    consent_changes: buyer.record.changes.map(({ consent, source, at }) => ({ consent, source, at: isoTime(at) })),
    payments: buyer.record.payments.map(isoTime),
    messages: messages.map(showMessage),
  }
}
