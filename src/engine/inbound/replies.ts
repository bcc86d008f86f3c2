// A buyer's reply: who wrote it, and what it asks for. One that asks for nothing is not stored here.
import { findBuyer, noteLid, saveBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { findMessage } from '../../database/messages.ts'
import { changeState } from '../../database/stores.ts'
import { insertUnmatched } from '../../database/unmatched.ts'
import { storable } from '../../domain/loose.ts'
import { maskPhones } from '../../domain/phones/mask.ts'
import { isKeyword, type Question, readQuestion, readReply } from '../../domain/replies/reading.ts'
import type { Reply, Sender } from '../../domain/sender.ts'
import { DAY, SECOND } from '../../domain/time/duration.ts'
import { phonesOf, type Writer } from '../consent/accounts.ts'
import { type Heard, hearReplies, REMEMBERED_REPLIES } from '../consent/replies.ts'
import { queueCode } from '../outbox/codes.ts'
import type { Hash, Store } from '../store/store.ts'
import type { Batch } from './batch.ts'

const LONGEST_READ = 4096
const LONGEST_KEPT = 500

export type ReadReply = Reply & { at: number; heard: Heard | null; question: Question | null }

function choiceIn({ settings: { optInKeyword } }: Store, asks: Reply['asks'], text: string) {
  if (asks) return asks === 'code' ? 'none' : asks
  const reading = readReply(text)
  return reading !== 'stop' && optInKeyword && isKeyword(text, optInKeyword) ? 'keyword' : reading
}

export function readOne(store: Store, hash: Hash, reply: Reply): ReadReply {
  const [{ asks, from }, now, text] = [reply, store.now(), reply.text.slice(0, LONGEST_READ)]
  // A date far ahead would outrank every later reply.
  const at = reply.at !== null && reply.at < now + DAY ? reply.at : now
  const reading = choiceIn(store, asks, text)
  if (reading === 'none') {
    // A picture's caption is about the picture, which only a person can look at.
    const mayAsk = store.settings.answerOrders && !asks && !reply.media
    return { ...reply, at, heard: null, question: mayAsk ? readQuestion(text) : null }
  }
  const id = hash(`${reply.id ?? at} ${reply.at} ${from.lid} ${reading}`)
  const kept = reading === 'unsure' ? storable(text.slice(0, LONGEST_KEPT)) : ''
  return { ...reply, at, heard: { id, reading, text: kept, at }, question: null }
}

export async function writerOf(
  tx: Session,
  { from, quotedId }: Pick<Reply, 'from' | 'quotedId'>,
): Promise<Writer | null> {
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
  noteLid(buyer, writer.lid)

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
