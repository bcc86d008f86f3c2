// What a reply does, once its writer's phone is known.

import { type Buyer, buyerOrNew, findBuyer, newBuyer, noteLid, saveBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { insertMessage, openMessagesOfBuyer } from '../../database/messages.ts'
import type { UnmatchedReply } from '../../database/tables.ts'
import { deleteUnmatched, hashedLid, listUnmatched } from '../../database/unmatched.ts'
import { draftKind } from '../../domain/messages/draft.ts'
import { DAY, HOUR, MINUTE } from '../../domain/time/duration.ts'
import { noteComplaint } from '../campaigns/brake.ts'
import { compose } from '../outbox/compose.ts'
import type { Hash, Store } from '../store/store.ts'
import { phonesOf, type Writer } from './accounts.ts'
import { choose, chooseByKeyword, chooseMarketing, clearUnsure, saveChoice } from './choice.ts'

export type Heard = Omit<UnmatchedReply, 'lid'>

export const REMEMBERED_REPLIES = 20
export const BY_THE_BUYER = ['reply', 'keyword']

async function confirmChoice(store: Store, tx: Session, buyer: Buyer): Promise<void> {
  const kind = buyer.consent === 'opted_out' ? 'opt_out_confirmation' : 'opt_in_confirmation'
  if ((await openMessagesOfBuyer(tx, buyer.buyer)).some((message) => message.kind === kind)) return
  for (const draft of draftKind(kind, null, null, store.settings, store.now()))
    await insertMessage(tx, compose(store, draft, buyer))
}

/** A VOLTAR that was delayed must not undo what staff or an import recorded after it. The minute is for the clocks. */
function predatesStaff({ record }: Buyer, at: number, now: number): boolean {
  const latest = record.changes.at(-1)
  return (
    latest !== undefined && !BY_THE_BUYER.includes(latest.source) && at < latest.at - MINUTE && latest.at < now + DAY
  )
}

/** Switching offers off a second time records no change, and still outranks what came before it. */
function predatesOffersChoice({ record: { changes, stoppedOffersAt = 0 } }: Buyer, at: number, now: number): boolean {
  const isOutranked = at < stoppedOffersAt && stoppedOffersAt < now + DAY
  return isOutranked || changes.some((change) => change.scope && change.at > at + MINUTE)
}

/** Notes the reply on the buyer, unless it has been acted on or outranked already. */
function isNews(buyer: Buyer, { id, reading, at }: Heard, now: number): boolean {
  const { record } = buyer
  // A time far ahead means that some clock is wrong, and a STOP gets the benefit of the doubt sooner.
  if (record.repliedAt > now + (reading === 'stop' ? HOUR : DAY)) record.repliedAt = 0
  if (record.heard.includes(id) || at < record.repliedAt) return false
  if ((reading.startsWith('resume') || reading === 'keyword') && predatesStaff(buyer, at, now)) return false
  if ((reading === 'resume_marketing' || reading === 'keyword') && predatesOffersChoice(buyer, at, now)) return false
  record.heard = [...record.heard, id].slice(-REMEMBERED_REPLIES)
  // Nothing less than a STOP, a VOLTAR or the keyword may outrank an earlier STOP that is delivered after it.
  if (reading === 'stop' || reading === 'resume' || reading === 'keyword') record.repliedAt = at
  if (reading === 'stop_marketing') record.stoppedOffersAt = Math.max(at, record.stoppedOffersAt ?? 0)
  return true
}

/** Tells whether the buyer's consent changed. `writer` is null for a phone that is kept only as a hash. */
async function hear(store: Store, tx: Session, buyer: Buyer, writer: Writer | null, heard: Heard): Promise<boolean> {
  const [now, { reading, text, at }] = [store.now(), heard]
  if (!isNews(buyer, heard, now)) return false
  // This changes nothing today, but the STOP that it answers may still be on its way.
  if (reading === 'resume' && buyer.consent !== 'opted_out') return saveBuyer(tx, buyer).then(() => false)

  if (writer) Object.assign(buyer, { phone: writer.phone, seen_at: now })
  noteLid(buyer, writer?.lid)
  if (writer?.chatId) Object.assign(buyer, { chat_id: writer.chatId, checked_at: now })
  if (reading === 'unsure') {
    await noteComplaint(tx, Object.assign(buyer, { unsure_at: at, unsure_text: text }), now)
    return saveBuyer(tx, buyer).then(() => false)
  }

  if (reading === 'keyword') {
    const isNew = chooseByKeyword(buyer, now)
    return saveChoice(store, tx, buyer).then(() => isNew)
  }

  const consent = reading.startsWith('stop') ? 'opted_out' : 'opted_in'
  const isOfMarketing = reading.endsWith('marketing')
  const changed = (isOfMarketing ? chooseMarketing : choose)(buyer, consent, 'reply', now)
  if (!isOfMarketing) clearUnsure(buyer)
  await saveChoice(store, tx, buyer)
  return changed && !isOfMarketing
}

/** A STOP that has outlived retention waits under the LID's hash. */
async function waitingUnder(tx: Session, hash: Hash, lid: string) {
  return [...(await listUnmatched(tx, { lid: hashedLid(hash, lid) })), ...(await listUnmatched(tx, { lid }))]
}

/** Acts on a writer's replies, after any of theirs that had waited under their LID. Returns the buyers concerned. */
export async function hearReplies(
  store: Store,
  tx: Session,
  hash: Hash,
  writer: Writer,
  replies: Heard[] = [],
): Promise<string[]> {
  const waiting = writer.lid ? await waitingUnder(tx, hash, writer.lid) : []
  if (waiting.length + replies.length === 0) return []
  const [phone, ...others] = await phonesOf(tx, hash, writer)
  for (const heard of [...waiting, ...replies]) {
    const buyer = await buyerOrNew(tx, hash(phone), store.now())
    if (await hear(store, tx, buyer, { ...writer, phone }, heard)) await confirmChoice(store, tx, buyer)
    for (const other of others) {
      const stored = await findBuyer(tx, { buyer: hash(other) })
      if (stored || !['unsure', 'keyword'].includes(heard.reading))
        await hear(
          store,
          tx,
          stored ?? newBuyer(hash(other), store.now()),
          stored?.phone ? { ...writer, phone: other, lid: null } : null,
          heard,
        )
    }
  }
  for (const lid of new Set(waiting.map(({ lid }) => lid))) await deleteUnmatched(tx, { lid })
  return [phone, ...others].map(hash)
}
