import type { CartEvent, OrderEvent } from '../orders/event.ts'
import type { Purchase } from '../orders/purchase.ts'
import { advance, type OrderState } from '../orders/state.ts'
import { type Draft, draftForCart, draftForOrder, paymentTime } from './draft.ts'
import type { Rules } from './rules.ts'

/** What an event changes. Planning is pure: the outbox stores the result. */
export interface Plan {
  order?: Purchase
  cart?: Purchase
  drafts: Draft[]
  /** The order moved on, so a message that an earlier state dropped may be due again. */
  movedOn: boolean
  /** Set by the first event that shows the order paid. */
  paidAt: number | null
}

// A tool that sends one token with every order must not grow that cart without end.
const ORDERS_A_CART = 10

const newPurchase = (activeAt: number, now: number): Purchase => ({
  firstSeenAt: now,
  activeAt,
  buyers: [],
  namedAt: 0,
  planned: [],
  order: undefined,
  orders: undefined,
})

export function planCart(event: CartEvent, known: Purchase | undefined, rules: Rules, now: number): Plan {
  const activeAt = Math.max(event.happenedAt ?? event.time, known?.activeAt ?? 0)
  const cart = { ...(known ?? newPurchase(activeAt, now)), activeAt }
  return { cart, drafts: draftForCart(event, rules, now), movedOn: false, paidAt: null }
}

export function planOrder(
  event: OrderEvent,
  known: { key: string; order?: Purchase; cart?: Purchase },
  rules: Rules,
  now: number,
): Plan {
  const before = known.order?.order
  const [state, change] = advance(before, event, rules)
  const placedAt = event.createdAt ?? event.history[0]?.at ?? event.time
  const cart = known.cart ?? newPurchase(placedAt, now)
  // With no history, a parcel on its way tells nothing of when it was paid for.
  const justPaid = state.stage === 'paid' || state.stage === 'preparing' ? event.time : null
  const orders = [...Object.entries(cart.orders ?? {}), [known.key, standing(state)] as const]
  return {
    order: { ...(known.order ?? newPurchase(placedAt, now)), order: state },
    cart: { ...cart, orders: Object.fromEntries([...new Map(orders)].slice(-ORDERS_A_CART)) },
    drafts: draftForOrder(event, { state, before }, rules, now),
    movedOn: change === 'later',
    paidAt: state.paid && !before?.paid ? (paymentTime(event, rules) ?? justPaid) : null,
  }
}

function standing({ paid, stage, deadline }: OrderState) {
  if (paid) return 'paid'
  if (stage === 'refused' || stage === 'cancelled') return stage
  return deadline === null ? 'open' : 'payable'
}
