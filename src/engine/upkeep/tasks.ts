// A store's work besides sending. Each chore tells when it is next due, or null when it is done.

import type { ChoreName, StoreState } from '../../database/stores.ts'
import { MINUTE } from '../../domain/time/duration.ts'
import { traceStrays } from '../consent/unmatched.ts'
import type { Store } from '../store/store.ts'
import { deliverAlert } from './alerts.ts'
import { sweep, sweepInterval } from './sweep.ts'
import { watch } from './watchdog.ts'

const CHORES: Record<ChoreName, (store: Store) => Promise<number | null>> = {
  alerts: deliverAlert,
  strays: traceStrays,
  watchdog: watch,
  sweep,
}
const NAMES = Object.keys(CHORES) as ChoreName[]

/** After this, a chore that failed or whose process died is run again. */
const LEASE = 2 * MINUTE

export function claimChores(store: Store, { chores, alerts }: StoreState, running: Set<ChoreName>): ChoreName[] {
  const now = store.now()
  if (alerts.length > 0) chores.alerts ??= now
  if (store.settings.yampiKeys) chores.watchdog ??= now
  if (!running.has('sweep')) chores.sweep = Math.min(chores.sweep ?? Infinity, now + sweepInterval(store))

  const due = NAMES.filter((name) => (chores[name] ?? Infinity) <= now && !running.has(name))
  for (const name of due) chores[name] = now + LEASE
  return due
}

export const nextChoreAt = ({ chores }: StoreState, running: Set<ChoreName>): number =>
  Math.min(...NAMES.map((name) => (running.has(name) ? Infinity : (chores[name] ?? Infinity))))

export async function runChore(store: Store, name: ChoreName): Promise<void> {
  const startedAt = store.now()
  const next = await CHORES[name](store)
  await store.change(({ chores }) => {
    // A time nearer than the lease was asked for while the chore ran.
    const asked = (chores[name] ?? Infinity) < startedAt + LEASE / 2 ? chores[name] : undefined
    chores[name] = next === null ? asked : Math.min(next, asked ?? Infinity)
  })
}

/** A restart often follows a mended token or key, so what waited on the old one is tried at once. */
export function afterRestart(store: Store): Promise<void> {
  return store.change(({ chores, hold }) => {
    for (const name of NAMES) if (name in chores) chores[name] = store.now()
    if (hold && hold.cause !== 'throttled') hold.until = store.now()
  })
}
