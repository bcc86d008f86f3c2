// What a reply does, once its sender's phone is known.

import { type Buyer, buyerOrNew, findBuyer, saveBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { insertMessage } from '../../database/messages.ts'
import type { UnmatchedReply } from '../../database/tables.ts'
import { deleteUnmatched, listUnmatched } from '../../database/unmatched.ts'
import { draftKind } from '../../domain/messages/draft.ts'
import { dialledForm } from '../../domain/phones/account.ts'
import { storeVariables } from '../../domain/texts/variables.ts'
import { MINUTE } from '../../domain/time/duration.ts'
import { likelyAddress, type Peer, readPeer } from '../../services/whapi/ids.ts'
import { compose } from '../outbox/compose.ts'
import type { Hash, Store } from '../store/store.ts'
import { choose, clearUnsure, saveChoice } from './choice.ts'

export type Heard = Omit<UnmatchedReply, 'lid'>
export type Sender = Peer & { phone: string }

const REMEMBERED_REPLIES = 20

async function confirm(store: Store, tx: Session, buyer: Buyer): Promise<void> {
  const kind = buyer.consent === 'opted_out' ? 'opt_out_confirmation' : 'opt_in_confirmation'
  const variables = storeVariables(store.settings)
  for (const draft of draftKind(kind, null, null, store.settings, store.now())) {
    await insertMessage(tx, compose(store, draft, { buyer, about: null, variables }))
  }
}

/** A VOLTAR that was delayed must not undo what staff or an import recorded after it. The minute is for the clocks. */
function predatesStaff({ record }: Buyer, at: number): boolean {
  const latest = record.changes.at(-1)
  return latest !== undefined && latest.source !== 'reply' && at < latest.at - MINUTE
}

async function hear(store: Store, tx: Session, hash: Hash, sender: Sender, { id, reading, text, at }: Heard) {
  const now = store.now()
  const buyer = await buyerOrNew(tx, hash(sender.phone), now)
  const { record } = buyer
  if (record.heard.includes(id) || at < record.repliedAt) return
  if (reading === 'resume' && predatesStaff(buyer, at)) return
  record.heard = [...record.heard, id].slice(-REMEMBERED_REPLIES)
  // An unclear reply must not outrank an earlier STOP that is delivered after it.
  if (reading !== 'unsure') record.repliedAt = at
  // This changes nothing today, but the STOP that it answers may still be on its way.
  if (reading === 'resume' && buyer.consent !== 'opted_out') return void (await saveBuyer(tx, buyer))

  Object.assign(buyer, { phone: sender.phone, seen_at: now, lid: sender.lid ?? buyer.lid })
  if (sender.chatId) Object.assign(buyer, { chat_id: sender.chatId, checked_at: now })
  if (reading === 'unsure') return void (await saveBuyer(tx, { ...buyer, unsure_at: at, unsure_text: text }))

  const changed = choose(buyer, reading === 'stop' ? 'opted_out' : 'opted_in', 'reply', now)
  clearUnsure(buyer)
  await saveChoice(store, tx, buyer)
  if (changed) await confirm(store, tx, buyer)
}

/** An account's digits can read as another phone, such as a landline. It is the buyer's if we write to them there. */
export async function asBuyer(tx: Session, hash: Hash, sender: Sender): Promise<Sender> {
  const phone = dialledForm(sender.phone)
  const mobile = phone && (await findBuyer(tx, { buyer: hash(phone) }))
  return mobile && (mobile.chat_id ?? likelyAddress(phone)) === sender.chatId ? { ...sender, phone } : sender
}

/** Carries over a STOP that came from the buyer's account before it was known to be theirs. */
export async function hearAccount(store: Store, tx: Session, hash: Hash, buyer: Buyer, chatId: string): Promise<void> {
  const { phone } = readPeer(chatId)
  const account = phone && phone !== buyer.phone ? await findBuyer(tx, { buyer: hash(phone) }) : undefined
  if (account?.consent !== 'opted_out' || account.record.repliedAt <= buyer.record.repliedAt) return
  buyer.record.repliedAt = account.record.repliedAt
  choose(buyer, 'opted_out', 'reply', store.now())
  await saveChoice(store, tx, buyer)
}

/** Acts on a sender's replies, after any of theirs that had waited under their LID. */
export async function hearReplies(store: Store, tx: Session, hash: Hash, sender: Sender, replies: Heard[] = []) {
  const strays = sender.lid ? await listUnmatched(tx, { lid: sender.lid }) : []
  for (const reply of [...strays, ...replies]) await hear(store, tx, hash, sender, reply)
  if (sender.lid && strays.length > 0) await deleteUnmatched(tx, { lid: sender.lid })
}
