import type { Kind } from '../messages/kinds.ts'
import type { Facts } from './facts.ts'
import type { OrderState } from './state.ts'

/** The order or cart that messages are about. It holds nothing personal, and is kept for ever. */
export interface Purchase {
  firstSeenAt: number
  /** When the order was placed, or the buyer last touched the cart. */
  activeAt: number
  /** The keys of the buyers it has named. The last is its buyer now. */
  buyers: string[]
  /** When its newest event was sent (0 if none has said), and when that said it had last changed. */
  namedAt: number
  updatedAt?: number | null
  /** The once-key of every message planned for it, once for each. */
  planned: string[]
  isUpsell?: boolean
  order?: OrderState
  /** On a cart: how each order made from it stands. A payable one has a Pix or a boleto. */
  orders?: Record<string, 'open' | 'payable' | 'refused' | 'paid' | 'cancelled'>
}

/** A purchase with its key, and its facts while they are kept. */
export interface About {
  key: string
  purchase: Purchase
  facts: Facts | null
}

export const isUnnumbered = (key: string): boolean => key.startsWith('unnumbered:')

/** Tells a message apart from its purchase's others. */
export interface Identity {
  kind: Kind
  step: number
  /** The alias of an `order_status`; the edition of a tracking code or a way to pay; which ending it is. */
  variant: string
}

// An order ends once, in either wording.
export const onceKey = ({ kind, step, variant }: Identity): string =>
  `${kind === 'payment_expired' ? 'order_cancelled' : kind}:${step}:${variant}`
