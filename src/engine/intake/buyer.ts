import { type Buyer, buyerOrNew, newBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { INVALID_PHONE, type StoreEvent } from '../../domain/orders/event.ts'
import type { About, Purchase } from '../../domain/orders/purchase.ts'
import type { Hash } from '../store/store.ts'

const RECENT_PAYMENTS = 10
const FORMER_BUYERS = 3

/**
 * An event's buyer with its news, not yet saved. An event with no phone is for its purchase's last buyer.
 * Failing that the buyer is nobody: a key without a phone, by which a search finds the order's messages.
 */
export async function buyerOf(tx: Session, hash: Hash, event: StoreEvent, about: About, now: number): Promise<Buyer> {
  const phone = event.phone === INVALID_PHONE ? null : event.phone
  const key = phone ? hash(phone) : event.phone === null && about.purchase.buyers.at(-1)
  const known = key ? await buyerOrNew(tx, key, now) : null
  if (!known || !(phone ?? known.phone)) return newBuyer(hash(`nobody ${about.key}`), now)
  return { ...known, phone: phone ?? known.phone, name: event.name ?? known.name, seen_at: now }
}

/** Notes the buyer on the purchase, and tells whether its phone has changed. A late event's older phone changes nothing. */
export function nameBuyer(purchase: Purchase, { buyer, phone }: Buyer, sentAt: number): boolean {
  const current = purchase.buyers.at(-1)
  if (current === buyer) return false
  const others = purchase.buyers.filter((key) => key !== buyer).slice(-FORMER_BUYERS)
  const takesOver = !current || (phone !== null && sentAt >= purchase.namedAt)
  purchase.buyers = takesOver ? [...others, buyer] : [buyer, ...others]
  if (takesOver && phone) purchase.namedAt = sentAt
  return takesOver && current !== undefined
}

export function notePayment({ record }: Buyer, at: number): void {
  record.payments = [...record.payments, at].slice(-RECENT_PAYMENTS)
}
