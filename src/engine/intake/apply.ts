// One event's transaction: the order's new state and facts, the messages that it drops and the ones that it adds.
import { buyerOrNew } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { insertMessage, messagesOfBuyer, type NewMessage } from '../../database/messages.ts'
import { savePurchases } from '../../database/purchases.ts'
import type { Counts, Message } from '../../database/tables.ts'
import type { Draft } from '../../domain/messages/draft.ts'
import type { StoreEvent } from '../../domain/orders/event.ts'
import type { About } from '../../domain/orders/purchase.ts'
import { dropObjected } from '../outbox/judge.ts'
import type { Hash, Store } from '../store/store.ts'
import { dropOlderCarts, repeatsAPayment, whyNotThisCart } from './across.ts'
import { type Addressee, addresseeOf, keepBuyer, nameBuyer, notePlan, withholdFacts } from './buyer.ts'
import { composeNew, leadsTheCode } from './messages.ts'
import { planEvent } from './purchases.ts'
import { creditPayment } from './recovery.ts'
import { replaceWaiting } from './replace.ts'

export interface Applied {
  added: Message[]
  dropped: Message[]
  /** Whether all that it called for had been planned already. */
  repeated: boolean
  /** Whether it changed when a waiting message leaves. */
  retimed: boolean
  gains: Partial<Counts>
}

// Older ones than these are still judged as they leave.
const RECENT_MESSAGES = 100

/** An order that the relay fetched itself leaves no trace of what it comes too late for. */
const isNews = (draft: Draft, event: StoreEvent) =>
  !(event.about === 'order' && event.newsSince !== undefined && draft.skip === 'expired')

/** The recent messages of every buyer whom the purchases have named, by buyer. */
async function messagesAround(tx: Session, abouts: About[], { buyer, stored }: Addressee) {
  const keys = new Set(abouts.flatMap(({ purchase }) => purchase.buyers))
  // A buyer with no row has no messages.
  if (buyer.phone && !stored) keys.delete(buyer.buyer)
  const byBuyer = new Map<string, Message[]>()
  for (const key of keys) byBuyer.set(key, await messagesOfBuyer(tx, key, RECENT_MESSAGES))
  return byBuyer
}

async function insertAll(tx: Session, messages: NewMessage[], replaced: Message[]): Promise<Message[]> {
  const added: Message[] = []
  for (const message of messages) {
    if (message.kind === 'pix_code') message.follows = [...added, ...replaced].find(leadsTheCode)?.id ?? null
    added.push(await insertMessage(tx, message))
  }
  return added
}

export async function applyEvent(store: Store, tx: Session, hash: Hash, event: StoreEvent): Promise<Applied> {
  const now = store.now()
  const { plan, stored } = await planEvent(store, tx, hash, event)
  const abouts = plan.cart ? [plan.main, plan.cart] : [plan.main]
  const addressee = await addresseeOf(tx, hash, event, plan, now)
  const { buyer } = addressee
  const [phoneChanged = false] = abouts.map(({ purchase }) => nameBuyer(purchase, buyer))
  await notePlan(tx, buyer, plan, phoneChanged)

  const byBuyer = await messagesAround(tx, abouts, addressee)
  const [own, earlier] = [byBuyer.get(buyer.buyer) ?? [], [...byBuyer.values()].flat().sort((a, b) => b.id - a.id)]
  const replaced = plan.replaced ? await replaceWaiting(tx, plan, own) : []
  const dropped: Message[] = []
  for (const [key, messages] of byBuyer) {
    const recipient = key === buyer.buyer ? buyer : await buyerOrNew(tx, key, now)
    dropped.push(...(await dropObjected(store, tx, messages, recipient, abouts)))
  }

  const drafts = plan.drafts.filter((draft) => isNews(draft, event))
  const isConfirmed = await repeatsAPayment(tx, plan, addressee, own, now)
  const fresh = drafts.filter(({ kind }) => !(isConfirmed && kind === 'order_paid'))
  const [notThisCart, hasCartToken] = [await whyNotThisCart(tx, plan, own), event.cartToken !== null]
  const { movedOn, payment } = plan
  const messages = composeNew(store, plan, fresh, {
    buyer,
    earlier,
    movedOn,
    phoneChanged,
    replaced,
    notThisCart,
    hasCartToken,
  })
  const queued = messages.filter(({ status }) => status === 'queued')

  // Only a message that will be sent brings back someone who was erased.
  const isKept = buyer.phone !== null && (!addressee.wasForgotten || queued.length > 0)
  if (isKept) await keepBuyer(store, tx, addressee)
  else withholdFacts(abouts, stored, buyer)
  if (!isKept && buyer.phone) for (const message of messages) Object.assign(message, { buyer: null, phone: null })

  const added = await insertAll(tx, messages, replaced)
  if (queued.some(({ kind }) => kind === 'cart_reminder')) dropped.push(...(await dropOlderCarts(store, tx, plan, own)))
  const isChanged = (about: About) =>
    JSON.stringify(about) !== JSON.stringify(stored.find(({ key }) => key === about.key))
  await savePurchases(tx, stored.length > 0 ? abouts.filter(isChanged) : abouts, now)

  // Yampi's clock need not be ours, so only the payment's age is taken from it.
  const paid = payment?.at && { purchase: plan.main.key, paidAt: now - (event.time - payment.at), reais: event.total }
  const gains = paid ? await creditPayment(store, tx, earlier, paid) : {}
  return { added, dropped, repeated: drafts.length > 0 && added.length === 0, retimed: replaced.length > 0, gains }
}
