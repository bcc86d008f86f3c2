// What the sender says of a message that left: its receipts and its echo.

import { findBuyer, lidsOf, noteLid, saveBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { findMessage, messagesOfBuyer } from '../../database/messages.ts'
import { unsettled } from '../../database/queue.ts'
import { keepEarlyReceipt } from '../../database/receipts.ts'
import { changeState, type StoreState } from '../../database/stores.ts'
import type { Message } from '../../database/tables.ts'
import { isMarketing } from '../../domain/messages/kinds.ts'
import { maskPhones } from '../../domain/phones/mask.ts'
import type { Echo, Receipt } from '../../domain/sender.ts'
import { phonesOf } from '../consent/accounts.ts'
import { hearReplies } from '../consent/replies.ts'
import { noteFailure, release } from '../dispatch/hold.ts'
import { keepUnsent } from '../dispatch/result.ts'
import { isCopy } from '../outbox/copies.ts'
import { markSent, moveForward } from '../outbox/sent.ts'
import type { Store } from '../store/store.ts'
import { endStreak, extendStreak } from '../store/streaks.ts'
import type { Batch } from './batch.ts'

const mayHaveLeft = ({ status, resent_blind }: Message) =>
  status === 'sending' || status === 'unconfirmed' || (status === 'queued' && resent_blind === 1)

/** The receipt's message. One that carries our own id settles a send whose answer was lost. */
async function messageOf(store: Store, tx: Session, batch: Batch, { id, messageId, status }: Receipt) {
  const known = await findMessage(tx, { sender_id: id })
  // It was reported as failed, and waits again, but has arrived after all.
  const hasArrived = known?.sent_at === null && (status === 'delivered' || status === 'read')
  const message = known ?? (messageId === undefined ? undefined : await findMessage(tx, { id: messageId }))
  if (message?.buyer && (known ? hasArrived : mayHaveLeft(message))) {
    await markSent(store, tx, message, id)
    batch.madeWork = true
  }
  return message?.sender_id === id && message.sent_at !== null ? message : undefined
}

/** A sender may accept a message, and only then find that it cannot send it. */
async function failLate(store: Store, tx: Session, message: Message, failure: NonNullable<Receipt['failure']>) {
  await changeState(tx, async (state) => {
    if (failure.outcome !== 'rejected' && failure.outcome !== 'put_off' && failure.outcome !== 'awaits_review') {
      noteFailure(store, state, failure, {
        of: message.buyer ?? '',
        id: message.id,
        probes: Boolean(state.hold?.needsReceipt),
      })
      if (state.hold) state.hold.needsReceipt = true
    }
    await keepUnsent(store, tx, state, message, failure)
    // WhatsApp rations each buyer's marketing, so several of those may well fail in a row.
    if (message.status === 'failed' && !isMarketing(message)) extendStreak(store, state, 'undelivered', message.buyer)
  })
}

async function keepLid(store: Store, tx: Session, batch: Batch, message: Message, lid: string): Promise<void> {
  const buyer = await findBuyer(tx, { buyer: message.buyer ?? '' })
  if (!buyer?.phone || lidsOf(buyer).includes(lid)) return
  noteLid(buyer, lid)
  await saveBuyer(tx, buyer)
  const concerned = await hearReplies(store, tx, batch.hash, { phone: buyer.phone, chatId: buyer.chat_id, lid })
  batch.madeWork ||= concerned.length > 0
}

function learnFromReceipt(store: Store, state: StoreState, { status, buyer, attempted_at }: Message): void {
  if (status === 'failed') {
    extendStreak(store, state, 'undelivered', buyer)
    return
  }
  endStreak(store, state, 'undelivered')
  if (state.hold?.needsReceipt && (attempted_at ?? 0) > state.hold.since) release(store, state, attempted_at ?? 0)
}

export async function takeReceipt(store: Store, tx: Session, batch: Batch, receipt: Receipt): Promise<void> {
  const { id, status, detail, failure, lid } = receipt
  const message = await messageOf(store, tx, batch, receipt)
  if (!message) {
    // With no send under way, it is about something that staff typed.
    if (receipt.messageId !== undefined || (await unsettled(tx, { limit: 1 })).length === 0) return
    return void (await keepEarlyReceipt(tx, {
      sender_id: id,
      status,
      detail: detail && maskPhones(detail),
      at: store.now(),
    }))
  }
  if (lid) await keepLid(store, tx, batch, message, lid)
  if (failure && message.status === 'sent' && message.phone) {
    batch.madeWork = true
    return failLate(store, tx, message, failure)
  }
  const before = message.status
  await moveForward(store, tx, message, receipt)
  if (before !== 'sent') return
  await changeState(tx, (state) => {
    const incidents = Object.keys(state.incidents).length
    learnFromReceipt(store, state, message)
    batch.madeWork ||= Object.keys(state.incidents).length !== incidents
  })
}

/** Settles the send that an echo proves, if there is one. */
export async function takeEcho(store: Store, tx: Session, batch: Batch, echo: Echo): Promise<void> {
  const { phone, lid } = echo.to
  if ((!phone && !lid) || !echo.text || (await findMessage(tx, { sender_id: echo.id }))) return
  const known = lid ? await findBuyer(tx, { lid }) : undefined
  const buyers = phone
    ? (await phonesOf(tx, batch.hash, { ...echo.to, phone })).map(batch.hash)
    : known
      ? [known.buyer]
      : null
  const recent: Message[] = buyers ? [] : await unsettled(tx, { limit: 200 })
  for (const buyer of buyers ?? []) recent.push(...(await messagesOfBuyer(tx, buyer, 100)))

  const matches: Message[] = []
  for (const message of recent) {
    const awaitsId =
      message.attempts > 0 && !message.sender_id && !message.reason && message.sender === batch.sender.name
    if (awaitsId && (await isCopy(tx, echo, message))) matches.push(message)
  }
  // An unknown LID does not tell whose chat it is, so there the text must be one of a kind.
  const message = buyers || matches.length === 1 ? matches.at(-1) : undefined
  if (!message) return
  await markSent(store, tx, message, echo.id, echo.status)
  batch.madeWork = true
}
