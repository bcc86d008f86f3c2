// Whether a message about an order or a cart still holds, and if not, why.
import { type BuyerOrders, hasOrderedSince } from '../orders/buyer-orders.ts'
import { type About, type Identity, isUnnumbered } from '../orders/purchase.ts'
import { endingOf, meansRefund, type OrderState } from '../orders/state.ts'
import { DAY, HOUR } from '../time/duration.ts'
import type { Cause, Kind } from './kinds.ts'
import { presentVariant } from './variants.ts'

/** The buyer paid for something in the day after this purchase, or up to `before` ahead of it. */
const boughtAnyway = ({ payments }: BuyerOrders, { purchase }: About, before = 0) =>
  payments.some((at) => at >= purchase.activeAt - before && at - purchase.activeAt <= DAY)

function ofCart(kind: Kind, about: About, buyer: BuyerOrders): Cause | null {
  const orders = Object.values(about.purchase.orders ?? {})
  const isReminder = kind === 'cart_reminder'
  if (about.purchase.isUpsell || orders.includes('paid') || boughtAnyway(buyer, about, isReminder ? HOUR : 0))
    return 'paid'
  if (orders.includes('payable')) return 'ordered'
  if (isReminder) return orders.every((standing) => standing === 'refused') ? null : 'ordered'
  return orders.length > 0 && orders.every((standing) => standing === 'cancelled') ? 'cancelled' : null
}

/** Whether the order's own status still calls for the message. */
function fitsStatus({ kind, variant }: Identity, order: OrderState, { facts }: About): boolean {
  const awaitsPayment = order.stage === 'unpaid' && !order.paid
  // A store's own status leaves the stage as it was.
  const wentBack = order.refunded && meansRefund(order)
  switch (kind) {
    case 'order_created':
      return awaitsPayment
    case 'pix_code':
    case 'boleto_line':
    case 'payment_reminder':
      return awaitsPayment && !facts?.payment?.byCard
    case 'payment_refused':
      return !order.paid && order.stage !== 'cancelled' && !(awaitsPayment && order.deadline !== null)
    case 'order_paid':
      return order.stage !== 'cancelled' && order.stage !== 'refused' && !order.refunded
    case 'order_shipped':
      return order.stage === 'shipped' && !wentBack
    case 'delivery_problem':
      return order.stage === 'problem' && !wentBack
    case 'order_status':
      return order.alias === variant
    case 'order_cancelled':
    case 'win_back':
      return order.stage === 'cancelled' && variant === endingOf(order.history)
    case 'payment_expired':
      return order.stage === 'cancelled' && !order.paid
    case 'order_delivered':
      return order.stage === 'delivered' && !wentBack
    case 'review_request':
    case 'upsell':
      return order.stage === 'delivered' && !order.refunded
    default:
      return true
  }
}

const OF_AN_UNPAID_ORDER: Kind[] = ['order_created', 'pix_code', 'boleto_line', 'payment_reminder', 'payment_refused']
const NEEDLESS_AFTER_ANY_PAYMENT: Kind[] = ['payment_reminder', 'payment_refused', 'payment_expired']

function whatMovedOn(kind: Kind, order: OrderState): Cause {
  if (order.stage === 'cancelled' || order.refunded) return 'cancelled'
  const saysUnpaid =
    OF_AN_UNPAID_ORDER.includes(kind) || ['payment_expired', 'order_cancelled', 'win_back'].includes(kind)
  return order.paid && saysUnpaid ? 'paid' : 'newer_status'
}

/** Null while the message is true. */
export function whyFalse(message: Identity, about: About, buyer: BuyerOrders): Cause | null {
  const [{ kind, variant }, { order, isUpsell }] = [message, about.purchase]
  if (!order) return ofCart(kind, about, buyer)
  if (!fitsStatus(message, order, about)) return whatMovedOn(kind, order)
  if (variant !== (presentVariant(message, order) ?? variant)) return 'newer_status'
  // The payment of an order with no number looks like another order's.
  const isNeedless =
    NEEDLESS_AFTER_ANY_PAYMENT.includes(kind) || (isUnnumbered(about.key) && OF_AN_UNPAID_ORDER.includes(kind))
  if (isNeedless && boughtAnyway(buyer, about)) return 'paid'
  // The buyer would take a failed offer for the order that they have just paid.
  if (isUpsell && !order.paid && ['payment_refused', 'order_cancelled', 'payment_expired', 'win_back'].includes(kind))
    return 'paid'
  return kind === 'win_back' && hasOrderedSince(buyer, about) ? 'ordered' : null
}
