// Several phones can lead to one WhatsApp account, such as a landline and the mobile that is one digit longer.
// What the account says, it says for all of them.
import { type Buyer, findBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import type { Message } from '../../database/tables.ts'
import { likelyAddress, readPeer } from '../../domain/peers.ts'
import { dialledForm } from '../../domain/phones/account.ts'
import type { Peer } from '../../domain/sender.ts'
import type { Hash, Store } from '../store/store.ts'
import { choose, saveChoice } from './choice.ts'

/** Who wrote, once their phone is known. */
export type Writer = Peer & { phone: string }

const addressOf = ({ chat_id }: Buyer, phone: string) => chat_id ?? likelyAddress(phone)

/** The phones that lead to the writer's account. The first is the buyer's who is answered. */
export async function phonesOf(tx: Session, hash: Hash, writer: Writer): Promise<[string, ...string[]]> {
  const own = readPeer(writer.chatId).phone ?? writer.phone
  const dialled = dialledForm(own)
  const other = dialled && dialled !== writer.phone ? await findBuyer(tx, { buyer: hash(dialled) }) : undefined
  const leadsThere = dialled && other && addressOf(other, dialled) === (writer.chatId ?? likelyAddress(own))
  const first = leadsThere ? dialled : writer.phone
  return [first, ...[...new Set([writer.phone, own])].filter((phone) => phone !== first)]
}

const decidedAt = ({ record }: Buyer) => record.changes.at(-1)?.at ?? 0

/** Carries over an opt-out of the buyer's account that was recorded under another of its phones. */
export async function hearAccount(
  store: Store,
  tx: Session,
  hash: Hash,
  buyer: Buyer,
  address: string,
  leaving: Message,
) {
  const own = `+${address}`.startsWith(`${leaving.phone}@`) ? leaving.phone : readPeer(address).phone
  for (const phone of own ? [own, dialledForm(own)] : []) {
    const other = phone && phone !== leaving.phone ? await findBuyer(tx, { buyer: hash(phone) }) : undefined
    if (!phone || other?.consent !== 'opted_out') continue
    const leadsThere = phone === own || addressOf(other, phone) === address
    const isNews = other.record.repliedAt > buyer.record.repliedAt || decidedAt(other) > decidedAt(buyer)
    if (!leadsThere || !isNews) continue
    buyer.record.repliedAt = Math.max(other.record.repliedAt, buyer.record.repliedAt)
    choose(buyer, 'opted_out', other.record.changes.at(-1)?.source ?? 'reply', store.now())
    await saveChoice(store, tx, buyer, leaving.id)
  }
}
