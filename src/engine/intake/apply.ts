// One event's transaction: the order's new state, the messages that it drops and the ones that it adds.

import { buyerOrNew, saveBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { messagesOfBuyer } from '../../database/messages.ts'
import { savePurchase } from '../../database/purchases.ts'
import type { Counts, Message } from '../../database/tables.ts'
import type { Draft } from '../../domain/messages/draft.ts'
import type { StoreEvent } from '../../domain/orders/event.ts'
import { eventVariables } from '../../domain/texts/variables.ts'
import { dropObjected } from '../outbox/judge.ts'
import type { Hash, Store } from '../store/store.ts'
import { buyerOf, nameBuyer, notePayment } from './buyer.ts'
import { addOnce } from './once.ts'
import { planEvent } from './purchases.ts'
import { recovered } from './recovery.ts'

export interface Applied {
  added: Message[]
  dropped: Message[]
  /** Whether all that it called for had been planned already. */
  repeated: boolean
  gains: Partial<Counts>
}

// Older ones than these are still judged as they leave.
const RECENT_MESSAGES = 100

/** An order that the relay fetched itself leaves no trace of what it comes too late for. */
const isNews = (draft: Draft, event: StoreEvent) =>
  !(event.about === 'order' && event.newsSince !== undefined && draft.skip === 'expired')

export async function applyEvent(store: Store, tx: Session, hash: Hash, event: StoreEvent): Promise<Applied> {
  const now = store.now()
  const { plan, purchases } = await planEvent(store, tx, hash, event)
  const { movedOn, paidAt } = plan
  const [main, cart = main] = purchases
  if (!main || !cart) throw new Error('the event is about neither an order nor a cart')

  const buyer = await buyerOf(tx, hash, event, main, now)
  if (paidAt !== null) notePayment(buyer, paidAt)
  const [phoneChanged = false] = purchases.map(({ purchase }) => nameBuyer(purchase, buyer, event.time))

  const [earlier, dropped, added]: [Message[], Message[], Message[]] = [[], [], []]
  for (const key of new Set(purchases.flatMap(({ purchase }) => purchase.buyers))) {
    const messages = await messagesOfBuyer(tx, key, RECENT_MESSAGES)
    const recipient = key === buyer.buyer ? buyer : await buyerOrNew(tx, key, now)
    earlier.push(...messages)
    dropped.push(...(await dropObjected(store, tx, messages, recipient, purchases)))
  }

  const drafts = plan.drafts.filter((draft) => isNews(draft, event))
  const variables = eventVariables(event, store.settings)
  for (const draft of drafts) {
    // A refusal comes both as a transaction and as a status, and only the cart ties the two together.
    const about = draft.kind === 'payment_refused' && event.cartToken ? cart : main
    const message = await addOnce(store, tx, draft, { buyer, about, variables, earlier, movedOn, phoneChanged })
    if (message) added.push(message)
  }

  for (const { key, purchase, stored } of purchases) {
    if (JSON.stringify(purchase) !== stored) await savePurchase(tx, key, purchase)
  }
  // A mere repeat must not bring back a buyer who has been erased.
  if (buyer.phone && (added.length > 0 || movedOn || phoneChanged || paidAt !== null)) await saveBuyer(tx, buyer)
  // Yampi's clock need not be ours, so only the payment's age is taken from it.
  const gains = paidAt === null ? {} : recovered(earlier, now - (event.time - paidAt), event.total)
  return { added, dropped, repeated: drafts.length > 0 && added.length === 0, gains }
}
