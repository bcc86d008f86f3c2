import type { Identity, Purchase } from '../orders/purchase.ts'
import { endingOf, TRACKING } from '../orders/state.ts'
import { DAY } from '../time/duration.ts'

/** Whether a message about an order or a cart still holds. `payments` are the times at which its buyer paid. */
export function stillTrue({ kind, variant }: Identity, purchase: Purchase, payments: number[]): boolean {
  const boughtAnyway = payments.some((at) => at >= purchase.activeAt && at - purchase.activeAt <= DAY)
  const { order } = purchase

  if (!order) {
    const orders = Object.values(purchase.orders ?? {})
    if (boughtAnyway || orders.includes('paid') || orders.includes('payable')) return false
    if (kind === 'cart_reminder') return orders.every((standing) => standing === 'refused')
    return orders.length === 0 || orders.some((standing) => standing !== 'cancelled')
  }

  const awaitsPayment = order.stage === 'unpaid' && !order.paid
  switch (kind) {
    case 'order_created':
    case 'pix_code':
      return awaitsPayment
    case 'payment_reminder':
      return awaitsPayment && !boughtAnyway
    case 'payment_refused':
      return !order.paid && order.stage !== 'cancelled' && !boughtAnyway
    case 'order_paid':
      return order.stage !== 'cancelled' && order.stage !== 'refused'
    case 'order_shipped':
      return order.stage === 'shipped' && (!variant || variant === TRACKING[order.tracking])
    case 'delivery_problem':
      return order.stage === 'problem'
    case 'order_status':
      return order.alias === variant
    case 'order_cancelled':
      return order.stage === 'cancelled' && variant === endingOf(order.history)
    case 'payment_expired':
      return order.stage === 'cancelled' && !order.paid && !boughtAnyway
    default:
      return order.stage === 'delivered'
  }
}
