import { maskPhones } from '../../domain/phones/mask.ts'
import { campaignTexts } from '../campaigns/text.ts'
import { closeIncident, openIncident } from '../store/incidents.ts'
import type { Store } from '../store/store.ts'

/** The task: lets the sender do its own work, such as having templates approved. */
export async function keepUpSender(store: Store): Promise<number | null> {
  const done = await store.sender.upkeep?.(await campaignTexts(store.read))
  await store.change((state) => {
    if (done?.trouble) openIncident(store, state, 'sender_trouble', maskPhones(done.trouble))
    else closeIncident(store, state, 'sender_trouble')
  })
  return done?.nextAt ?? null
}
