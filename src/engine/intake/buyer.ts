// Whose an event is, and what is kept of them.
import { type Buyer, findBuyer, newBuyer, saveBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { clearFacts, loadPurchase } from '../../database/purchases.ts'
import { wasErased } from '../../database/restores.ts'
import type { Plan } from '../../domain/messages/plan.ts'
import { notePayment, notePurchase } from '../../domain/orders/buyer-orders.ts'
import { INVALID_PHONE, type StoreEvent } from '../../domain/orders/event.ts'
import { type About, isUnnumbered, type Purchase } from '../../domain/orders/purchase.ts'
import { HOUR } from '../../domain/time/duration.ts'
import type { Hash, Store } from '../store/store.ts'

const FORMER_BUYERS = 3

export interface Addressee {
  /** With the event's news, not yet saved. */
  buyer: Buyer
  stored: Buyer | undefined
  /** They have been erased, or cleared by retention, and the event is about a purchase from before that. */
  wasForgotten: boolean
}

/**
 * An event with no phone, or a late one, is for its purchase's present buyer. Failing that the buyer is nobody: a key
 * without a phone, by which a search finds the order's messages.
 */
export async function addresseeOf(
  tx: Session,
  hash: Hash,
  event: StoreEvent,
  { main, isLate, drafts }: Plan,
  now: number,
): Promise<Addressee> {
  const [nobody, present] = [() => hash(`nobody ${main.key}`), main.purchase.buyers.at(-1)]
  const given = event.phone === INVALID_PHONE ? null : event.phone
  const givenKey = given && hash(given)
  const staysPresent = present && (event.phone === null || (isLate && present !== nobody()))
  const key = staysPresent ? present : givenKey
  const stored = key ? await findBuyer(tx, { buyer: key }) : undefined
  const phone = (key === givenKey ? given : null) ?? stored?.phone
  if (!key || !phone) return { buyer: newBuyer(nobody(), now), stored: undefined, wasForgotten: false }

  const buyer = stored ? { ...stored, record: { ...stored.record } } : newBuyer(key, now)
  buyer.phone = phone
  buyer.name = isLate ? (buyer.name ?? (key === givenKey ? event.name : null)) : (event.name ?? buyer.name)
  if (stored?.phone || key === present) return { buyer, stored, wasForgotten: !stored?.phone }
  // The relay may never have seen this purchase, or have no number to know it by.
  const isOld =
    drafts.every(({ skip }) => skip) || (isUnnumbered(main.key) && main.purchase.order?.stage === 'preparing')
  return { buyer, stored, wasForgotten: isOld && (await wasErased(tx, key)) }
}

/** Notes the buyer on the purchase, and tells whether its phone has changed. Nobody never takes over from someone. */
export function nameBuyer(purchase: Purchase, { buyer, phone }: Buyer): boolean {
  const present = purchase.buyers.at(-1)
  if (present === buyer) return false
  const others = purchase.buyers.filter((key) => key !== buyer).slice(-FORMER_BUYERS)
  const takesOver = !present || phone !== null
  purchase.buyers = takesOver ? [...others, buyer] : [buyer, ...others]
  return takesOver && present !== undefined
}

export async function notePlan(tx: Session, { record }: Buyer, plan: Plan, phoneChanged: boolean): Promise<void> {
  const { main, cart } = plan
  // A payment follows its order to a corrected phone.
  const payment = plan.payment ?? (phoneChanged && main.purchase.order?.paid ? { at: plan.paidAt ?? null } : null)
  // Each status of an order with no number looks like an order of its own.
  if (payment && (!isUnnumbered(main.key) || main.purchase.order?.alias === 'paid')) notePayment(record, payment.at)
  for (const about of [main, cart].filter((one): one is About => Boolean(one?.facts))) {
    // An erasure finds facts through this list or through messages, so what is in neither must hold none.
    const key = notePurchase(record, about)
    if (key && (await loadPurchase(tx, key))?.planned.length === 0) await clearFacts(tx, { key })
  }
}

/** Writes the buyer if there is news. That they were seen again is news only once it matters to retention. */
export async function keepBuyer(store: Store, tx: Session, { buyer, stored }: Addressee): Promise<void> {
  const now = store.now()
  const isFresh = Math.abs(now - buyer.seen_at) <= Math.min(HOUR, store.settings.retention / 100)
  if (stored && isFresh && JSON.stringify(buyer) === JSON.stringify(stored)) return
  buyer.seen_at = now
  await saveBuyer(tx, buyer)
}

/** Of an event whose buyer is not kept. An order that has never had a phone keeps its codes, for when it gets one. */
export function withholdFacts(abouts: About[], stored: About[], { buyer, phone }: Buyer): void {
  for (const about of abouts) {
    const isNobodys = phone === null && about.purchase.buyers.at(-1) === buyer && about.purchase.order
    if (isNobodys) about.facts &&= { ...about.facts, name: null, firstName: null, reason: null, storeReason: null }
    else if (!stored.find(({ key }) => key === about.key)?.facts) about.facts = null
  }
}
