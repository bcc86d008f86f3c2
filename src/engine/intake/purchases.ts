// Which order and cart an event is about, and what it makes of them.
import type { Session } from '../../database/database.ts'
import { loadPurchases, orderKey } from '../../database/purchases.ts'
import { type Known, type Plan, planCart, planOrder } from '../../domain/messages/plan.ts'
import type { Rules } from '../../domain/messages/rules.ts'
import type { OrderEvent, StoreEvent } from '../../domain/orders/event.ts'
import type { About } from '../../domain/orders/purchase.ts'
import { meaningOf } from '../../domain/orders/stages.ts'
import { DAY } from '../../domain/time/duration.ts'
import type { Hash, Store } from '../store/store.ts'

/** What has no id is known by its likeness, for a day. */
interface Name {
  key: string
  isLikeness: boolean
}

export const isUnnumbered = (key: string): boolean => key.startsWith('unnumbered:')

function nameOfOrder(hash: Hash, event: OrderEvent, rules: Rules): Name {
  const id = event.number ?? event.id
  if (id) return { key: orderKey(id), isLikeness: false }
  // Nothing ties its statuses together, so only a repeat is recognised. A status that only confirms the payment is one.
  const { stage, kind } = meaningOf(event.status.alias, rules)
  const [alias, code] = stage === 'preparing' && !kind ? ['paid', null] : [event.status.alias, event.trackingCode]
  const likeness = JSON.stringify([event.phone, alias, event.total, event.checkoutUrl, code])
  return { key: `unnumbered:${hash(likeness)}`, isLikeness: true }
}

const nameOfCart = (hash: Hash, { cartToken, phone, checkoutUrl }: StoreEvent): Name => ({
  key: `cart:${hash(cartToken ?? `${phone} ${checkoutUrl}`)}`,
  isLikeness: !cartToken,
})

/** A status in free text may name a person, and its alias is kept for ever. */
function withSafeAlias(event: OrderEvent, hash: Hash, rules: Rules): OrderEvent {
  const { alias, name } = event.status
  return event.history.length > 0 || /^[\w-]+$/.test(alias) || rules.statuses.has(alias)
    ? event
    : { ...event, status: { alias: hash(alias), name } }
}

/** Plans the event against what is stored. `stored` has each purchase that was known, as it was. */
export async function planEvent(
  store: Store,
  tx: Session,
  hash: Hash,
  event: StoreEvent,
): Promise<{ plan: Plan; stored: About[] }> {
  const [now, rules] = [store.now(), store.settings]
  const main = event.about === 'order' ? nameOfOrder(hash, event, rules) : nameOfCart(hash, event)
  const cart = event.about === 'order' && (event.cartToken ?? event.checkoutUrl) ? nameOfCart(hash, event) : null
  const stored = (await loadPurchases(tx, main.key, cart?.key)).filter(({ key, purchase }) => {
    const isLikeness = key === main.key ? main.isLikeness : cart?.isLikeness
    return !isLikeness || Math.abs(now - purchase.firstSeenAt) < DAY
  })
  const known = ({ key }: Name): Known => stored.find((about) => about.key === key) ?? { key, facts: null }
  const plan =
    event.about === 'order'
      ? planOrder(withSafeAlias(event, hash, rules), known(main), cart && known(cart), rules, now)
      : planCart(event, known(main), rules, now)
  return { plan, stored }
}
