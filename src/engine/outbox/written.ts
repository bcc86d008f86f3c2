import { buyerOrNew, saveBuyer } from '../../database/buyers.ts'
import { insertMessage } from '../../database/messages.ts'
import type { Message } from '../../database/tables.ts'
import { KINDS } from '../../domain/messages/kinds.ts'
import { LONGEST_MESSAGE } from '../../domain/texts/template.ts'
import type { Store } from '../store/store.ts'
import { compose } from './compose.ts'

export interface Written {
  kind: 'test_message' | 'staff_message'
  /** Cleaned. */
  phone: string
  /** It is sent as it is, and never read as a template. */
  text: string
  image?: string | null
}

/** Queues a person's own words. The message has a `reason` if it cannot be sent, as to a buyer who has opted out. */
export async function sendWritten(store: Store, { kind, phone, text, image }: Written): Promise<Message> {
  const key = (await store.hasher())(phone)
  const message = await store.write(async (tx) => {
    const now = store.now()
    const stored = await buyerOrNew(tx, key, now)
    const buyer = { ...stored, phone, seen_at: now }
    const timing = { dueAt: now, expiresAt: now + KINDS[kind].expires, deadline: null, anytime: true }
    const extras = { text: text.slice(0, LONGEST_MESSAGE), image }
    const composed = compose(store, { kind, step: 0, variant: '', skip: null, ...timing }, buyer, undefined, extras)
    // Only a message that will be sent brings back someone who was erased.
    if (composed.reason && !stored.phone)
      return insertMessage(tx, { ...composed, buyer: null, phone: null, text: null })
    await saveBuyer(tx, buyer)
    return insertMessage(tx, composed)
  })
  await store.wake()
  return message
}
