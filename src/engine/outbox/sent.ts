// A message that the sender has, and how far it has come.
import type { Session } from '../../database/database.ts'
import { updateMessage } from '../../database/messages.ts'
import { earlyReceipts } from '../../database/receipts.ts'
import { endWaiting } from '../../database/replies.ts'
import type { Message } from '../../database/tables.ts'
import type { Status } from '../../domain/messages/kinds.ts'
import type { Receipt } from '../../domain/sender.ts'
import { observe } from '../store/latencies.ts'
import type { Store } from '../store/store.ts'
import { closedBy } from './close.ts'
import { followWithCode } from './codes.ts'

const FORWARD: Status[] = ['sent', 'failed', 'delivered', 'read']
const NO_FAULT = { reason: null, cause: null, note: null, detail: null }

/** Receipts come in any order, and only ever move a message forward. */
export async function moveForward(
  store: Store,
  tx: Session,
  message: Message,
  { status, detail }: Pick<Receipt, 'status' | 'detail'>,
) {
  // A failure that says why, such as "no account", leaves the message skipped.
  if (FORWARD.indexOf(status) <= FORWARD.indexOf(message.status === 'skipped' ? 'failed' : message.status)) return
  const failure = closedBy({ reason: 'rejected', note: detail ? undefined : 'undelivered', detail }, store.now())
  await updateMessage(tx, message, status === 'failed' ? failure : { status, ...NO_FAULT })
}

/** The sender has the message, under `id` if it told one. `status` is what its copy there shows. */
export async function markSent(
  store: Store,
  tx: Session,
  message: Message,
  id: string | null,
  status?: Receipt['status'] | null,
) {
  if (message.sent_at === null) {
    const sent_at = message.status === 'sending' ? store.now() : (message.attempted_at ?? store.now())
    await updateMessage(tx, message, { status: 'sent', ...NO_FAULT, next_at: null, sent_at, sender_id: id })
    observe(store.latencies.wait, sent_at - message.due_at)
    await followWithCode(store, tx, message)
    if (message.kind === 'order_answer' && message.buyer)
      await endWaiting(tx, { buyer: message.buyer, upTo: message.created_at, question: 1 })
  } else if (id && id !== message.sender_id) {
    await updateMessage(tx, message, { sender_id: id })
  }
  if (status) await moveForward(store, tx, message, { status, detail: null })
  for (const receipt of id ? await earlyReceipts(tx, { sender_id: id }) : [])
    await moveForward(store, tx, message, receipt)
}
