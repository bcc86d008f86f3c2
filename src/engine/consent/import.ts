import { buyerOrNew, saveBuyer } from '../../database/buyers.ts'
import { type Contact, isStandIn } from '../../domain/lists/list.ts'
import type { Hash, Store } from '../store/store.ts'
import { type Choice, choose, clearUnsure, saveChoice } from './choice.ts'

export interface Imported {
  imported: number
  /** They had this consent already, or were in the list twice. */
  unchanged: number
  kept_opted_out: number
}

// Small, so that webhooks get their turn between two transactions.
const CONTACTS_A_COMMIT = 250
const HASHES_A_TURN = 5000

/** Buyers are stored by their hash, so in this order a commit writes a few pages instead of one for each. */
async function inStoredOrder(store: Store, hash: Hash, contacts: Contact[]): Promise<Contact[]> {
  const byPrefix = new Map<string, Contact[]>()
  for (const [place, contact] of contacts.entries()) {
    const prefix = hash(contact.number).slice(0, 2)
    if (!byPrefix.get(prefix)?.push(contact)) byPrefix.set(prefix, [contact])
    if (place % HASHES_A_TURN === HASHES_A_TURN - 1) await store.sleep(0)
  }
  return [...byPrefix.keys()].sort().flatMap((prefix) => byPrefix.get(prefix) ?? [])
}

/** Safe to repeat, so an import that was cut off is simply run again. */
export async function importContacts(
  store: Store,
  list: Contact[],
  consent: Choice,
  source: string,
): Promise<Imported> {
  const hash = await store.hasher()
  const contacts = await inStoredOrder(store, hash, list)
  const counts: Imported = { imported: 0, unchanged: 0, kept_opted_out: 0 }
  for (let from = 0; from < contacts.length; from += CONTACTS_A_COMMIT) {
    await store.write(async (tx) => {
      const now = store.now()
      for (const { number, name } of contacts.slice(from, from + CONTACTS_A_COMMIT)) {
        const buyer = await buyerOrNew(tx, hash(number), now)
        if (buyer.consent === 'opted_out' && consent === 'opted_in') counts.kept_opted_out++
        else if (!choose(buyer, consent, source, now)) counts.unchanged++
        else {
          counts.imported++
          Object.assign(buyer, { phone: number, seen_at: now })
          if (!isStandIn(name)) buyer.name ??= name
          if (consent === 'opted_out') clearUnsure(buyer)
          await (consent === 'opted_out' ? saveChoice(store, tx, buyer) : saveBuyer(tx, buyer))
        }
      }
    })
    await store.sleep(0)
  }
  store.log('info', 'contacts imported', { consent, ...counts })
  await store.wake()
  return counts
}
