// A buyer's reply: who wrote it, and what it asks for. One that asks for nothing leaves no trace.
import { findBuyer, saveBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { findMessage } from '../../database/messages.ts'
import { changeState } from '../../database/stores.ts'
import { insertUnmatched } from '../../database/unmatched.ts'
import { maskPhones } from '../../domain/phones/mask.ts'
import { readReply } from '../../domain/replies/reading.ts'
import type { Reply, Sender } from '../../domain/sender.ts'
import { DAY, SECOND } from '../../domain/time/duration.ts'
import { phonesOf, type Writer } from '../consent/accounts.ts'
import { type Heard, hearReplies, REMEMBERED_REPLIES } from '../consent/replies.ts'
import { queueCode } from '../outbox/codes.ts'
import type { Hash, Store } from '../store/store.ts'
import type { Batch } from './batch.ts'

const LONGEST_READ = 4096
const LONGEST_KEPT = 500

export type ReadReply = Reply & { at: number; heard: Heard | null }

export function readChoice(hash: Hash, reply: Reply, now: number): ReadReply {
  const { asks, from } = reply
  // A date far ahead would outrank every later reply.
  const at = reply.at !== null && reply.at < now + DAY ? reply.at : now
  const reading = asks === 'code' ? 'none' : (asks ?? readReply(reply.text.slice(0, LONGEST_READ)))
  if (reading === 'none') return { ...reply, at, heard: null }
  const text = reading === 'unsure' ? reply.text.slice(0, LONGEST_KEPT).replace(/[\0\p{Cs}]/gu, '') : ''
  return {
    ...reply,
    at,
    heard: { id: hash(`${reply.id ?? at} ${reply.at} ${from.lid} ${reading}`), reading, text, at },
  }
}

async function writerOf(tx: Session, { from, quotedId }: Reply): Promise<Writer | null> {
  if (from.phone) return { ...from, phone: from.phone }
  const known = from.lid ? await findBuyer(tx, { lid: from.lid }) : undefined
  const quoted = !known && quotedId ? await findMessage(tx, { sender_id: quotedId }) : undefined
  const buyer = known ?? (quoted?.buyer ? await findBuyer(tx, { buyer: quoted.buyer }) : undefined)
  const phone = buyer?.phone ?? quoted?.phone
  return phone ? { lid: from.lid, chatId: buyer?.chat_id ?? null, phone } : null
}

async function takeChoice(
  store: Store,
  tx: Session,
  batch: Batch,
  writer: Writer | null,
  heard: Heard,
  lid: string | null,
) {
  store.log('info', 'reply', {
    reading: heard.reading,
    from: writer ? maskPhones(writer.phone) : 'a LID without a phone',
  })
  batch.madeWork = true
  if (writer) {
    const buyers = await hearReplies(store, tx, batch.hash, writer, [heard])
    if (heard.reading.startsWith('stop')) batch.stopped.push(...buyers)
  } else if (lid) {
    await insertUnmatched(tx, { ...heard, lid })
    await changeState(tx, (state) => Object.assign(state.tasks, { unmatched: store.now() + 5 * SECOND }))
    batch.unmatched.add(lid)
  }
}

/** For a sender that may send free text only for a while after the buyer wrote, and whose buttons ask for a code. */
async function noteWriting(store: Store, tx: Session, batch: Batch, writer: Writer, reply: ReadReply): Promise<void> {
  const [phone] = await phonesOf(tx, batch.hash, writer)
  const buyer = await findBuyer(tx, { buyer: batch.hash(phone) })
  const isRepeat = (buyer?.record.wroteAt ?? 0) >= reply.at
  if (!buyer?.phone || reply.asks?.endsWith('marketing')) return
  buyer.record.wroteAt = Math.max(reply.at, buyer.record.wroteAt ?? 0)
  buyer.lid = writer.lid ?? buyer.lid

  const tapId = batch.hash(`${reply.id} code`)
  const asksForCode = reply.asks === 'code' && reply.quotedId && !buyer.record.heard.includes(tapId)
  const lead = asksForCode ? await findMessage(tx, { sender_id: reply.quotedId ?? '' }) : undefined
  if (lead?.buyer === buyer.buyer) {
    buyer.record.heard = [...buyer.record.heard, tapId].slice(-REMEMBERED_REPLIES)
    batch.madeWork = (await queueCode(store, tx, lead, buyer)) || batch.madeWork
  }
  if (!isRepeat || lead) await saveBuyer(tx, buyer)
}

export const asksForNothing = (sender: Sender, { heard }: ReadReply): boolean => !heard && !sender.needsReplyTimes

export async function takeReply(store: Store, tx: Session, batch: Batch, reply: ReadReply): Promise<void> {
  const writer = await writerOf(tx, reply)
  if (reply.heard) await takeChoice(store, tx, batch, writer, reply.heard, reply.from.lid)
  if (writer && batch.sender.needsReplyTimes) await noteWriting(store, tx, batch, writer, reply)
}
