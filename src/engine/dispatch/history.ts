// Looking for a message's copy in its chat.

import type { Session } from '../../database/database.ts'
import { messagesOfBuyer } from '../../database/messages.ts'
import type { Message } from '../../database/tables.ts'
import { MINUTE } from '../../domain/time/duration.ts'
import type { Echo } from '../../services/whapi/inbound.ts'
import { isCopy, sameText } from '../outbox/receipts.ts'

const CLOCK_SKEW = MINUTE

/** From when the history is read: before any try that may have left. */
export const lookedForSince = ({ attempts, created_at, attempted_at }: Message): number =>
  (attempts > 1 ? created_at : (attempted_at ?? 0)) - CLOCK_SKEW

export async function copyIn(tx: Session, history: Echo[], message: Message): Promise<Echo | undefined> {
  const copies: Echo[] = []
  for (const echo of history) if (await isCopy(tx, echo, message)) copies.push(echo)
  // Whapi sometimes accepts a message without telling its id, and an earlier one may have had the same text.
  const nameless = (await messagesOfBuyer(tx, message.buyer ?? '', 100)).filter(
    ({ sender_id, sent_at, text }) =>
      !sender_id && (sent_at ?? 0) >= lookedForSince(message) && sameText(text, message.text),
  )
  return copies.length > nameless.length ? copies[0] : undefined
}
