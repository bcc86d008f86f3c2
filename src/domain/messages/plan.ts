import { type Editions, editionsOf } from '../orders/editions.ts'
import type { CartEvent, OrderEvent } from '../orders/event.ts'
import { compareStamps, type Facts, factsOf, mergeFacts, type Stamp } from '../orders/facts.ts'
import type { About, Purchase } from '../orders/purchase.ts'
import { advance, deadlineOf, type OrderState, type Recency, trackingOf } from '../orders/state.ts'
import { type Draft, draftForCart, draftForOrder, paymentTime } from './draft.ts'
import type { Rules } from './rules.ts'

/** An order or a cart as it is stored; without a purchase if it is new. */
export interface Known extends Omit<About, 'purchase'> {
  purchase?: Purchase
  /** The event gives another phone than the order has. */
  hasNewPhone?: boolean
  /** The order is of format 1, which kept no mark of its code, and its message told another than the event's. */
  hasNewCode?: boolean
}

/** What an event changes. Planning is pure: intake stores the result. */
export interface Plan {
  /** What the event is about. For an order, `cart` is the cart that it was made from. */
  main: About
  cart?: About
  drafts: Draft[]
  /** A newer event has been seen, so this one's phone and facts replace nothing. */
  isLate: boolean
  /** The order moved on, or the cart was touched again, so a message that an earlier state dropped may be due again. */
  movedOn: boolean
  /** Its tracking, its way to pay or its deadline is another now. */
  replaced: boolean
  /** Set by the first event that shows the order paid. */
  payment: { at: number | null } | null
  /** When it was paid, if this event's history tells. */
  paidAt?: number | null
}

// A tool that sends one token with every order must not grow that cart without end.
const ORDERS_A_CART = 10

const newPurchase = (activeAt: number, now: number): Purchase => ({
  firstSeenAt: now,
  activeAt,
  buyers: [],
  namedAt: 0,
  updatedAt: undefined,
  planned: [],
  isUpsell: undefined,
  order: undefined,
  orders: undefined,
})

const isSame = (one?: Editions, other?: Editions) => JSON.stringify(one) === JSON.stringify(other)

const copyOf = (purchase: Purchase): Purchase => ({ ...purchase, planned: [...purchase.planned] })

const stampOf = (event: CartEvent | OrderEvent): Stamp => ({
  updatedAt: event.about === 'order' ? event.updatedAt : event.happenedAt,
  sentAt: event.isUndated ? null : event.time,
})

/** Below 0 if the event is older than the purchase's newest. At a tie, the one that came last is the newer. */
const leadOf = (event: CartEvent | OrderEvent, { purchase }: Known): number =>
  purchase
    ? compareStamps(stampOf(event), { updatedAt: purchase.updatedAt ?? null, sentAt: purchase.namedAt || null })
    : 0

/** What an event's stamp, or failing that another tracking code, shows of its place among the order's events. */
function recencyOf(event: OrderEvent, known: Known): Recency {
  const [lead, trackingCode] = [leadOf(event, known), known.facts?.trackingCode]
  const hasOtherCode = Boolean(trackingCode && event.trackingCode && trackingCode !== event.trackingCode)
  if (lead < 0) return 'older'
  return lead > 0 || hasOtherCode ? 'newer' : 'unknown'
}

function withFacts(facts: Facts, known: Facts | null, isLate: boolean): Facts {
  if (!known) return facts
  return isLate ? mergeFacts(known, facts) : mergeFacts(facts, known)
}

/** A copy of the purchase that has taken in an event's stamp and facts. */
function takeIn(known: Known, event: CartEvent | OrderEvent, isLate: boolean, fresh: Purchase): About {
  const { sentAt, updatedAt } = stampOf(event)
  const purchase = known.purchase ? copyOf(known.purchase) : fresh
  if (event.isUpsell) purchase.isUpsell = true
  if (!isLate)
    Object.assign(purchase, { namedAt: sentAt ?? purchase.namedAt, updatedAt: updatedAt ?? purchase.updatedAt })
  return { key: known.key, purchase, facts: withFacts(factsOf(event), known.facts, isLate) }
}

