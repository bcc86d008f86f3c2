import { deleteBuyer, findBuyer, newBuyer, saveBuyer } from '../../database/buyers.ts'
import { messagesOfBuyer, updateMessage } from '../../database/messages.ts'
import { deleteUnmatched } from '../../database/unmatched.ts'
import { closeUnsent } from '../outbox/close.ts'
import type { Store } from '../store/store.ts'

/** Removes all that tells who a buyer is. An opt-out stays, under the hash alone. Returns the messages cleared. */
export async function eraseBuyer(store: Store, phone: string): Promise<number> {
  const key = (await store.hasher())(phone)
  const cleared = await store.write(async (tx) => {
    const messages = await messagesOfBuyer(tx, key)
    for (const message of messages) {
      if (message.status === 'queued') await closeUnsent(store, tx, message, 'cancelled')
      // A send in doubt can no longer be looked for, nor repeated.
      const doubt = message.next_at === null ? {} : ({ status: 'unconfirmed', next_at: null } as const)
      await updateMessage(tx, message, {
        ...doubt,
        buyer: null,
        phone: null,
        text: null,
        detail: null,
        sender_id: null,
      })
    }

    const buyer = await findBuyer(tx, { buyer: key })
    if (buyer?.lid) await deleteUnmatched(tx, { lid: buyer.lid })
    await deleteBuyer(tx, { buyer: key })
    if (buyer?.consent === 'opted_out') {
      // Staff write the source, and may have named the buyer in it.
      const changes = buyer.record.changes.slice(-1).map((change) => ({ ...change, source: 'erased' }))
      const record = { ...buyer.record, changes, payments: [] }
      await saveBuyer(tx, { ...newBuyer(key, store.now()), consent: 'opted_out', record })
    }
    return messages.length
  })
  store.log('info', 'buyer erased', { messages: cleared })
  return cleared
}
