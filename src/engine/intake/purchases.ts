// Which order and cart an event is about, and what it makes of them.

import type { Session } from '../../database/database.ts'
import { loadPurchase, orderKey } from '../../database/purchases.ts'
import { planCart, planOrder } from '../../domain/messages/plan.ts'
import type { Rules } from '../../domain/messages/rules.ts'
import type { OrderEvent, StoreEvent } from '../../domain/orders/event.ts'
import type { Purchase } from '../../domain/orders/purchase.ts'
import { DAY } from '../../domain/time/duration.ts'
import type { Hash, Store } from '../store/store.ts'

interface Found {
  key: string
  known: Purchase | undefined
}

const byId = async (tx: Session, key: string): Promise<Found> => ({ key, known: await loadPurchase(tx, key) })

/** What has no id is known by its likeness, for a day. */
async function byLikeness(tx: Session, key: string, now: number): Promise<Found> {
  const known = await loadPurchase(tx, key)
  return { key, known: known && now - known.firstSeenAt < DAY ? known : undefined }
}

function findOrder(tx: Session, hash: Hash, event: StoreEvent, now: number): Promise<Found> | null {
  if (event.about !== 'order') return null
  const id = event.number ?? event.id
  if (id) return byId(tx, orderKey(id))
  // Nothing ties its statuses together, so only a repeat of the same status is recognised.
  const likeness = JSON.stringify([event.phone, event.status.alias, event.total, event.checkoutUrl, event.trackingCode])
  return byLikeness(tx, `unnumbered:${hash(likeness)}`, now)
}

function findCart(tx: Session, hash: Hash, event: StoreEvent, now: number): Promise<Found> | null {
  if (event.cartToken) return byId(tx, `cart:${hash(event.cartToken)}`)
  if (event.about === 'order' && !event.checkoutUrl) return null
  return byLikeness(tx, `cart:${hash(`${event.phone} ${event.checkoutUrl}`)}`, now)
}

/** A status in free text may name a person, and its alias is kept for ever. */
function withSafeAlias(event: OrderEvent, hash: Hash, rules: Rules): OrderEvent {
  const { alias, name } = event.status
  return event.history.length > 0 || /^[\w-]+$/.test(alias) || rules.statuses.has(alias)
    ? event
    : { ...event, status: { alias: hash(alias), name } }
}

/** Plans the event against what is stored. `purchases` are its order, if any, and then its cart, if any. */
export async function planEvent(store: Store, tx: Session, hash: Hash, event: StoreEvent) {
  const [now, rules] = [store.now(), store.settings]
  const [order, cart] = [await findOrder(tx, hash, event, now), await findCart(tx, hash, event, now)]
  const plan =
    event.about === 'order'
      ? planOrder(
          withSafeAlias(event, hash, rules),
          { key: order?.key ?? '', order: order?.known, cart: cart?.known },
          rules,
          now,
        )
      : planCart(event, cart?.known, rules, now)
  const about = (found: Found | null, purchase: Purchase | undefined) =>
    found && purchase ? [{ key: found.key, purchase, stored: JSON.stringify(found.known) }] : []
  return { plan, purchases: [...about(order, plan.order), ...about(cart, plan.cart)] }
}
