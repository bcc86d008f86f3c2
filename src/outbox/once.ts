// Each draft is queued once, under its key on its order or cart.
import type { Draft } from '../messages/draft.ts'
import { onceKey } from '../messages/subject.ts'
import type { Variables } from '../messages/template.ts'
import type { Session } from '../storage/database.ts'
import { insertMessage, updateMessage } from '../storage/messages.ts'
import type { Message } from '../storage/tables.ts'
import type { Store } from '../store/store.ts'
import { type About, type Addressing, compose, word } from './compose.ts'

export interface Occasion extends Addressing {
  about: About
  /** The buyer's recent messages. */
  earlier: Message[]
  /** The order has taken a later status. */
  movedOn: boolean
}

/** A message gets a second chance when the order has come back to it, or its phone has been mended. */
const neverLeft = (twins: Message[], movedOn: boolean) =>
  twins.length > 0 && twins.every(({ reason }) => reason === 'invalid_phone' || (reason === 'superseded' && movedOn))

/** Only the refused transaction has the retry link, and the order's status may have come first. */
async function addRetryLink(tx: Session, twins: Message[], draft: Draft, variables: Variables): Promise<void> {
  for (const twin of twins.filter(({ status, attempts }) => status === 'queued' && attempts === 0)) {
    const { text } = word(draft, { ...variables, order_number: twin.order_number })
    if (text && text !== twin.text) await updateMessage(tx, twin, { text })
  }
}

/** Stores the draft's message and notes its key on the subject; null if it had been planned already. */
export async function addOnce(store: Store, tx: Session, draft: Draft, occasion: Occasion): Promise<Message | null> {
  const { about, earlier, movedOn, variables } = occasion
  const key = onceKey(draft)
  if (!about.subject.planned.includes(key)) {
    about.subject.planned.push(key)
    return insertMessage(tx, compose(store, draft, occasion))
  }
  const twins = earlier.filter((message) => message.subject === about.key && onceKey(message) === key)
  const again = neverLeft(twins, movedOn) ? compose(store, draft, occasion) : null
  if (again?.status === 'queued') return insertMessage(tx, again)
  if (draft.kind === 'payment_refused' && variables.checkout_url) await addRetryLink(tx, twins, draft, variables)
  return null
}
