import { MINUTE } from '../../domain/time/duration.ts'
import { dayOf, fromWall } from '../../domain/time/zone.ts'
import type { Store } from '../store/store.ts'

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/

export type TimeFault = 'unreadable' | 'past' | 'after_retention'

/** A time with no offset is the store's own. */
export function readStartTime(store: Store, text: string): number | TimeFault {
  const [, day = '', clock = '00:00', offset] = ISO.exec(text.trim()) ?? []
  const written = Date.parse(`${day}T${clock}${offset ?? 'Z'}`)
  // 30 February would be read as a day in March.
  if (Number.isNaN(written) || dayOf(Date.parse(day), 'UTC') !== day) return 'unreadable'
  const at = offset ? written : fromWall(written, store.settings.timezone)
  // Someone who chose "now" a moment ago means now, while an older time is a slip that would send at once.
  if (at < store.now() - 60 * MINUTE) return 'past'
  return at >= store.now() + store.settings.retention ? 'after_retention' : at
}
