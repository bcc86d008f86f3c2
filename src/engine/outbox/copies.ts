// Knowing our own message among what the sender reports back.
import type { Session } from '../../database/database.ts'
import { findMessage } from '../../database/messages.ts'
import type { Message } from '../../database/tables.ts'
import type { Echo } from '../../domain/sender.ts'

const plain = (text: string | null) => text?.replace(/\s+/g, ' ').trim()
export const sameText = (a: string | null, b: string | null): boolean => plain(a) === plain(b)

/** Whether this is the message's copy. Identical texts match each other, so an id that is already ours does not count. */
export async function isCopy(tx: Session, echo: Echo, message: Message): Promise<boolean> {
  if (!sameText(echo.text, message.text) || echo.status === 'failed') return false
  return !(await findMessage(tx, { sender_id: echo.id }))
}
