// Rules that look at a buyer's other carts and orders.
import type { Session } from '../../database/database.ts'
import { loadAbout, loadPurchase } from '../../database/purchases.ts'
import type { Message } from '../../database/tables.ts'
import type { Plan } from '../../domain/messages/plan.ts'
import { isUnnumbered } from '../../domain/orders/purchase.ts'
import { DAY, HOUR } from '../../domain/time/duration.ts'
import { closeUnsent, type Objection } from '../outbox/close.ts'
import type { Store } from '../store/store.ts'
import type { Addressee } from './buyer.ts'

const BETWEEN_CARTS = 6 * HOUR
const NEWER_CART: Objection = { reason: 'superseded', cause: 'newer_cart' }

const ofOtherCarts = ({ main }: Plan, earlier: Message[]) =>
  earlier.filter(({ kind, purchase }) => kind === 'cart_reminder' && purchase !== main.key)

/** A buyer gets one sequence of reminders in six hours, and of those that wait, the newest cart's. */
export async function whyNotThisCart(tx: Session, plan: Plan, earlier: Message[]): Promise<Objection | null> {
  const first = plan.drafts.find(({ kind }) => kind === 'cart_reminder')
  if (!first) return null
  for (const { status, reason, attempted_at, purchase } of ofOtherCarts(plan, earlier)) {
    const hasLeft = status !== 'queued' && !reason
    if (hasLeft && Math.abs(first.dueAt - (attempted_at ?? 0)) < BETWEEN_CARTS) return { reason: 'frequency_cap' }
    const other = status === 'queued' && purchase ? await loadPurchase(tx, purchase) : undefined
    if (other && other.activeAt > plan.main.purchase.activeAt) return NEWER_CART
  }
  return null
}

/** Call it once this cart's reminders are queued. Returns what it dropped. */
export async function dropOlderCarts(store: Store, tx: Session, plan: Plan, earlier: Message[]): Promise<Message[]> {
  const waiting = ofOtherCarts(plan, earlier).filter(({ status }) => status === 'queued')
  for (const message of waiting) await closeUnsent(store, tx, message, NEWER_CART)
  return waiting
}

/** Whether the order has no number, and is taken to be one whose payment the buyer has been told of. */
export async function repeatsAPayment(
  tx: Session,
  { main }: Plan,
  { wasForgotten }: Addressee,
  earlier: Message[],
  now: number,
): Promise<boolean> {
  if (!isUnnumbered(main.key)) return false
  const confirmedWithin = (time: number) =>
    earlier.filter(({ kind, created_at }) => kind === 'order_paid' && now - created_at < time)
  // A later status is of the order that was last confirmed.
  if (main.purchase.order?.stage !== 'paid') return wasForgotten || confirmedWithin(7 * DAY).length > 0

  // The payment's own event may have been overtaken by a later status, which gave no total to know it by.
  const [last] = confirmedWithin(HOUR)
  const other = last?.purchase && isUnnumbered(last.purchase) ? await loadAbout(tx, last.purchase) : undefined
  return other?.purchase.order?.stage === 'preparing' && other.facts?.total === null
}
