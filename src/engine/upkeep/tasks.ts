// A store's work besides sending. Each task tells when it is next due, or null when it is done.

import type { StoreState, TaskName } from '../../database/stores.ts'
import { MINUTE } from '../../domain/time/duration.ts'
import { traceUnmatched } from '../consent/unmatched.ts'
import type { Store } from '../store/store.ts'
import { deliverAlert } from './alerts.ts'
import { sweep, sweepInterval } from './sweep.ts'
import { watch } from './watchdog.ts'

const TASKS: Record<TaskName, (store: Store) => Promise<number | null>> = {
  alerts: deliverAlert,
  strays: traceUnmatched,
  watchdog: watch,
  sweep,
}
const NAMES = Object.keys(TASKS) as TaskName[]

/** After this, a task that failed or whose process died is run again. */
const LEASE = 2 * MINUTE

export function claimTasks(store: Store, { chores, alerts }: StoreState, running: Set<TaskName>): TaskName[] {
  const now = store.now()
  if (alerts.length > 0) chores.alerts ??= now
  if (store.settings.yampiKeys) chores.watchdog ??= now
  if (!running.has('sweep')) chores.sweep = Math.min(chores.sweep ?? Infinity, now + sweepInterval(store))

  const due = NAMES.filter((name) => (chores[name] ?? Infinity) <= now && !running.has(name))
  for (const name of due) chores[name] = now + LEASE
  return due
}

export const nextTaskAt = ({ chores }: StoreState, running: Set<TaskName>): number =>
  Math.min(...NAMES.map((name) => (running.has(name) ? Infinity : (chores[name] ?? Infinity))))

export async function runTask(store: Store, name: TaskName): Promise<void> {
  const startedAt = store.now()
  const next = await TASKS[name](store)
  await store.change(({ chores }) => {
    // A time nearer than the lease was asked for while the task ran.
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
