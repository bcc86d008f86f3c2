// Which order and cart an event is about.
import type { StoreEvent } from '../messages/event.ts'
import type { Subject } from '../messages/subject.ts'
import type { Session } from '../storage/database.ts'
import { loadSubject, orderKey } from '../storage/subjects.ts'
import type { Hash } from '../store/store.ts'
import { DAY } from '../time/duration.ts'

export interface Found {
  key: string
  known: Subject | undefined
}

const byId = async (tx: Session, key: string): Promise<Found> => ({ key, known: await loadSubject(tx, key) })

/** What has no id is known by its likeness, for a day. */
async function byLikeness(tx: Session, key: string, now: number): Promise<Found> {
  const known = await loadSubject(tx, key)
  return { key, known: known && now - known.firstSeenAt < DAY ? known : undefined }
}

export function findOrder(tx: Session, hash: Hash, event: StoreEvent, now: number): Promise<Found> | null {
  if (event.about !== 'order') return null
  const id = event.number ?? event.id
  if (id) return byId(tx, orderKey(id))
  // Nothing ties its statuses together, so only a repeat of the same status is recognised.
  const likeness = JSON.stringify([event.phone, event.status.alias, event.total, event.checkoutUrl, event.trackingCode])
  return byLikeness(tx, `unnumbered:${hash(likeness)}`, now)
}

export function findCart(tx: Session, hash: Hash, event: StoreEvent, now: number): Promise<Found> | null {
  if (event.cartToken) return byId(tx, `cart:${hash(event.cartToken)}`)
  if (event.about === 'order' && !event.checkoutUrl) return null
  return byLikeness(tx, `cart:${hash(`${event.phone} ${event.checkoutUrl}`)}`, now)
}
