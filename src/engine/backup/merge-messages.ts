// Messages, and the events that name them. The counts follow from what is written, as they do at any other time.
import type { Session } from '../../database/database.ts'
import type { Outcome } from '../../database/events.ts'
import { countChange, countEvent } from '../../database/ledger.ts'
import { findMessage, messagesOfBuyer } from '../../database/messages.ts'
import { findRows, highestMessageId, numberMessagesAbove, putRows, type Row } from '../../database/rows.ts'
import type { Shape } from '../../database/shapes.ts'
import type { Message, Tables } from '../../database/tables.ts'
import { onceKey } from '../../domain/orders/purchase.ts'
import { closedBy } from '../outbox/close.ts'
import { type Merge, type Merger, mergeRows } from './merge.ts'

const isAlike = (a: Message, b: Message) =>
  a.purchase === b.purchase &&
  a.campaign === b.campaign &&
  onceKey(a) === onceKey(b) &&
  (a.buyer === b.buyer || !a.buyer || !b.buyer)

/** Two hosts may each have planned a message for the same news, and then only one may leave. */
const isRepeat = (a: Message, b: Message) =>
  (a.purchase ?? a.campaign) !== null &&
  [a, b].some(({ status }) => status === 'queued') &&
  !(a.follows ?? b.follows ?? a.reason ?? b.reason)

/** The stored message that is this one of the file. Its id is only a hint, as ids change with each move. */
async function findOwn(
  { ids, ownUpTo }: Merge,
  tx: Session,
  filed: Message,
  hinted: Map<string, Row>,
  taken: Set<number>,
) {
  const isFree = (own: Message) => own.id <= ownUpTo && !taken.has(own.id) && isAlike(own, filed)
  const isIt = (own: Message) => isFree(own) && own.created_at === filed.created_at
  const likely = [ids.of(filed.id), filed.id].flatMap((id) => (hinted.get(`[${id}]`) as Message | undefined) ?? [])
  const found = likely.find(isIt)
  if (found) return found
  // The hints were read before this page showed how far its ids have moved.
  const moved = await findMessage(tx, { id: ids.of(filed.id) })
  if (moved && isIt(moved)) return moved
  const ofBuyer = filed.buyer ? (await messagesOfBuyer(tx, filed.buyer)).reverse() : []
  return ofBuyer.find(isIt) ?? ofBuyer.find((own) => isFree(own) && isRepeat(own, filed))
}

const PROGRESS = ['queued', 'skipped', 'sending', 'unconfirmed', 'sent', 'failed', 'delivered', 'read']

/** The file knows only that the sender accepted a try, of which a receipt has since told that it failed. */
const hasFailedSince = (filed: Message, own: Message) =>
  filed.status === 'sent' &&
  own.attempted_at === filed.attempted_at &&
  own.status !== 'unconfirmed' &&
  !own.resent_blind

/** A send is never forgotten. Of the rest, only staff's cancellation of an order's message is undone. */
function isFurther(filed: Message, own: Message): boolean {
  if ((filed.buyer && !own.buyer) || own.status === 'sending' || hasFailedSince(filed, own)) return false
  if ((filed.sent_at === null) !== (own.sent_at === null)) return filed.sent_at !== null
  if (filed.attempts !== own.attempts) return filed.attempts > own.attempts
  if (own.reason === 'cancelled' && filed.status === 'queued')
    return own.purchase !== null && own.kind !== 'cart_reminder'
  // A try that was seen to fail has come further than one that was still under way.
  if (filed.sent_at === null && filed.next_at !== null) return false
  return PROGRESS.indexOf(filed.status) > PROGRESS.indexOf(own.status)
}

/** The old host may have finished a send that was under way, so only proof that it was lost lets it leave again. */
function arriving({ store, ids, erased }: Merge, filed: Message): Message {
  const now = store.now()
  const message = { ...filed, follows: filed.follows && ids.of(filed.follows), witness: null }
  const isUnsettled = filed.next_at !== null && filed.status !== 'queued'
  if (isUnsettled) Object.assign(message, { status: 'unconfirmed', resent_blind: 1, next_at: now })
  if (!erased.has(filed.buyer ?? '')) return message
  if (isUnsettled) Object.assign(message, { next_at: null, closed_at: now })
  if (filed.status === 'queued') Object.assign(message, closedBy({ reason: 'cancelled' }, now))
  return { ...message, buyer: null, phone: null, text: null, detail: null, sender_id: null }
}

async function findHinted({ ids }: Merge, tx: Session, shape: Shape, messages: Message[]) {
  const hints = new Set(messages.flatMap(({ id }) => [id, ids.of(id)]))
  return findRows(
    tx,
    shape,
    [...hints].map((id) => [id]),
  )
}

export const mergeMessages: Merger = async (merge, tx, shape, rows) => {
  const [{ ids, ownUpTo }, messages] = [merge, rows as unknown as Message[]]
  const hinted = ownUpTo > 0 && (await findHinted(merge, tx, shape, messages))
  const [written, taken] = [[] as Message[], new Set<number>()]
  let highest = await highestMessageId(tx)
  for (const filed of messages) {
    const own = hinted ? await findOwn(merge, tx, filed, hinted, taken) : undefined
    const id = own?.id ?? Math.max(ids.of(filed.id), highest + 1)
    highest = Math.max(highest, id)
    ids.set(filed.id, id)
    taken.add(id)
    const message = { ...arriving(merge, filed), id }
    if (own && !isFurther(message, own)) continue
    countChange(tx, own ?? null, message)
    written.push(message)
  }
  await putRows(tx, shape, written as unknown as Row[])
  await numberMessagesAbove(tx, highest)
}

export const mergeEvents: Merger = ({ ids }, tx, shape, rows) =>
  mergeRows<Tables['events']>(tx, shape, rows, (row, stored) => {
    if (stored) return stored
    const outcome = JSON.parse(row.outcome) as Outcome
    for (const message of [outcome.messages, outcome.dropped].flat()) if (message) message.id = ids.of(message.id)
    countEvent(tx, { id: row.id, received_at: row.received_at, isUnusable: outcome.outcome === 'unusable' })
    return { ...row, outcome: JSON.stringify(outcome) }
  })
