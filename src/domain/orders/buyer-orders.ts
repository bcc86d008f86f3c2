// What is true of one cart or order depends on the same buyer's others.
import { DAY } from '../time/duration.ts'
import type { About } from './purchase.ts'

export interface BuyerOrders {
  /** When the buyer's latest orders were paid. */
  payments: number[]
  paidOrders?: number
  /** The buyer's latest purchases, in the order in which they were first seen. A cart has no `placedAt`. */
  purchases?: { key: string; placedAt?: number; payableUntil?: number }[]
}

const RECENT_PAYMENTS = 10
const RECENT_PURCHASES = 20

export const paidOrdersOf = (buyer: BuyerOrders): number => buyer.paidOrders ?? buyer.payments.length

export function notePayment(buyer: BuyerOrders, at: number | null): void {
  buyer.paidOrders = paidOrdersOf(buyer) + 1
  if (at !== null) buyer.payments = [...buyer.payments, at].slice(-RECENT_PAYMENTS)
}

/** Returns the key of a purchase that this one pushed off the list. */
export function notePurchase(buyer: BuyerOrders, { key, purchase, facts }: About): string | undefined {
  const { order, activeAt } = purchase
  const isPayable = order?.stage === 'unpaid' && !order.paid && Boolean(facts?.payment?.pix ?? facts?.payment?.boleto)
  const payableUntil = isPayable ? (order.deadline ?? activeAt + DAY) : undefined
  const entry = { key, placedAt: order && activeAt, payableUntil }
  const known = buyer.purchases ?? []
  const place = known.findIndex((other) => other.key === key)
  buyer.purchases = place < 0 ? [...known, entry] : known.with(place, entry)
  return buyer.purchases.length > RECENT_PURCHASES ? buyer.purchases.shift()?.key : undefined
}

export const hasOrderToPay = ({ purchases = [] }: BuyerOrders, now: number): boolean =>
  purchases.some(({ placedAt = 0, payableUntil = 0 }) => now - placedAt < DAY && now < payableUntil)

export function hasOrderedSince({ purchases = [] }: BuyerOrders, { key, purchase }: About): boolean {
  const own = purchases.findIndex((other) => other.key === key)
  return purchases.some(({ placedAt = 0 }, place) => place !== own && (placedAt - purchase.activeAt || place - own) > 0)
}
