// While due messages cannot leave, they still expire on time, and staff hear of it beforehand.

import type { Session } from '../../database/database.ts'
import { findMessage } from '../../database/messages.ts'
import { backlog } from '../../database/queue.ts'
import type { StoreState } from '../../database/stores.ts'
import { MINUTE, SECOND } from '../../domain/time/duration.ts'
import { closeUnsent } from '../outbox/close.ts'
import { openIncident } from '../store/incidents.ts'
import type { Store } from '../store/store.ts'
import { meanGap } from './pace.ts'

const MOST_READ = 20_000
const MOST_EXPIRED = 500
/** How long a held or paused queue is assumed to stay so. */
const NOTICE = 10 * MINUTE
/** A long backlog is read more rarely: Cloudflare counts every row. */
const REST_A_ROW = 100
const FEW = 10

/** Tells when it should be done again. */
export async function reviewBacklog(store: Store, tx: Session, state: StoreState): Promise<number> {
  const now = store.now()
  if (now < state.reviewAt) return state.reviewAt
  const rows = await backlog(tx, { now, limit: MOST_READ })
  const expired = rows.filter(({ expires_at }) => expires_at <= now)
  for (const { id } of expired.slice(0, MOST_EXPIRED)) {
    const message = await findMessage(tx, { id })
    if (message) await closeUnsent(store, tx, message, { reason: 'expired' })
  }
  if (expired.length > 0)
    store.log('warn', 'not sent', { reason: 'expired', count: Math.min(expired.length, MOST_EXPIRED) })

  const waiting = rows.filter(({ expires_at }) => expires_at > now)
  const start = now + (state.paused || state.hold ? NOTICE : 0)
  const doomed = waiting.filter(({ expires_at }, place) => expires_at <= start + place * meanGap(store)).length
  if (doomed > 0) openIncident(store, state, 'backlog', `${doomed}/${waiting.length}`)

  if (expired.length > MOST_EXPIRED) return now
  const firstExpiry = waiting.reduce((first, { expires_at }) => Math.min(first, expires_at), Infinity)
  // A short one is cheaper to read again than to note.
  if (waiting.length > FEW) state.reviewAt = now + waiting.length * REST_A_ROW
  return Math.max(now + SECOND, state.reviewAt, firstExpiry - NOTICE > now ? firstExpiry - NOTICE : firstExpiry)
}
