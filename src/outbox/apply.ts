// One event's transaction: the order's new state, the messages that it drops and the ones that it adds.
import type { Draft } from '../messages/draft.ts'
import type { StoreEvent } from '../messages/event.ts'
import { planCart, planOrder } from '../messages/plan.ts'
import { eventVariables } from '../messages/variables.ts'
import { buyerOrNew, saveBuyer } from '../storage/buyers.ts'
import type { Session } from '../storage/database.ts'
import { messagesOfBuyer } from '../storage/messages.ts'
import { saveSubject } from '../storage/subjects.ts'
import type { Message, Tally } from '../storage/tables.ts'
import type { Hash, Store } from '../store/store.ts'
import { buyerOf, notePayment } from './buyer.ts'
import { dropObjected } from './judge.ts'
import { addOnce } from './once.ts'
import { recovered } from './recovery.ts'
import { findCart, findOrder } from './subjects.ts'

export interface Applied {
  added: Message[]
  dropped: Message[]
  /** Whether all that it called for had been planned already. */
  repeated: boolean
  gains: Partial<Tally>
}

// Older ones than these are still judged as they leave.
const RECENT_MESSAGES = 100

/** An order that the relay fetched itself leaves no trace of what it comes too late for. */
const isNews = (draft: Draft, event: StoreEvent) =>
  !(event.about === 'order' && event.newsSince !== undefined && draft.skip === 'expired')

export async function applyEvent(store: Store, tx: Session, hash: Hash, event: StoreEvent): Promise<Applied> {
  const [now, rules] = [store.now(), store.settings]
  const [order, cart] = [await findOrder(tx, hash, event, now), await findCart(tx, hash, event, now)]
  const stored = [order, cart].map((found) => JSON.stringify(found?.known))
  const plan =
    event.about === 'order'
      ? planOrder(event, { key: order?.key ?? '', order: order?.known, cart: cart?.known }, rules, now)
      : planCart(event, cart?.known, rules, now)
  const ofOrder = order && plan.order && { key: order.key, subject: plan.order }
  const ofCart = cart && plan.cart && { key: cart.key, subject: plan.cart }
  const main = ofOrder ?? ofCart
  if (!main) throw new Error('the event is about neither an order nor a cart')

  const buyer = await buyerOf(tx, hash, event, main, now)
  if (plan.paidAt !== null) notePayment(buyer, plan.paidAt)
  main.subject.buyers = [...main.subject.buyers.filter((key) => key !== buyer.buyer), buyer.buyer]
  const recent = new Map<string, Message[]>()
  for (const key of main.subject.buyers) recent.set(key, await messagesOfBuyer(tx, key, RECENT_MESSAGES))
  const earlier = [...recent.values()].flat()

  const drafts = plan.drafts.filter((draft) => isNews(draft, event))
  const variables = eventVariables(event, rules)
  const added: Message[] = []
  for (const draft of drafts) {
    // A refusal comes both as a transaction and as a status, and only the cart ties the two together.
    const about = (draft.kind === 'payment_refused' && event.cartToken && ofCart) || main
    const message = await addOnce(store, tx, draft, { buyer, about, variables, earlier, movedOn: plan.movedOn })
    if (message) added.push(message)
  }

  for (const [place, about] of [ofOrder, ofCart].entries()) {
    if (about && JSON.stringify(about.subject) !== stored[place]) await saveSubject(tx, about.key, about.subject)
  }
  // A mere repeat must not bring back a buyer who has been erased.
  const isNew = added.length > 0 || plan.movedOn || plan.paidAt !== null
  if (buyer.phone && isNew) await saveBuyer(tx, buyer)

  const dropped: Message[] = []
  for (const [key, messages] of recent) {
    const recipient = key === buyer.buyer ? buyer : await buyerOrNew(tx, key, now)
    dropped.push(...(await dropObjected(store, tx, messages, recipient)))
  }
  // Yampi's clock need not be ours, so only the payment's age is taken from it.
  const gains = plan.paidAt === null ? {} : recovered(earlier, now - (event.time - plan.paidAt), event.total)
  return { added, dropped, repeated: drafts.length > 0 && added.length === 0, gains }
}
