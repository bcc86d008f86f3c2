// What campaigns and a new number add to the last word on a message. Other messages cost nothing here.
import { findCampaign } from '../../database/campaigns.ts'
import type { Session } from '../../database/database.ts'
import type { Message } from '../../database/tables.ts'
import { isMarketing } from '../../domain/messages/kinds.ts'
import type { Store } from '../store/store.ts'
import { changeAllowance, roomNow } from './allowance.ts'
import { warmUpLimit } from './limits.ts'

/** Null for a message that is of no campaign. */
export async function statusOfCampaign(session: Session, { campaign }: Message) {
  return campaign ? ((await findCampaign(session, campaign))?.status ?? 'cancelled') : null
}

/** Takes the message's place within the number's limits, or tells when to try again. */
export async function waitForRoom(store: Store, tx: Session, message: Message): Promise<number | null> {
  const isCampaign = message.campaign !== null
  if (!isCampaign && (!isMarketing(message) || warmUpLimit(store.settings, store.now()) === Infinity)) return null
  return changeAllowance(store, tx, (allowance) => {
    // It is judged again after its look-ups, and must not stand in its own way.
    allowance.leaving = allowance.leaving.filter(({ id }) => id !== message.id)
    const { room, at } = roomNow(store, allowance, isCampaign)
    if (room === 0) return at
    allowance.leaving.push({ id: message.id, isCampaign })
    return null
  })
}
