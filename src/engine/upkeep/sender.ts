import { changeState } from '../../database/stores.ts'
import { maskPhones } from '../../domain/phones/mask.ts'
import { REVIEW_PERIOD } from '../../domain/sender.ts'
import { MINUTE } from '../../domain/time/duration.ts'
import { campaignTexts } from '../campaigns/text.ts'
import { followReviews } from '../dispatch/reviews.ts'
import { closeIncident, openIncident } from '../store/incidents.ts'
import type { Store } from '../store/store.ts'

const PATIENCE = 4 * MINUTE

/** The task: lets the sender do its own work, such as having templates approved. */
export async function keepUpSender(store: Store): Promise<number | null> {
  const done = await store.sender.upkeep?.(await campaignTexts(store.read))
  return store.write((tx) =>
    changeState(tx, async (state) => {
      const now = store.now()
      const waiting = done && (await followReviews(tx, state, done.changedAt, now))
      const isOverdue = waiting && (state.incidents.sender_trouble || now - waiting.due_at >= PATIENCE)
      const trouble = done?.trouble ?? (isOverdue ? `${waiting.kind}: ${waiting.detail}` : null)
      if (trouble) openIncident(store, state, 'sender_trouble', maskPhones(trouble))
      else closeIncident(store, state, 'sender_trouble')
      return done ? Math.min(done.nextAt, waiting ? now + REVIEW_PERIOD : Infinity) : null
    }),
  )
}
