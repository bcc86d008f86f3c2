import type { Session } from '../../database/database.ts'
import { updateMessage } from '../../database/messages.ts'
import type { Message } from '../../database/tables.ts'
import type { Reason } from '../../domain/messages/kinds.ts'
import { maskPhones } from '../../domain/phones/mask.ts'
import type { Store } from '../store/store.ts'

export const statusFor = (reason: Reason) => (reason === 'rejected' ? 'failed' : 'skipped')

/** Ends a message that was not sent, saying why. */
export async function closeUnsent(
  store: Store,
  tx: Session,
  message: Pick<Message, 'id'>,
  reason: Reason,
  detail: string | null = null,
): Promise<void> {
  const status = statusFor(reason)
  await updateMessage(tx, message, { status, reason, detail: detail && maskPhones(detail), next_at: null })
  await store.tally(tx, { [status]: 1 })
}
