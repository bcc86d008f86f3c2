// One transaction that decides what to do now. The work itself happens outside it.

import { type Session, StorageError } from '../../database/database.ts'
import { nextTimes, unsettled } from '../../database/queue.ts'
import { changeState, type TaskName } from '../../database/stores.ts'
import { unmatchedStops } from '../../database/unmatched.ts'
import { closeIncident } from '../store/incidents.ts'
import { endRefusals } from '../store/refusals.ts'
import type { Hash, Store } from '../store/store.ts'
import { claimTasks, nextTaskAt } from '../upkeep/tasks.ts'
import { reviewBacklog } from './backlog.ts'
import { claimDue, giveUp, LEASE } from './claim.ts'
import { forgetFormerSender } from './new-sender.ts'
import { rewindIfNeeded } from './rewind.ts'
import { send } from './send.ts'
import type { Stopwatch } from './stopwatch.ts'
import { claimUnconfirmed, settle } from './unconfirmed.ts'

/** What the dispatcher brings to a pass. */
export interface Situation {
  hash: Hash
  /** How many more jobs may start. */
  room: number
  runningTasks: Set<TaskName>
  watch: Stopwatch
  isFirst: boolean
}

export interface Pass {
  jobs: (() => Promise<void>)[]
  tasks: TaskName[]
  /** When to pass again, unless a job ends first. Infinity when there is nothing to wait for. */
  wakeAt: number
}

const guarded = (store: Store, id: number, job: () => Promise<void>) => () =>
  job().catch((error: unknown) => {
    if (error instanceof StorageError) throw error
    return store.write((tx) => giveUp(store, tx, id, error))
  })

export function pass(
  store: Store,
  tx: Session,
  { hash, room, runningTasks, watch, isFirst }: Situation,
): Promise<Pass> {
  return changeState(tx, async (state) => {
    const now = store.now()
    await rewindIfNeeded(store, tx, state)
    await forgetFormerSender(store, tx, state)
    endRefusals(store, state)
    if (state.incidents.marketing_held && (await unmatchedStops(tx)).length === 0)
      closeIncident(store, state, 'marketing_held')
    // What the last process left is timed from now, and not from when its lease runs out.
    if (isFirst && store.steady) for (const message of await unsettled(tx, { limit: 200 })) watch.notice(message)

    const lost = await claimUnconfirmed(store, tx, state, room, watch)
    const { claims, stalledUntil } = await claimDue(store, tx, hash, state, room - lost.length)
    const times: number[] = []

    // A probe that is under way leaves nothing due, but clears nothing.
    if (stalledUntil === null && !state.hold) closeIncident(store, state, 'backlog')
    if (stalledUntil !== null && stalledUntil > store.now())
      times.push(stalledUntil, await reviewBacklog(store, tx, state))
    // With no send to probe a hold, a look-up does.
    const probes = state.hold !== null && lost.length > 0 && claims.length === 0
    if (state.hold && probes) state.hold.until = now + LEASE

    // Without room, only the end of a job can let anything go.
    if (lost.length + claims.length < room) {
      const [{ unsettled: lookUpAt, ...queued } = { unsettled: null }] = await nextTimes(tx, { after: now })
      times.push(stalledUntil ?? Infinity, Math.max(lookUpAt ?? Infinity, state.hold?.until ?? 0))
      times.push(...Object.values<number | null>(queued).map((at) => at ?? Infinity))
    }
    const tasks = claimTasks(store, tx, state, runningTasks)
    return {
      jobs: [
        ...lost.map((message) => guarded(store, message.id, () => settle(store, message, watch, probes))),
        ...claims.map((claim) =>
          guarded(store, claim.message.id, () => watch.around(claim.message, () => send(store, claim))),
        ),
      ],
      tasks,
      wakeAt: Math.min(nextTaskAt(state, runningTasks), ...times),
    }
  })
}
