// What was known of one sender says nothing of the next.
import type { Session } from '../../database/database.ts'
import { wakeAwaitingReview } from '../../database/queue.ts'
import type { StoreState } from '../../database/stores.ts'
import { closeIncident } from '../store/incidents.ts'
import type { Store } from '../store/store.ts'
import { endStreak } from '../store/streaks.ts'

const OF_A_SENDER = ['channel_down', 'quota_spent', 'sender_failing'] as const

export async function forgetFormerSender(store: Store, tx: Session, state: StoreState): Promise<void> {
  const [sender, now] = [store.sender.name, store.now()]
  if (state.sender !== null && state.sender !== sender) {
    Object.assign(state, { hold: null, failures: null, channel: null })
    for (const incident of OF_A_SENDER) closeIncident(store, state, incident)
    endStreak(store, state, 'undelivered')
    endStreak(store, state, 'no_accounts')
    Object.assign(state.tasks, { health: now, sender: now })
    await wakeAwaitingReview(tx, { triedBy: now, now })
  }
  state.sender = sender
}
