// Each draft is queued once, under its key on its order or cart.
import type { Buyer } from '../../database/buyers.ts'
import type { NewMessage } from '../../database/messages.ts'
import type { Message } from '../../database/tables.ts'
import type { Draft } from '../../domain/messages/draft.ts'
import { presentVariant } from '../../domain/messages/variants.ts'
import { type About, type Identity, onceKey } from '../../domain/orders/purchase.ts'
import { compose } from '../outbox/compose.ts'
import type { Store } from '../store/store.ts'

export interface Occasion {
  buyer: Buyer
  about: About
  /** The buyer's recent messages, newest first. */
  earlier: Message[]
  /** The order has taken a later status. */
  movedOn: boolean
  phoneChanged: boolean
}

/** What stopped a message at one phone says nothing of another. */
const OF_THE_PHONE: Message['reason'][] = ['not_on_whatsapp', 'opted_out', 'no_opt_in', 'rejected']

/** A message that never left gets a second chance when the order has come back to it, or its phone has been fixed. */
function deservesAnother({ reason, buyer, next_at }: Message, occasion: Occasion): boolean {
  const { movedOn, phoneChanged } = occasion
  // A try at the old phone that is still unsettled will not be repeated there, and cannot reach the new one.
  if (next_at !== null) return buyer !== occasion.buyer.buyer
  if (reason === 'superseded') return movedOn || phoneChanged
  return reason === 'invalid_phone' || (phoneChanged && OF_THE_PHONE.includes(reason))
}

/** How often it has been planned. A code that was replaced and has come back is news again. */
export function timesPlanned(message: Identity, { purchase }: About): number {
  const [key, anyEdition] = [onceKey(message), onceKey({ ...message, variant: '' })]
  const hasEditions = purchase.order !== undefined && presentVariant(message, purchase.order) !== null
  const replacedAt = hasEditions
    ? purchase.planned.findLastIndex((one) => one !== key && one.startsWith(anyEdition))
    : -1
  return purchase.planned.slice(replacedAt + 1).filter((one) => one === key).length
}

/** The draft's message, with its key noted on the purchase; null if it had been planned already. */
export function composeOnce(store: Store, draft: Draft, occasion: Occasion): NewMessage | null {
  const { about, buyer, earlier } = occasion
  const [key, planned] = [onceKey(draft), timesPlanned(draft, about)]
  const tries = earlier
    .filter((message) => message.purchase === about.key && onceKey(message) === key)
    .slice(0, planned)
  // One that is out of sight, as after an erasure, may have been sent.
  if (tries.length < planned || !tries.every((message) => deservesAnother(message, occasion))) return null
  const message = compose(store, draft, buyer, about)
  if (planned > 0 && message.status !== 'queued') return null
  about.purchase.planned.push(key)
  return message
}
