import { variantOf } from '../orders/editions.ts'
import type { Identity } from '../orders/purchase.ts'
import { type OrderState, TRACKING } from '../orders/state.ts'

/** The variant that a message of a code or a deadline must have to be true now; null for any other message. */
export function presentVariant({ kind, step }: Omit<Identity, 'variant'>, order: OrderState): string | null {
  const payment = variantOf(order.editions, 'payment')
  if (kind === 'payment_reminder') return payment + variantOf(order.editions, 'deadline')
  if (kind === 'pix_code' || kind === 'boleto_line' || (kind === 'order_created' && step === 0)) return payment
  if (kind === 'order_shipped' && step === 0) return TRACKING[order.tracking] + variantOf(order.editions, 'tracking')
  return kind === 'delivery_problem' && step === 0 ? variantOf(order.editions, 'tracking') : null
}
