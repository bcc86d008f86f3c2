import type { Kind } from './kinds.ts'
import type { OrderState } from './order-state.ts'

/** The order or cart that messages are about. It holds nothing personal, and is kept for ever. */
export interface Subject {
  firstSeenAt: number
  /** When the order was placed, or the buyer last touched the cart. */
  activeAt: number
  /** The keys of the buyers it has named, the latest last. */
  buyers: string[]
  /** The once-key of every message planned for it. */
  planned: string[]
  order?: OrderState
  /** On a cart: how each order made from it stands. */
  orders?: Record<string, 'open' | 'refused' | 'paid' | 'cancelled'>
}

/** Tells a message apart from its subject's others. */
export interface Identity {
  kind: Kind
  step: number
  /** The alias of an `order_status`; whether the first `order_shipped` has a code. */
  variant: string
}

// An order ends once, in either wording.
export const onceKey = ({ kind, step, variant }: Identity): string =>
  `${kind === 'payment_expired' ? 'order_cancelled' : kind}:${step}:${variant}`
