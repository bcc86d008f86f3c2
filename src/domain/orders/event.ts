// An event in our own words. Times are milliseconds since the epoch, and null means "not given".
import type { EventNote } from '../messages/notes.ts'

export interface EventBase {
  /** When Yampi sent it; the time of receipt if it does not say. */
  time: number
  /** It does not say, and our own clock, which can step, must not put events in order. */
  isUndated: boolean
  /** The buyer's phone: cleaned, `invalid`, or null when the event has none. */
  phone: string | null
  /** The whole name, and what the buyer gave as their first. */
  name: string | null
  firstName: string | null
  cartToken: string | null
  checkoutUrl: string | null
  items: { title: string; quantity: number }[]
  total: number | null
  /** Why it was refused or cancelled, in anyone's words; and in the store's own. */
  reason: string | null
  storeReason: string | null
  buyAgainUrl: string | null
  /** A one-click offer after a paid order, which is a cart and an order of its own. */
  isUpsell: boolean
}

export interface Payment {
  byCard: boolean
  pix: { code: string | null; issuedAt: number | null; expiresAt: number | null } | null
  boleto: { url: string | null; line: string | null; dueDay: string | null } | null
}

export interface OrderEvent extends EventBase, Payment {
  about: 'order'
  id: string | null
  number: string | null
  status: { alias: string; name: string }
  /** Oldest first. */
  history: { alias: string; at: number | null }[]
  createdAt: number | null
  updatedAt: number | null
  /** Its payment was given back, or charged back. */
  isRefunded: boolean
  deliveryDay: string | null
  trackingCode: string | null
  trackingUrl: string | null
  /** Set on an order that the relay fetched itself: changes from before this time are not news. */
  newsSince?: number
}

/** An abandoned cart, or a payment refused on one. */
export interface CartEvent extends EventBase {
  about: 'cart' | 'refusal'
  happenedAt: number | null
}

export type StoreEvent = OrderEvent | CartEvent

export const INVALID_PHONE = 'invalid'

/** What a webhook's body holds: an event to act on, or why there is none. */
export type Arrival = { name: string; event: StoreEvent } | { name: string; unusable: EventNote; detail?: string }
