// What staff can do to the queue.

import { buyerOrNew, saveBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { findMessage, messagesOfBuyer, updateMessage } from '../../database/messages.ts'
import type { Message } from '../../database/tables.ts'
import type { Reason } from '../../domain/messages/kinds.ts'
import { onceKey } from '../../domain/orders/purchase.ts'
import type { Store } from '../store/store.ts'
import { closeUnsent } from './close.ts'
import { judge } from './judge.ts'

export type Obstacle = Reason | 'not_found' | 'not_closed' | 'not_queued' | 'cleared'
export type Acted = { message: Message } | { obstacle: Obstacle }

/** Whether a retry is worth offering. It is judged in full when it is asked for. */
export function mayRetry({ status, reason, next_at, text, expires_at }: Message, now: number): boolean {
  const unsent = reason !== null || (status === 'unconfirmed' && next_at === null)
  return unsent && text !== null && reason !== 'expired' && reason !== 'superseded' && now < expires_at
}

async function retry(store: Store, tx: Session, message: Message): Promise<Obstacle | null> {
  const now = store.now()
  if (message.reason === 'invalid_phone' || message.reason === 'superseded') return message.reason
  if (!message.reason && (message.status !== 'unconfirmed' || message.next_at !== null)) return 'not_closed'
  if (!message.buyer || !message.text) return 'cleared'
  const buyer = await buyerOrNew(tx, message.buyer, now)
  const objected = await judge(store, tx, message, buyer)
  if (objected) return objected
  if (!mayRetry(message, now)) return 'expired'
  const isTwin = (other: Message) => other.purchase === message.purchase && onceKey(other) === onceKey(message)
  const others = await messagesOfBuyer(tx, message.buyer)
  if (others.some((other) => other.id > message.id && isTwin(other))) return 'superseded'

  if (message.reason === 'not_on_whatsapp') await saveBuyer(tx, { ...buyer, checked_at: null })
  await updateMessage(tx, message, {
    status: 'queued',
    reason: null,
    detail: null,
    next_at: Math.max(now, message.due_at),
    resent_blind: 0,
    sent_at: null,
    sender_id: null,
  })
  return null
}

async function cancel(store: Store, tx: Session, message: Message): Promise<Obstacle | null> {
  if (message.status !== 'queued') return 'not_queued'
  await closeUnsent(store, tx, message, 'cancelled')
  return null
}

const onMessage = (action: typeof retry) => async (store: Store, id: number) => {
  const acted = await store.write(async (tx): Promise<Acted> => {
    const message = await findMessage(tx, { id })
    if (!message) return { obstacle: 'not_found' }
    const obstacle = await action(store, tx, message)
    return obstacle ? { obstacle } : { message }
  })
  await store.wake()
  return acted
}

export const retryMessage = onMessage(retry)
export const cancelMessage = onMessage(cancel)

export async function setPaused(store: Store, paused: boolean): Promise<void> {
  await store.change((state) => Object.assign(state, { paused }))
  store.log('info', paused ? 'queue paused' : 'queue resumed')
  await store.wake()
}
