import { type Buyer, buyerOrNew, lidsOf } from '../../database/buyers.ts'
import { messagesOfBuyer } from '../../database/messages.ts'
import { purchasesOf } from '../../database/purchases.ts'
import type { Message } from '../../database/tables.ts'
import { NOTES } from '../../domain/messages/notes.ts'
import type { Facts } from '../../domain/orders/facts.ts'
import { isoTime } from '../../domain/time/duration.ts'
import { PERSONAL_DATA } from '../consent/personal.ts'
import { withTexts } from '../outbox/wording.ts'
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

const showFacts = ({ payment, ...facts }: Facts) => ({
  order_number: facts.number,
  name: facts.name ?? facts.firstName,
  status: facts.status,
  items: facts.items,
  total_value: facts.total,
  checkout_url: facts.checkoutUrl,
  buy_again_url: facts.buyAgainUrl,
  reason: facts.reason,
  pix_code: payment?.pix?.code ?? null,
  boleto_url: payment?.boleto?.url ?? null,
  boleto_line: payment?.boleto?.line ?? null,
  tracking_code: facts.trackingCode,
  tracking_url: facts.trackingUrl,
  delivery_date: facts.deliveryDay,
})

/** All that is stored of a buyer, as LGPD lets them ask. */
export async function exportBuyer(store: Store, phone: string) {
  const buyer = await loadBuyer(store, phone)
  const messages = await withTexts(store, await messagesOfBuyer(store.read, buyer.buyer))
  const ofFeatures = await Promise.all(PERSONAL_DATA.map((data) => data.show(store, buyer.buyer)))
  return {
    phone,
    name: buyer.name,
    consent: buyer.consent,
    marketing: buyer.record.marketing ?? null,
    unsure: buyer.unsure_at !== null,
    unsure_reply: buyer.unsure_text,
    whatsapp_ids: [buyer.chat_id, ...lidsOf(buyer)].filter((id) => id !== null),
    consent_changes: buyer.record.changes.map((change) => ({ ...change, at: isoTime(change.at) })),
    payments: buyer.record.payments.map(isoTime),
    facts: (await purchasesOf(store.read, buyer, messages)).flatMap(({ facts }) => (facts ? [showFacts(facts)] : [])),
    messages: messages.map(showMessage),
    ...(Object.assign({}, ...ofFeatures) as object),
  }
}
