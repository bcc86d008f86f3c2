import type { StoreState } from '../../../database/stores.ts'
import type { Message } from '../../../database/tables.ts'
import { isMarketing } from '../../../domain/messages/kinds.ts'
import type { View } from '../view.ts'
import type { Words } from '../words/index.ts'

export type QueueState = Pick<StoreState, 'paused' | 'hold'>

function whyQueued(message: Message, { paused, hold }: QueueState, { words, format, now }: View): string {
  const { waits } = words
  const nextAt = message.next_at ?? now
  // The dispatcher holds marketing by putting it off until it expires.
  if (isMarketing(message) && nextAt >= message.expires_at) return waits.unsure
  if (message.due_at > now) return waits.notDue(format.moment(message.due_at))
  if (message.note === 'awaits_review') return words.notes.awaits_review
  if (paused) return waits.paused
  if (hold) return waits.channel
  return nextAt > now ? waits.retry(format.moment(nextAt)) : waits.turn
}

/** The most exact words for why a message ended unsent; null if it did not. */
export function whyEnded({ reason, cause, note }: Message, { reasons, causes, notes }: Words): string | null {
  if (!reason) return null
  if (cause) return causes[cause]
  if (note === 'awaits_review') return `${reasons[reason]} ${notes[note]}`
  return note ? notes[note] : reasons[reason]
}

/** Why a message has not reached its buyer, in plain words; null once it has left. */
export function whyUnsent(message: Message, queue: QueueState, view: View): string | null {
  const { waits } = view.words
  if (message.reason) return whyEnded(message, view.words)
  if (message.status === 'unconfirmed') return message.next_at === null ? waits.neverConfirmed : waits.unconfirmed
  return message.status === 'queued' ? whyQueued(message, queue, view) : null
}

/** When it left, or will; for one that never did, when it was planned. */
export const timeOf = ({ sent_at, status, due_at, created_at }: Message): number =>
  sent_at ?? (status === 'skipped' || status === 'failed' ? created_at : due_at)
