// One event's transaction: the order's new state, the messages that it drops and the ones that it adds.
import type { Draft } from '../messages/draft.ts'
import { INVALID_PHONE, type StoreEvent } from '../messages/event.ts'
import { type Plan, planCart, planOrder } from '../messages/plan.ts'
import { onceKey, type Subject } from '../messages/subject.ts'
import { eventVariables } from '../messages/variables.ts'
import { type Buyer, findBuyer, newBuyer, saveBuyer } from '../storage/buyers.ts'
import type { Session } from '../storage/database.ts'
import { insertMessage, messagesOfBuyer, updateMessage } from '../storage/messages.ts'
import { saveSubject } from '../storage/subjects.ts'
import type { Message, Tally } from '../storage/tables.ts'
import type { Hash, Store } from '../store/store.ts'
import { compose, word } from './compose.ts'
import { dropObjected } from './judge.ts'
import { recovered } from './recovery.ts'
import { type Found, findCart, findOrder } from './subjects.ts'

export interface Applied {
  added: Message[]
  dropped: Message[]
  /** Whether it called for a message that had been planned already. */
  repeated: boolean
  gains: Partial<Tally>
}

interface About {
  key: string
  subject: Subject
}

// Older ones than these are still judged as they leave.
const RECENT_MESSAGES = 100
const RECENT_PAYMENTS = 10

export async function applyEvent(store: Store, tx: Session, hash: Hash, event: StoreEvent): Promise<Applied> {
  const now = store.now()
  const [order, cart] = [await findOrder(tx, hash, event, now), await findCart(tx, hash, event, now)]
  const stored = [order, cart].map((found) => JSON.stringify(found?.known))
  const plan =
    event.about === 'order'
      ? planOrder(event, { key: order?.key ?? '', order: order?.known, cart: cart?.known }, store.settings, now)
      : planCart(event, cart?.known, store.settings, now)
  const [ofOrder, ofCart] = [about(order, plan.order), about(cart, plan.cart)]
  const main = ofOrder ?? ofCart
  if (!main) throw new Error('the event is about neither an order nor a cart')

  const buyer = await meetBuyer(tx, hash, event, main, plan, now)
  const earlier: Message[] = []
  for (const key of new Set([buyer.buyer, ...main.subject.buyers])) {
    earlier.push(...(await messagesOfBuyer(tx, key, RECENT_MESSAGES)))
  }
  main.subject.buyers = [...main.subject.buyers.filter((key) => key !== buyer.buyer), buyer.buyer]

  const variables = eventVariables(event, store.settings)
  const applied: Applied = { added: [], dropped: [], repeated: false, gains: {} }
  for (const draft of plan.drafts.filter((draft) => isNews(draft, event))) {
    // A refusal comes both as a transaction and as a status, and only the cart ties the two together.
    const owner = (draft.kind === 'payment_refused' && event.cartToken && ofCart) || main
    const key = onceKey(draft)
    const twins = earlier.filter((message) => message.subject === owner.key && onceKey(message) === key)
    const message = compose(store, draft, { buyer, about: owner, variables })
    const isNew = !owner.subject.planned.includes(key)
    if (isNew || (message.status === 'queued' && neverLeft(twins, plan))) {
      if (isNew) owner.subject.planned.push(key)
      applied.added.push(await insertMessage(tx, message))
    } else {
      applied.repeated = true
      if (event.about === 'refusal' && event.checkoutUrl) await reword(tx, twins, draft, variables)
    }
  }

  for (const [place, one] of [ofOrder, ofCart].entries()) {
    if (one && JSON.stringify(one.subject) !== stored[place]) await saveSubject(tx, one.key, one.subject)
  }
  for (const key of new Set(earlier.map((message) => message.buyer))) {
    const theirs = earlier.filter((message) => message.buyer === key)
    const recipient = key === buyer.buyer ? buyer : key && (await findBuyer(tx, { buyer: key }))
    if (recipient) applied.dropped.push(...(await dropObjected(store, tx, theirs, recipient)))
  }
  if (plan.paidAt !== null) applied.gains = recovered(earlier, now - (event.time - plan.paidAt), event.total)
  return applied
}

const about = (found: Found | null, subject: Subject | undefined): About | null =>
  found && subject ? { key: found.key, subject } : null

/** An order that the relay fetched itself leaves no trace of what it comes too late for. */
const isNews = (draft: Draft, event: StoreEvent) =>
  !(event.about === 'order' && event.newsSince !== undefined && draft.skip === 'expired')

/** A message gets a second chance when the order has come back to it, or its phone has been mended. */
const neverLeft = (twins: Message[], { movedOn }: Plan) =>
  twins.length > 0 && twins.every(({ reason }) => reason === 'invalid_phone' || (reason === 'superseded' && movedOn))

/** Only the refused transaction has the retry link, and the order's status may have come first. */
async function reword(tx: Session, twins: Message[], draft: Draft, variables: ReturnType<typeof eventVariables>) {
  for (const twin of twins.filter(({ status, attempts }) => status === 'queued' && attempts === 0)) {
    const { text } = word(draft, { ...variables, order_number: twin.order_number })
    if (text && text !== twin.text) await updateMessage(tx, twin, { text })
  }
}

/** The event's buyer, brought up to date. One without a phone is not stored, and only marks its subject's messages. */
async function meetBuyer(
  tx: Session,
  hash: Hash,
  event: StoreEvent,
  main: About,
  plan: Plan,
  now: number,
): Promise<Buyer> {
  const phone = event.phone === INVALID_PHONE ? null : event.phone
  const key = phone ? hash(phone) : event.phone === null && main.subject.buyers.at(-1)
  const known = key ? await findBuyer(tx, { buyer: key }) : undefined
  if (!key || !(phone ?? known?.phone)) return newBuyer(hash(`nobody ${main.key}`), now)

  const buyer = known ?? newBuyer(key, now)
  buyer.phone = phone ?? buyer.phone
  buyer.name = event.name ?? buyer.name
  buyer.seen_at = now
  if (plan.paidAt !== null) buyer.record.payments = [...buyer.record.payments, plan.paidAt].slice(-RECENT_PAYMENTS)
  await saveBuyer(tx, buyer)
  return buyer
}
