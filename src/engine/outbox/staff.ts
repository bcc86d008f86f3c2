// What staff can do to the queue.

import { buyerOrNew, saveBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { findMessage, messagesOfBuyer, updateMessage } from '../../database/messages.ts'
import { loadAbout } from '../../database/purchases.ts'
import type { Message } from '../../database/tables.ts'
import { isWritten, type Reason } from '../../domain/messages/kinds.ts'
import { onceKey } from '../../domain/orders/purchase.ts'
import type { Store } from '../store/store.ts'
import { closeUnsent, reopened } from './close.ts'
import { isCapped, objection } from './judge.ts'
import { withTexts, word } from './wording.ts'

export type Obstacle = Reason | 'not_found' | 'not_closed' | 'not_queued' | 'cleared'
export type Acted = { message: Message } | { obstacle: Obstacle }

/** Why a retry would be refused; null if it would be taken. */
export async function retryObstacle(store: Store, message: Message, session = store.read): Promise<Obstacle | null> {
  const { reason, status, next_at } = message
  if (reason === 'invalid_phone' || reason === 'superseded' || reason === 'holdout') return reason
  if (!reason && (status !== 'unconfirmed' || next_at !== null)) return 'not_closed'
  if (!message.buyer || !message.phone) return 'cleared'
  const buyer = await buyerOrNew(session, message.buyer, store.now())
  const about = await loadAbout(session, message.purchase)
  const objected = objection(store, message, buyer, about)
  if (objected) return objected.reason
  if (reason === 'expired' || store.now() >= message.expires_at) return 'expired'
  if (await isCapped(store, session, message, buyer)) return 'frequency_cap'
  const wording = await word(store, session, message, buyer, about)
  if ('reason' in wording) return wording.reason === 'condition' ? 'condition' : 'cleared'
  const isTheSame = (other: Message) => other.purchase === message.purchase && onceKey(other) === onceKey(message)
  const others = isWritten(message.kind) ? [] : await messagesOfBuyer(session, message.buyer, 1000)
  return others.some((other) => other.id > message.id && isTheSame(other)) ? 'superseded' : null
}

async function retry(store: Store, tx: Session, message: Message): Promise<Obstacle | null> {
  const [obstacle, now] = [await retryObstacle(store, message, tx), store.now()]
  if (obstacle) return obstacle
  if (message.reason === 'not_on_whatsapp')
    await saveBuyer(tx, { ...(await buyerOrNew(tx, message.buyer ?? '', now)), checked_at: null })
  await updateMessage(tx, message, {
    ...reopened(Math.max(now, message.due_at)),
    detail: null,
    resent_blind: 0,
    sender_id: null,
  })
  return null
}

async function cancel(store: Store, tx: Session, message: Message): Promise<Obstacle | null> {
  if (message.status !== 'queued') return 'not_queued'
  await closeUnsent(store, tx, message, { reason: 'cancelled' })
  return null
}

const onMessage = (action: typeof retry) => async (store: Store, id: number) => {
  const acted = await store.write(async (tx): Promise<Acted> => {
    const message = await findMessage(tx, { id })
    if (!message) return { obstacle: 'not_found' }
    const obstacle = await action(store, tx, message)
    return obstacle ? { obstacle } : { message }
  })
  const [shown] = 'message' in acted ? await withTexts(store, [acted.message]) : []
  await store.wake()
  return shown ? { message: shown } : acted
}

export const retryMessage = onMessage(retry)
export const cancelMessage = onMessage(cancel)

export async function setPaused(store: Store, paused: boolean): Promise<void> {
  await store.change((state) => Object.assign(state, { paused }))
  store.log('info', paused ? 'queue paused' : 'queue resumed')
  await store.wake()
}
