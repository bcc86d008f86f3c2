// The last word on a due message: it leaves with its words, waits, or is closed.

import type { Buyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { updateMessage } from '../../database/messages.ts'
import { loadAbout } from '../../database/purchases.ts'
import type { Message } from '../../database/tables.ts'
import { isMarketing } from '../../domain/messages/kinds.ts'
import { STILL_AWAKE } from '../../domain/messages/schedule.ts'
import { likelyAddress } from '../../domain/peers.ts'
import { DAY } from '../../domain/time/duration.ts'
import { afterQuietHours } from '../../domain/time/quiet-hours.ts'
import { statusOfCampaign, waitForRoom } from '../campaigns/guard.ts'
import { hearAccount } from '../consent/accounts.ts'
import { holdsOut } from '../lift/holdout.ts'
import { closeUnsent, type Objection } from '../outbox/close.ts'
import { isCapped, objection } from '../outbox/judge.ts'
import { type Wording, word } from '../outbox/wording.ts'
import type { Hash, Store } from '../store/store.ts'
import { whyOutOfTurn } from './sequence.ts'

/** The buyer's account id: null when they have none, undefined when the sender is to be asked. */
export function knownAddress(store: Store, { chat_id, checked_at }: Buyer, phone: string): string | null | undefined {
  if (!store.sender.directory) return chat_id ?? likelyAddress(phone)
  const isFresh = checked_at !== null && Math.abs(store.now() - checked_at) < (chat_id ? 30 * DAY : DAY)
  return isFresh ? chat_id : undefined
}

function breaksQuietHours({ anytime, kind, created_at }: Message, now: number): boolean {
  return anytime === 1 && (kind !== 'payment_reminder' || now - created_at <= STILL_AWAKE)
}

/** The message's words if it may leave now. Otherwise it has been closed or put off. */
export async function admit(
  store: Store,
  tx: Session,
  hash: Hash,
  message: Message,
  buyer: Buyer,
): Promise<Wording | null> {
  const now = store.now()
  const { quietHours, timezone } = store.settings
  const close = (why: Objection) => closeUnsent(store, tx, message, why).then(() => null)
  // From then on it waits for something else.
  const note = message.note === 'awaits_review' ? null : message.note
  const putOff = (change: Partial<Message>) =>
    updateMessage(tx, message, { ...change, status: 'queued', note }).then(() => null)

  const address = knownAddress(store, buyer, message.phone ?? '')
  if (address) await hearAccount(store, tx, hash, buyer, address, message)
  const about = await loadAbout(tx, message.purchase)
  const objected = objection(store, message, buyer, about) ?? (await whyOutOfTurn(store, tx, message))
  if (objected && 'reason' in objected) return close(objected)
  if (now >= message.expires_at) return close({ reason: 'expired', note: message.note ?? undefined })
  const campaign = await statusOfCampaign(tx, message)
  if (campaign === 'cancelled') return close({ reason: 'cancelled' })
  if (campaign === 'paused') return putOff({ next_at: message.expires_at })
  if (objected) return putOff({ next_at: Math.min(objected.until, message.expires_at) })
  if (address === null) return close({ reason: 'not_on_whatsapp' })

  const morning = breaksQuietHours(message, now) ? now : afterQuietHours(now, quietHours, timezone)
  if (morning > now) {
    const expires_at = message.expires_at + (message.extensible ? morning - message.due_at : 0)
    if (morning >= expires_at) return close({ reason: 'expired' })
    return putOff({ due_at: morning, next_at: morning, expires_at, extensible: 0 })
  }

  if (isMarketing(message) && buyer.unsure_at !== null) return putOff({ next_at: message.expires_at })
  const wording = await word(store, tx, message, buyer, about)
  if ('reason' in wording) return close(wording)
  // Both groups are enrolled here, before anything that only a buyer who is written to can meet.
  if (await holdsOut(store, tx, hash, message)) return close({ reason: 'holdout' })
  if (await isCapped(store, tx, message, buyer)) return close({ reason: 'frequency_cap' })
  const roomAt = await waitForRoom(store, tx, message)
  return roomAt === null ? wording : putOff({ next_at: Math.min(roomAt, message.expires_at) })
}
