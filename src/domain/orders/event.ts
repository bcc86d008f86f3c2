// An event in our own words. Times are milliseconds since the epoch, and null means "not given".

export interface EventBase {
  /** When Yampi sent it; the time of receipt if it does not say. */
  time: number
  /** The buyer's phone: cleaned, `invalid`, or null when the event has none. */
  phone: string | null
  name: string | null
  cartToken: string | null
  checkoutUrl: string | null
  items: { title: string; quantity: number }[]
  total: number | null
  reason: string | null
}

export interface OrderEvent extends EventBase {
  about: 'order'
  id: string | null
  number: string | null
  status: { alias: string; name: string }
  /** Oldest first. */
  history: { alias: string; at: number | null }[]
  createdAt: number | null
  updatedAt: number | null
  byCard: boolean
  pix: { code: string | null; issuedAt: number | null; expiresAt: number | null } | null
  boleto: { url: string | null; line: string | null; dueDay: string | null } | null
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
