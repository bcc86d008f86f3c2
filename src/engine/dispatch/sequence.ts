// Messages that only make sense after another.
import type { Session } from '../../database/database.ts'
import { findMessage, messagesOfBuyer, updateMessage } from '../../database/messages.ts'
import type { Message } from '../../database/tables.ts'
import { MINUTE, SECOND } from '../../domain/time/duration.ts'
import type { Objection } from '../outbox/close.ts'
import type { Store } from '../store/store.ts'

/** Why it never goes, or until when it waits; null if it may go. */
type Turn = Objection | { until: number } | null

/** A code does not go without the text that it was to follow. */
async function whyNotTheCode(store: Store, tx: Session, code: Message, id: number): Promise<Turn> {
  const lead = await findMessage(tx, { id })
  if (lead?.next_at != null) return { until: Math.max(lead.next_at, store.now()) + SECOND }
  if (lead?.reason) {
    // Should the text be tried again, it will bring a code of its own.
    await updateMessage(tx, code, { follows: null })
    return lead.status === 'failed' ? { reason: 'cancelled' } : { reason: lead.reason, cause: lead.cause ?? undefined }
  }
  // After a change of sender, its text may have left with the code inside.
  const wasCarried = lead && store.senders[lead.sender]?.carriesCodes && (lead.sent_at ?? Infinity) > code.created_at
  return wasCarried && lead.kind === 'order_created' ? { reason: 'cancelled' } : null
}

async function whyNotTheReminder(store: Store, tx: Session, reminder: Message): Promise<Objection | null> {
  // So late, its code would run out before it could follow.
  if (store.now() - reminder.due_at > MINUTE && reminder.expires_at - store.now() < MINUTE) return { reason: 'expired' }
  // After an outage, the order's own message has only just left, or has yet to, and says the same.
  const first = (await messagesOfBuyer(tx, reminder.buyer ?? '', 100)).find(
    ({ purchase, kind, step, reason }) =>
      purchase === reminder.purchase && kind === 'order_created' && step === 0 && !reason,
  )
  const leftAt = first && (first.sent_at ?? (first.next_at === null ? 0 : store.now()))
  const isTooSoon = first && leftAt && leftAt >= reminder.due_at && leftAt > first.due_at + MINUTE
  return isTooSoon ? { reason: 'superseded', cause: 'newer_status' } : null
}

export async function whyOutOfTurn(store: Store, tx: Session, message: Message): Promise<Turn> {
  if (message.worded) return null
  if (message.follows !== null) return whyNotTheCode(store, tx, message, message.follows)
  return message.kind === 'payment_reminder' ? whyNotTheReminder(store, tx, message) : null
}
