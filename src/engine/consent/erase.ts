import { type Buyer, buyerOrNew, deleteBuyer, lidsOf, newBuyer, saveBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { messagesOfBuyer, updateMessage } from '../../database/messages.ts'
import { clearFacts, purchasesOf } from '../../database/purchases.ts'
import { deleteUnmatched } from '../../database/unmatched.ts'
import { closeUnsent } from '../outbox/close.ts'
import type { Store } from '../store/store.ts'
import { PERSONAL_DATA } from './personal.ts'

export function optOutAlone(
  { buyer, consent, record: { changes, heard, repliedAt, marketing } }: Buyer,
  now: number,
): Buyer {
  // Staff write the source, and may have named the buyer in it.
  const last = changes
    .filter((change) => change.consent === 'opted_out')
    .slice(-1)
    .map((change) => ({ ...change, source: 'erased' }))
  const record = { changes: last, payments: [], heard, repliedAt, marketing }
  return { ...newBuyer(buyer, now), consent: consent === 'opted_out' ? consent : 'unknown', record }
}

/** `key` is the phone's hash. Returns the messages cleared. */
export async function eraseIn(store: Store, tx: Session, key: string): Promise<number> {
  const messages = await messagesOfBuyer(tx, key)
  for (const message of messages) {
    if (message.status === 'queued') await closeUnsent(store, tx, message, { reason: 'cancelled' })
    // An unsettled send can no longer be looked for, nor repeated.
    const ended =
      message.next_at === null ? {} : ({ status: 'unconfirmed', next_at: null, closed_at: store.now() } as const)
    await updateMessage(tx, message, {
      ...ended,
      buyer: null,
      phone: null,
      text: null,
      detail: null,
      sender_id: null,
    })
  }

  const buyer = await buyerOrNew(tx, key, store.now())
  for (const about of await purchasesOf(tx, buyer, messages)) await clearFacts(tx, { key: about.key })
  for (const lid of lidsOf(buyer)) await deleteUnmatched(tx, { lid })
  for (const data of PERSONAL_DATA) await data.erase(tx, key)
  await deleteBuyer(tx, { buyer: key })
  if (buyer.consent === 'opted_out' || buyer.record.marketing) await saveBuyer(tx, optOutAlone(buyer, store.now()))
  return messages.length
}

/** Removes all that tells who a buyer is. An opt-out stays, under the hash alone. Returns the messages cleared. */
export async function eraseBuyer(store: Store, phone: string): Promise<number> {
  const key = (await store.hasher())(phone)
  const cleared = await store.write((tx) => eraseIn(store, tx, key))
  await store.scrub?.()
  store.log('info', 'buyer erased', { messages: cleared })
  return cleared
}
