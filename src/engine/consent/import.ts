import { buyerOrNew, saveBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { type Contact, isStandIn } from '../../domain/lists/list.ts'
import { batchesOf, type Packed, Packer } from '../../domain/lists/packed.ts'
import type { Hash, Store } from '../store/store.ts'
import { type Choice, choose, clearUnsure, saveChoice } from './choice.ts'

export interface Imported {
  imported: number
  /** They had this consent already, or were in the list twice. */
  unchanged: number
  kept_opted_out: number
  /** The list says that they refuse marketing, so they were not opted in. Nothing is stored about them. */
  refused_marketing: number
}

// Small, so that webhooks get their turn between two transactions.
const CONTACTS_A_COMMIT = 250

/** Buyers are stored by their hash, so in this order a commit writes a few pages instead of one for each. */
async function inStoredOrder(store: Store, hash: Hash, contacts: Packed<Contact>): Promise<Packer<Contact>[]> {
  // A short list would only be cut into many small commits.
  const prefixLength = contacts.count > 256 * CONTACTS_A_COMMIT ? 2 : contacts.count > 16 * CONTACTS_A_COMMIT ? 1 : 0
  const byPrefix = new Map<string, Packer<Contact>>()
  for (const batch of batchesOf(contacts)) {
    for (const contact of batch) {
      const prefix = hash(contact.number).slice(0, prefixLength)
      const group = byPrefix.get(prefix) ?? new Packer(CONTACTS_A_COMMIT)
      byPrefix.set(prefix, group)
      group.add(contact)
    }
    await store.sleep(0)
  }
  return [...byPrefix.keys()].sort().flatMap((prefix) => byPrefix.get(prefix) ?? [])
}

/** Safe to repeat, so an import that was cut off is simply run again. `onProgress` hears how many are done. */
export async function importContacts(
  store: Store,
  contacts: Packed<Contact>,
  consent: Choice,
  source: string,
  onProgress?: (done: number) => void,
): Promise<Imported> {
  const hash = await store.hasher()

  async function record(tx: Session, contact: Contact, now: number): Promise<keyof Imported> {
    if (contact.refuses_marketing && consent === 'opted_in') return 'refused_marketing'
    const buyer = await buyerOrNew(tx, hash(contact.number), now)
    if (buyer.consent === 'opted_out' && consent === 'opted_in') return 'kept_opted_out'
    if (!choose(buyer, consent, source, now)) return 'unchanged'
    Object.assign(buyer, { phone: contact.number, seen_at: now })
    if (!isStandIn(contact.name)) buyer.name ??= contact.name
    if (consent === 'opted_out') clearUnsure(buyer)
    await (consent === 'opted_out' ? saveChoice(store, tx, buyer) : saveBuyer(tx, buyer))
    return 'imported'
  }

  const counts: Imported = { imported: 0, unchanged: 0, kept_opted_out: 0, refused_marketing: 0 }
  let done = 0
  for (const group of await inStoredOrder(store, hash, contacts)) {
    for (const batch of batchesOf(group.finish())) {
      await store.write(async (tx) => {
        const now = store.now()
        for (const contact of batch) counts[await record(tx, contact, now)]++
      })
      done += batch.length
      onProgress?.(done)
      await store.sleep(0)
    }
  }
  store.log('info', 'contacts imported', { consent, ...counts })
  await store.wake()
  return counts
}