export function planCart(event: CartEvent, known: Known, rules: Rules, now: number): Plan {
  const isLate = leadOf(event, known) < 0
  const activeAt = Math.max(event.happenedAt ?? event.time, known.purchase?.activeAt ?? 0)
  const main = takeIn(known, event, isLate, newPurchase(activeAt, now))
  main.purchase.activeAt = activeAt
  const movedOn = event.about === 'cart' && activeAt > (known.purchase?.activeAt ?? Infinity)
  return { main, drafts: draftForCart(event, rules, now), isLate, movedOn, replaced: false, payment: null }
}

function cartOf(order: About, state: OrderState, known: Known, drafts: Draft[], now: number): About {
  const purchase = known.purchase ? copyOf(known.purchase) : newPurchase(order.purchase.activeAt, now)
  const orders = new Map([...Object.entries(purchase.orders ?? {}), [order.key, standing(state)] as const])
  purchase.orders = Object.fromEntries([...orders].slice(-ORDERS_A_CART))
  purchase.isUpsell ??= order.purchase.isUpsell
  // A refusal's message is the cart's, and is made from what both of its events tell.
  const isRefused = drafts.some(({ kind }) => kind === 'payment_refused')
  const facts = isRefused && order.facts ? withFacts(order.facts, known.facts, false) : known.facts
  return { key: known.key, purchase, facts }
}

export function planOrder(event: OrderEvent, known: Known, cart: Known | null, rules: Rules, now: number): Plan {
  const before = known.purchase?.order
  const recency = recencyOf(event, known)
  const [state, change] = advance(before, event, rules, recency)
  const isLate = change === 'earlier' || (change === 'same' && recency === 'older')
  const placedAt = event.createdAt ?? event.history[0]?.at ?? event.time
  const main = takeIn(known, event, isLate, newPurchase(placedAt, now))
  main.purchase.order = state

  const facts = main.facts ?? factsOf(event)
  const deadline = deadlineOf(facts.payment) ?? state.deadline
  const editions = editionsOf(before, facts, deadline, Boolean(known.hasNewCode) && !isLate)
  // Once the facts have been cleared, a late event's are all there is, and their codes may have been replaced since.
  const isUnchecked = isLate && !known.facts
  const isStale = isUnchecked && before?.editions !== undefined && !isSame(before.editions, editions)
  if (isStale) main.facts = { ...facts, trackingCode: null, trackingUrl: null, payment: null }
  if (!isUnchecked) {
    state.tracking = Math.max(state.tracking, state.stage === 'shipped' ? trackingOf(facts) : 0)
    Object.assign(state, { deadline, editions })
  }
  const order = { ...event, ...facts.payment }
  // A new Pix on the old transaction was issued now, and not when that was.
  const oldPix = known.facts?.payment?.pix
  if (order.pix && oldPix?.issuedAt === order.pix.issuedAt && oldPix.code !== order.pix.code)
    order.pix = { ...order.pix, issuedAt: event.time }
  const hasNewPhone = Boolean(known.hasNewPhone) && !isLate
  const drafts = isStale ? [] : draftForOrder(order, { state, before, hasNewPhone }, rules, now)
  const paidAt = paymentTime(event, rules)
  // With no history, a parcel on its way tells nothing of when it was paid for.
  const justPaid = state.stage === 'paid' || state.stage === 'preparing' ? event.time : null
  return {
    main,
    cart: cart ? cartOf(main, state, cart, drafts, now) : undefined,
    drafts,
    isLate,
    movedOn: change === 'later',
    paidAt,
    replaced: before !== undefined && !isSame(before.editions, state.editions),
    payment: state.paid && !before?.paid ? { at: paidAt ?? justPaid } : null,
  }
}

function standing({ paid, stage, deadline }: OrderState) {
  if (paid) return 'paid'
  if (stage === 'refused' || stage === 'cancelled') return stage
  return deadline === null ? 'open' : 'payable'
}
