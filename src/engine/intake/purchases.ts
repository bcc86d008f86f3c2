// Which order and cart an event is about, and what it makes of them.
import type { Session } from '../../database/database.ts'
import { messagesOfBuyer } from '../../database/messages.ts'
import { loadPurchases, orderKey } from '../../database/purchases.ts'
import { type Known, type Plan, planCart, planOrder } from '../../domain/messages/plan.ts'
import { type Rules, stepsOf } from '../../domain/messages/rules.ts'
import { INVALID_PHONE, type OrderEvent, type StoreEvent } from '../../domain/orders/event.ts'
import { type About, onceKey } from '../../domain/orders/purchase.ts'
import { meaningOf } from '../../domain/orders/stages.ts'
import { DAY } from '../../domain/time/duration.ts'
import type { Hash, Store } from '../store/store.ts'

/** What has no id is known by its likeness, for a day. */
interface Name {
  key: string
  isLikeness: boolean
}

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

const hasNewPhone = (hash: Hash, { phone }: OrderEvent, { purchase }: Known): boolean =>
  purchase !== undefined && phone !== null && phone !== INVALID_PHONE && purchase.buyers.at(-1) !== hash(phone)

/** Only the text that left shows which code format 1 told, and only if the store's text gives the code at all. */
async function hasNewCode(tx: Session, { trackingCode }: OrderEvent, { key, purchase }: Known, rules: Rules) {
  if (!trackingCode || !purchase?.order || purchase.order.editions) return false
  if (!stepsOf('order_shipped', rules)[0]?.text.source.includes('tracking_code')) return false
  const told = (await messagesOfBuyer(tx, purchase.buyers.at(-1) ?? '', 100)).find(
    (message) => message.purchase === key && onceKey(message) === 'order_shipped:0:tracked' && message.sent_at,
  )
  return Boolean(told?.text) && !told?.text?.toUpperCase().includes(trackingCode.toUpperCase())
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
  if (event.about !== 'order') return { plan: planCart(event, known(main), rules, now), stored }
  const order = {
    ...known(main),
    hasNewPhone: hasNewPhone(hash, event, known(main)),
    hasNewCode: await hasNewCode(tx, event, known(main), rules),
  }
  return { plan: planOrder(withSafeAlias(event, hash, rules), order, cart && known(cart), rules, now), stored }
}
