// A clock that was ahead leaves times in the future, for which everything would wait.
import type { Session } from '../../database/database.ts'
import { updateMessage } from '../../database/messages.ts'
import { openAfter } from '../../database/queue.ts'
import type { StoreState } from '../../database/stores.ts'
import type { Message } from '../../database/tables.ts'
import { MINUTE } from '../../domain/time/duration.ts'
import type { Store } from '../store/store.ts'
import { LEASE } from './claim.ts'

/** Replicas' clocks may differ by this much. A smaller step back delays things by no more than itself. */
const TOLERANCE = 5 * MINUTE
const PAGE = 500

function rewound(message: Message, now: number): Partial<Message> | null {
  const { status, created_at, due_at, expires_at, extensible } = message
  const ahead = Math.max(0, created_at - now)
  const times = {
    created_at: created_at - ahead,
    due_at: due_at - ahead,
    expires_at: expires_at - (extensible ? ahead : 0),
  }
  if (status !== 'queued') return { ...times, attempted_at: now, lost_at: null, witness: null, next_at: now + LEASE }
  return ahead > 0 || message.next_at !== due_at ? { ...times, next_at: times.due_at } : null
}

export async function rewindIfNeeded(store: Store, tx: Session, state: StoreState): Promise<void> {
  const now = store.now()
  // Noted only now and then, as each time is a written row.
  if (now > state.clock + MINUTE) state.clock = now
  if (now >= state.clock - TOLERANCE) return

  store.log('warn', 'the clock has gone back', { seconds: Math.round((state.clock - now) / 1000) })
  Object.assign(state, { clock: now, reviewAt: 0, failures: null })
  if (state.hold) state.hold.until = now
  for (const incident of Object.values(state.incidents)) incident.since = Math.min(incident.since, now)
  for (const name of Object.keys(state.tasks) as (keyof StoreState['tasks'])[]) state.tasks[name] &&= now

  for (let afterId = 0, isLast = false; !isLast; ) {
    const page = await openAfter(tx, { time: now, afterId, limit: PAGE })
    for (const message of page) {
      const change = rewound(message, now)
      if (change) await updateMessage(tx, message, change)
    }
    afterId = page.at(-1)?.id ?? afterId
    isLast = page.length < PAGE
  }
}
