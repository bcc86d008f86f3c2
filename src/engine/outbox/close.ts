import type { Session } from '../../database/database.ts'
import { updateMessage } from '../../database/messages.ts'
import type { Message } from '../../database/tables.ts'
import type { Cause, Note, Reason } from '../../domain/messages/kinds.ts'
import { maskPhones } from '../../domain/phones/mask.ts'
import type { Store } from '../store/store.ts'

/** Why a message is not sent. */
export interface Objection {
  reason: Reason
  cause?: Cause
  note?: Note
  detail?: string | null
}

export const closedBy = ({ reason, cause, note, detail }: Objection, now: number) =>
  ({
    status: reason === 'rejected' ? 'failed' : 'skipped',
    reason,
    cause: cause ?? null,
    note: note ?? null,
    detail: detail ? maskPhones(detail) : null,
    next_at: null,
    closed_at: now,
  }) as const

/** Ends a message that was not sent, saying why. */
export const closeUnsent = (store: Store, tx: Session, message: Message, objection: Objection): Promise<void> =>
  updateMessage(tx, message, closedBy(objection, store.now()))

/** What makes a closed message wait again, as if it had never left. */
export const reopened = (next_at: number) =>
  ({ status: 'queued', reason: null, cause: null, note: null, next_at, closed_at: null, sent_at: null }) as const
