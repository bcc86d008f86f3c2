// While due messages cannot leave, they still expire on time, and staff hear of it beforehand.

import type { Session } from '../../database/database.ts'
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

export interface Review {
  notBefore: number
  wantedAt: number
}

export async function reviewBacklog(store: Store, tx: Session, state: StoreState): Promise<Review> {
  const now = store.now()
  const rows = await backlog(tx, { now, limit: MOST_READ })
  const expired = rows.filter(({ expires_at }) => expires_at <= now)
  for (const message of expired.slice(0, MOST_EXPIRED)) await closeUnsent(store, tx, message, 'expired')
  if (expired.length > 0)
    store.log('warn', 'not sent', { reason: 'expired', count: Math.min(expired.length, MOST_EXPIRED) })

  const waiting = rows.filter(({ expires_at }) => expires_at > now)
  const start = now + (state.paused || state.hold ? NOTICE : 0)
  const doomed = waiting.filter(({ expires_at }, place) => expires_at <= start + place * meanGap(store)).length
  if (doomed > 0) openIncident(store, state, 'backlog', `${doomed} of ${waiting.length} waiting`)

  if (expired.length > MOST_EXPIRED) return { notBefore: now, wantedAt: now }
  const firstExpiry = waiting.reduce((first, { expires_at }) => Math.min(first, expires_at), Infinity)
  return {
    notBefore: now + Math.max(SECOND, waiting.length * REST_A_ROW),
    wantedAt: firstExpiry - NOTICE > now ? firstExpiry - NOTICE : firstExpiry,
  }
}
