// A store's work besides sending. Each task tells when it is next due, or null when it is done.
import { takeCampaignNews } from '../../database/campaign-ledger.ts'
import type { Session } from '../../database/database.ts'
import type { StoreState, TaskName } from '../../database/stores.ts'
import { DAY, MINUTE } from '../../domain/time/duration.ts'
import { advanceCampaigns } from '../campaigns/task.ts'
import { traceUnmatched } from '../consent/unmatched.ts'
import { followHoldout } from '../lift/holdout.ts'
import { watchChannel } from '../setup/channel-watch.ts'
import { readHealth } from '../store/channel.ts'
import type { Store } from '../store/store.ts'
import { deliverAlert } from './alerts.ts'
import { keepUpSender } from './sender.ts'
import { sweep, sweepInterval } from './sweep.ts'
import { watch } from './watchdog.ts'

const TASKS: Record<TaskName, (store: Store) => Promise<number | null>> = {
  alerts: deliverAlert,
  unmatched: traceUnmatched,
  watchdog: watch,
  sweep,
  health: readHealth,
  sender: keepUpSender,
  channel: watchChannel,
  campaigns: advanceCampaigns,
}
const NAMES = Object.keys(TASKS) as TaskName[]

/** After this, a task that failed or whose process died is run again. */
const LEASE = 2 * MINUTE

export function claimTasks(
  store: Store,
  tx: Session,
  { tasks, alerts }: StoreState,
  running: Set<TaskName>,
): TaskName[] {
  const now = store.now()
  if (takeCampaignNews(tx)) tasks.campaigns = now
  if (alerts.length > 0) tasks.alerts ??= now
  if (store.settings.yampiKeys) tasks.watchdog ??= now
  if (store.settings.whapiPartner) tasks.channel ??= now
  if (store.sender.upkeep) tasks.sender ??= now
  // No task rests for over a day, so such a time was set by a clock that was ahead.
  for (const name of NAMES) if ((tasks[name] ?? 0) > now + DAY + LEASE) tasks[name] = now
  if (!running.has('sweep')) tasks.sweep = Math.min(tasks.sweep ?? Infinity, now + sweepInterval(store))

  const due = NAMES.filter((name) => (tasks[name] ?? Infinity) <= now && !running.has(name))
  for (const name of due) tasks[name] = now + LEASE
  return due
}

export const nextTaskAt = ({ tasks }: StoreState, running: Set<TaskName>): number =>
  Math.min(...NAMES.map((name) => (running.has(name) ? Infinity : (tasks[name] ?? Infinity))))

export async function runTask(store: Store, name: TaskName): Promise<void> {
  const startedAt = store.now()
  const next = await TASKS[name](store)
  await store.change(({ tasks }) => {
    // A time nearer than the lease was asked for while the task ran.
    const asked = (tasks[name] ?? Infinity) < startedAt + LEASE / 2 ? tasks[name] : undefined
    tasks[name] = next === null ? asked : Math.min(next, asked ?? Infinity)
  })
}

/** A restart, or new settings, often follows a fixed token or key, so what waited on the old one is tried at once. */
export async function afterRestart(store: Store): Promise<void> {
  await store.write((tx) => followHoldout(store, tx))
  await store.change(({ tasks, hold }) => {
    for (const name of NAMES) if (tasks[name] !== undefined || name === 'health') tasks[name] = store.now()
    if (hold && hold.cause !== 'throttled') hold.until = store.now()
  })
}
