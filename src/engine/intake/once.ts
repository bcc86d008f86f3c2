// Each draft is queued once, under its key on its order or cart.

import type { Session } from '../../database/database.ts'
import { insertMessage, updateMessage } from '../../database/messages.ts'
import type { Message } from '../../database/tables.ts'
import type { Draft } from '../../domain/messages/draft.ts'
import { type About, onceKey } from '../../domain/orders/purchase.ts'
import type { Variables } from '../../domain/texts/template.ts'
import { type Addressing, compose, word } from '../outbox/compose.ts'
import type { Store } from '../store/store.ts'

export interface Occasion extends Addressing {
  about: About
  /** The buyer's recent messages. */
  earlier: Message[]
  /** The order has taken a later status. */
  movedOn: boolean
  phoneChanged: boolean
}

/** A message that never left gets a second chance when the order has come back to it, or its phone has been mended. */
function deservesAnother({ reason }: Message, { movedOn, phoneChanged }: Occasion): boolean {
  if (reason === 'superseded') return movedOn || phoneChanged
  return reason === 'invalid_phone' || (reason === 'not_on_whatsapp' && phoneChanged)
}

/** A refusal's retry link, or the Pix that replaced a card, can come while the message still waits. */
async function addWayToPay(tx: Session, twins: Message[], draft: Draft, variables: Variables): Promise<void> {
  const way =
    draft.kind === 'payment_refused' ? variables.checkout_url : draft.kind === 'order_created' && variables.pix_code
  for (const twin of twins.filter(({ status, attempts }) => way && status === 'queued' && attempts === 0)) {
    const { text } = word(draft, { ...variables, order_number: twin.order_number })
    const due_at = Math.min(twin.due_at, draft.dueAt)
    if (text && text !== twin.text) await updateMessage(tx, twin, { text, due_at, next_at: due_at })
  }
}

/** Stores the draft's message and notes its key on the purchase; null if it had been planned already. */
export async function addOnce(store: Store, tx: Session, draft: Draft, occasion: Occasion): Promise<Message | null> {
  const { about, earlier, variables } = occasion
  const key = onceKey(draft)
  const planned = about.purchase.planned.filter((other) => other === key).length
  const twins = earlier.filter((message) => message.purchase === about.key && onceKey(message) === key)
  // A twin that is out of sight, as after an erasure, may have been sent.
  const isOpen = planned === 0 || (twins.length === planned && twins.every((twin) => deservesAnother(twin, occasion)))
  const message = isOpen ? compose(store, draft, occasion) : null
  if (message && (planned === 0 || message.status === 'queued')) {
    about.purchase.planned.push(key)
    return insertMessage(tx, message)
  }
  await addWayToPay(tx, twins, draft, variables)
  return null
}
