// WhatsApp copies a message whole, so a Pix code or a boleto line goes in a message of its own, after the text.
import { type Buyer, buyerOrNew } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { insertMessage, messagesOfBuyer } from '../../database/messages.ts'
import { loadAbout, loadPurchase } from '../../database/purchases.ts'
import type { Message } from '../../database/tables.ts'
import { KINDS, type Kind } from '../../domain/messages/kinds.ts'
import { stepsOf } from '../../domain/messages/rules.ts'
import { presentVariant } from '../../domain/messages/variants.ts'
import type { About } from '../../domain/orders/purchase.ts'
import { standingOf } from '../../domain/replies/answer.ts'
import type { Outgoing } from '../../domain/sender.ts'
import type { Store } from '../store/store.ts'
import { compose } from './compose.ts'

const ASK_FOR_PAYMENT: Kind[] = ['order_created', 'payment_reminder']
const KIND_OF = { pix: 'pix_code', boleto: 'boleto_line' } as const

function codeOf(about: About | undefined): Outgoing['code'] {
  const { pix, boleto } = about?.facts?.payment ?? {}
  const [method, value] = pix ? (['pix', pix.code] as const) : (['boleto', boleto?.line] as const)
  return value ? { method, value } : null
}

/** The code that travels inside this message, with a sender that can do that. */
export const carriedCode = (store: Store, { kind }: Message, about: About | undefined): Outgoing['code'] =>
  store.sender.carriesCodes && ASK_FOR_PAYMENT.includes(kind) ? codeOf(about) : null

/** Queues the code of a message's order, if that can still be paid. Tells whether it did. */
export async function queueCode(store: Store, tx: Session, lead: Message, buyer: Buyer): Promise<boolean> {
  const [about, now] = [await loadAbout(tx, lead.purchase), store.now()]
  const [code, order] = [codeOf(about), about?.purchase.order]
  if (!about || !code || !order) return false
  const isAnswer = lead.kind === 'order_answer'
  if (isAnswer && standingOf(about, now) !== 'payable') return false
  const identity = { kind: KIND_OF[code.method], step: 0 }
  const { deadline } = order
  const expiresAt = Math.min(now + KINDS[identity.kind].expires, deadline ?? Infinity)
  const draft = {
    ...identity,
    variant: presentVariant(identity, order) ?? '',
    // Ahead of the answer about the buyer's next order.
    dueAt: isAnswer ? lead.due_at : now,
    expiresAt,
    deadline,
    anytime: true,
  }
  // The buyer has tapped a button that promises the code, which then goes even with its kind switched off.
  const isPromised = !isAnswer && store.senders[lead.sender]?.carriesCodes
  const text = isPromised && stepsOf(identity.kind, store.settings).length === 0 ? code.value : undefined
  const message = compose(store, { ...draft, skip: null }, buyer, about, { follows: lead.id, text })
  if (message.reason || expiresAt <= now) return false
  await insertMessage(tx, message)
  return true
}

/** Call it when a message has left. Only an order's first Pix code is planned beforehand. */
export async function followWithCode(store: Store, tx: Session, lead: Message): Promise<void> {
  const asksForPayment = ASK_FOR_PAYMENT.includes(lead.kind) && !store.senders[lead.sender]?.carriesCodes
  if (!lead.buyer || lead.worded || !(asksForPayment || (lead.kind === 'order_answer' && lead.step === 0))) return
  const isPlanned = (await messagesOfBuyer(tx, lead.buyer, 20)).some(({ follows, reason, purchase, status }) =>
    follows === lead.id
      ? reason !== 'superseded'
      : follows !== null && purchase === lead.purchase && status === 'queued',
  )
  if (isPlanned) return
  // A text that left with a code which has since been replaced is followed by a new text, and that by the code.
  const order = (await loadPurchase(tx, lead.purchase ?? ''))?.order
  const isOutdated = order && lead.variant !== (presentVariant(lead, order) ?? lead.variant)
  if (!isOutdated) await queueCode(store, tx, lead, await buyerOrNew(tx, lead.buyer, store.now()))
}
