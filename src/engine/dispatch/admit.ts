// The last word on a due message: it leaves, waits, or is closed.

import type { Buyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { countSentToBuyer, updateMessage } from '../../database/messages.ts'
import type { Message } from '../../database/tables.ts'
import { MARKETING } from '../../domain/messages/kinds.ts'
import { DAY } from '../../domain/time/duration.ts'
import { afterQuietHours } from '../../domain/time/quiet-hours.ts'
import { closeUnsent } from '../outbox/close.ts'
import { judge } from '../outbox/judge.ts'
import type { Store } from '../store/store.ts'

/** The buyer's account id: null when they have none, undefined when Whapi is to be asked. */
export function knownAddress({ chat_id, checked_at }: Buyer, now: number): string | null | undefined {
  return checked_at !== null && now - checked_at < (chat_id ? 30 * DAY : DAY) ? chat_id : undefined
}

async function isCapped(store: Store, tx: Session, { id, priority }: Message, { buyer }: Buyer): Promise<boolean> {
  const [sent] = await countSentToBuyer(tx, { buyer, priority, since: store.now() - 7 * DAY, except: id })
  return (sent?.count ?? 0) >= store.settings.marketingPerWeek
}

/** Tells whether the message may leave now. If not, it has been closed or put off. */
export async function admit(store: Store, tx: Session, message: Message, buyer: Buyer): Promise<boolean> {
  const now = store.now()
  const { quietHours, timezone } = store.settings
  const close = (reason: Parameters<typeof closeUnsent>[3]) => closeUnsent(store, tx, message, reason).then(() => false)
  const putOff = (change: Partial<Message>) =>
    updateMessage(tx, message, { ...change, status: 'queued' }).then(() => false)

  const objected = await judge(store, tx, message, buyer)
  if (objected) return close(objected)
  if (now >= message.expires_at) return close('expired')
  if (knownAddress(buyer, now) === null) return close('not_on_whatsapp')

  const morning = message.anytime ? now : afterQuietHours(now, quietHours, timezone)
  if (morning > now) {
    const expires_at = message.expires_at + (message.extensible ? morning - message.due_at : 0)
    if (morning >= expires_at) return close('expired')
    return putOff({ due_at: morning, next_at: morning, expires_at, extensible: 0 })
  }

  if (message.priority !== MARKETING) return true
  if (buyer.unsure_at !== null) return putOff({ next_at: message.expires_at })
  return (await isCapped(store, tx, message, buyer)) ? close('frequency_cap') : true
}
