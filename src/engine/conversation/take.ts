// What a chat's news does, once the batch's choices are stored: so a STOP outranks a question.
import { findBuyer, noteLid, saveBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { messagesOfBuyer } from '../../database/messages.ts'
import { phonesOf, type Writer } from '../consent/accounts.ts'
import { hearReplies } from '../consent/replies.ts'
import type { Batch } from '../inbound/batch.ts'
import type { ReadReply } from '../inbound/replies.ts'
import type { Hash, Store } from '../store/store.ts'
import { answer } from './answer.ts'
import { keepReplies, wasWrittenTo } from './kept.ts'
import { notePerson } from './person.ts'
import { latestMoment, type Thread } from './threads.ts'

const MESSAGES_READ = 100

function asKept(hash: Hash, { id, at, text, media, heard, asks, question }: ReadReply, now: number) {
  const wasActedOn = asks !== undefined || (heard !== null && heard.reading !== 'unsure')
  return {
    id: hash(`reply ${id ?? `${at} ${text}`}`),
    at: latestMoment(at, now),
    text,
    media,
    question: question ? 1 : 0,
    waiting: wasActedOn ? 0 : 1,
  } as const
}

export async function takeThread(store: Store, tx: Session, batch: Batch, thread: Thread, writer: Writer) {
  const [{ hash }, now] = [batch, store.now()]
  // A STOP may be waiting under the LID whose phone has only now been found.
  const heard = await hearReplies(store, tx, hash, writer)
  batch.stopped.push(...heard)
  batch.madeWork ||= heard.length > 0

  const [phone] = await phonesOf(tx, hash, writer)
  const stored = await findBuyer(tx, { buyer: hash(phone) })
  if (!stored) return
  const buyer = { ...stored, phone, seen_at: now }
  noteLid(buyer, writer.lid)
  const messages = thread.replies.length > 0 ? await messagesOfBuyer(tx, buyer.buyer, MESSAGES_READ) : []

  const keeps = store.settings.keepReplies && wasWrittenTo(messages, now)
  const said = keeps ? thread.replies.filter(({ text, media }) => text || media) : []
  const kept = said.map((reply) => asKept(hash, reply, now))
  const keptAny = kept.length > 0 && (await keepReplies(store, tx, buyer.buyer, kept))

  // Without a phone, the buyer has been erased or has outlived retention.
  const personAt = stored.phone || keptAny ? thread.personAt : null
  if (personAt !== null) await notePerson(store, tx, buyer, personAt)

  const last = thread.replies.findLast(({ question }) => question)
  const asked = last?.question && { ...asKept(hash, last, now), question: last.question }
  const answered = asked ? await answer(store, tx, buyer, messages, asked) : false
  batch.madeWork ||= answered

  if (keptAny || personAt !== null || answered) await saveBuyer(tx, buyer)
}
