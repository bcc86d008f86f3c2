// What Whapi says of a message that left: its answer, its echo, its receipts.

import type { Session } from '../../database/database.ts'
import { findMessage, messagesOfBuyer, updateMessage } from '../../database/messages.ts'
import { unsettled } from '../../database/queue.ts'
import { deleteEarlyReceipts, earlyReceipts, keepEarlyReceipt } from '../../database/receipts.ts'
import type { Message } from '../../database/tables.ts'
import type { Status } from '../../domain/messages/kinds.ts'
import { maskPhones } from '../../domain/phones/mask.ts'
import { HOUR } from '../../domain/time/duration.ts'
import { type Echo, type Receipt, receiptStatus } from '../../services/whapi/inbound.ts'
import { observe } from '../store/latencies.ts'
import type { Hash, Store } from '../store/store.ts'

const FORWARD: Status[] = ['sent', 'failed', 'delivered', 'read']

async function moveForward(store: Store, tx: Session, message: Message, { status, detail }: Omit<Receipt, 'id'>) {
  const from = message.status
  if (FORWARD.indexOf(status) <= FORWARD.indexOf(from)) return
  const failure = { reason: 'rejected', detail: maskPhones(detail ?? 'WhatsApp could not deliver it') } as const
  await updateMessage(tx, message, { status, ...(status === 'failed' ? failure : { reason: null, detail: null }) })
  // What was read was delivered, even if no receipt said so.
  const gains = status === 'read' && from !== 'delivered' ? { delivered: 1, read: 1 } : { [status]: 1 }
  await store.tally(tx, gains, message.sent_at ?? store.now())
}

/** Whapi has the message. `status` is what its copy there shows. */
export async function markSent(store: Store, tx: Session, message: Message, id: string | null, status?: unknown) {
  if (message.sent_at === null) {
    const sent_at = message.status === 'sending' ? store.now() : (message.attempted_at ?? store.now())
    await updateMessage(tx, message, {
      status: 'sent',
      reason: null,
      detail: null,
      next_at: null,
      sent_at,
      sender_id: id,
    })
    await store.tally(tx, { sent: 1 }, sent_at)
    observe(store.latencies.wait, sent_at - message.due_at)
  } else if (id && id !== message.sender_id) {
    await updateMessage(tx, message, { sender_id: id })
  }
  const shown = receiptStatus(status)
  if (shown) await moveForward(store, tx, message, { status: shown, detail: null })
  for (const receipt of id ? await earlyReceipts(tx, { sender_id: id }) : [])
    await moveForward(store, tx, message, receipt)
}

export async function takeReceipt(store: Store, tx: Session, { id, ...receipt }: Receipt): Promise<void> {
  const message = await findMessage(tx, { sender_id: id })
  if (message) return moveForward(store, tx, message, receipt)
  // With no send under way, it is about something that staff typed.
  if ((await unsettled(tx, { limit: 1 })).length === 0) return
  await deleteEarlyReceipts(tx, { before: store.now() - HOUR })
  await keepEarlyReceipt(tx, {
    ...receipt,
    detail: receipt.detail && maskPhones(receipt.detail),
    sender_id: id,
    at: store.now(),
  })
}

const plain = (text: string | null) => text?.replace(/\s+/g, ' ').trim()
export const sameText = (a: string | null, b: string | null): boolean => plain(a) === plain(b)

/** Whether this is the message's copy. Identical texts match each other, so an id that is already ours does not count. */
export async function isCopy(tx: Session, echo: Echo, message: Message): Promise<boolean> {
  if (!sameText(echo.text, message.text) || echo.status === 'failed') return false
  return !(await findMessage(tx, { sender_id: echo.id }))
}

/** Settles the send that an echo proves, and tells whether there was one. */
export async function takeEcho(store: Store, tx: Session, hash: Hash, echo: Echo): Promise<boolean> {
  const { phone, lid } = echo.to
  if (!phone && !lid) return false
  const recent = phone ? await messagesOfBuyer(tx, hash(phone), 100) : await unsettled(tx, { limit: 200 })
  const matches: Message[] = []
  for (const message of recent) {
    const awaitsId = message.attempts > 0 && !message.sender_id && !message.reason
    if (awaitsId && (await isCopy(tx, echo, message))) matches.push(message)
  }
  // A LID does not tell whose chat it is, so there the text must be one of a kind.
  const message = phone || matches.length === 1 ? matches.at(-1) : undefined
  if (message) await markSent(store, tx, message, echo.id, echo.status)
  return message !== undefined
}
