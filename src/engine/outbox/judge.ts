// Whether a message may still be sent. It is asked when the message is planned, when news comes, and as it leaves.

import type { Buyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { loadPurchase } from '../../database/purchases.ts'
import type { Message } from '../../database/tables.ts'
import { MARKETING, type Reason } from '../../domain/messages/kinds.ts'
import { stepsOf } from '../../domain/messages/rules.ts'
import { stillTrue } from '../../domain/messages/still-true.ts'
import type { About, Purchase } from '../../domain/orders/purchase.ts'
import type { Store } from '../store/store.ts'
import { closeUnsent } from './close.ts'

type Judged = Pick<Message, 'kind' | 'step' | 'variant' | 'priority' | 'due_at'>

export function objection(store: Store, message: Judged, buyer: Buyer, purchase: Purchase | undefined): Reason | null {
  const { kind, step, priority, due_at } = message
  const optedOut = buyer.consent === 'opted_out'
  if (step >= stepsOf(kind, store.settings).length) return 'cancelled'
  if (kind === 'opt_out_confirmation') return optedOut ? null : 'superseded'
  if (optedOut) return 'opted_out'
  if (purchase && purchase.buyers.at(-1) !== buyer.buyer) return 'superseded'
  if (purchase && !stillTrue(message, purchase, buyer.record.payments)) return 'superseded'

  const { requireOptIn } = store.settings
  const needsOptIn = requireOptIn === 'all' || (requireOptIn === 'marketing' && priority === MARKETING)
  // Until the message falls due, the opt-in may still come.
  return needsOptIn && buyer.consent !== 'opted_in' && due_at <= store.now() ? 'no_opt_in' : null
}

/** The objection to a stored message, by what is stored now. */
export async function judge(store: Store, tx: Session, message: Message, buyer: Buyer): Promise<Reason | null> {
  return objection(store, message, buyer, message.purchase ? await loadPurchase(tx, message.purchase) : undefined)
}

/** Drops those of a buyer's messages that wait in vain, and returns them. `unsaved` are purchases newer than stored. */
export async function dropObjected(
  store: Store,
  tx: Session,
  messages: Message[],
  buyer: Buyer,
  unsaved: About[] = [],
): Promise<Message[]> {
  const dropped: Message[] = []
  for (const message of messages.filter(({ status }) => status === 'queued')) {
    const purchase = unsaved.find(({ key }) => key === message.purchase)?.purchase
    const reason = purchase ? objection(store, message, buyer, purchase) : await judge(store, tx, message, buyer)
    if (!reason) continue
    await closeUnsent(store, tx, message, reason)
    dropped.push(message)
  }
  return dropped
}
