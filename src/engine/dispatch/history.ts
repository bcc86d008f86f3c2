// Looking for a message's copy in its chat.
import { findBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { messagesOfBuyer } from '../../database/messages.ts'
import type { Message } from '../../database/tables.ts'
import { likelyAddress } from '../../domain/peers.ts'
import type { Echo, Found } from '../../domain/sender.ts'
import { DAY, MINUTE } from '../../domain/time/duration.ts'
import { isCopy, sameText } from '../outbox/copies.ts'
import type { Store } from '../store/store.ts'

/** Our clock may have been far ahead of the sender's. But a text whose id retention has cleared would pass for a copy. */
const skewOf = ({ settings }: Store) => Math.min(7 * DAY, Math.max(settings.retention, 15 * MINUTE))

/** From when the history is read: before any try that may have left. */
const lookedForSince = (store: Store, { attempts, created_at, attempted_at }: Message): number =>
  Math.min(attempts > 1 ? created_at : (attempted_at ?? 0), store.now()) - skewOf(store)

/** The chat's history, from the sender that was asked to send the message; undefined if that keeps none. */
export async function readHistory(
  store: Store,
  message: Message,
  address?: string,
): Promise<Found<Echo[]> | undefined> {
  const chat = address ?? (await findBuyer(store.read, { buyer: message.buyer ?? '' }))?.chat_id
  const since = lookedForSince(store, message)
  return store.senders[message.sender]?.history?.(chat ?? likelyAddress(message.phone ?? ''), since)
}

export async function copyIn(store: Store, tx: Session, history: Echo[], message: Message): Promise<Echo | undefined> {
  const copies: Echo[] = []
  for (const echo of history) if (await isCopy(tx, echo, message)) copies.push(echo)
  // A sender may accept a message without telling its id, and an earlier one may have had the same text.
  const nameless = (await messagesOfBuyer(tx, message.buyer ?? '', 100)).filter(
    ({ sender_id, sent_at, text }) =>
      !sender_id && (sent_at ?? 0) >= lookedForSince(store, message) && sameText(text, message.text),
  )
  return copies.length > nameless.length ? copies[0] : undefined
}
