// One transaction that decides what to do now. The work itself happens outside it.
import { type Session, StorageError } from '../../database/database.ts'
import { nextTimes } from '../../database/queue.ts'
import { changeState, type TaskName } from '../../database/stores.ts'
import { closeIncident } from '../store/incidents.ts'
import type { Store } from '../store/store.ts'
import { claimTasks, nextTaskAt } from '../upkeep/tasks.ts'
import { reviewBacklog } from './backlog.ts'
import { claimDue, giveUp } from './claim.ts'
import { send } from './send.ts'
import { claimUnconfirmed, settle } from './unconfirmed.ts'

export interface Pass {
  jobs: (() => Promise<void>)[]
  chores: TaskName[]
  /** When to pass again, unless a job ends first. Infinity when there is nothing to wait for. */
  wakeAt: number
  reviewNotBefore: number
}

const guarded = (store: Store, id: number, job: () => Promise<void>) => () =>
  job().catch((error: unknown) => {
    if (error instanceof StorageError) throw error
    return store.write((tx) => giveUp(store, tx, id, error))
  })

export function pass(
  store: Store,
  tx: Session,
  room: number,
  running: Set<TaskName>,
  reviewNotBefore: number,
): Promise<Pass> {
  return changeState(tx, async (state) => {
    const now = store.now()
    const doubts = await claimUnconfirmed(store, tx, room)
    const { claims, stalledUntil } = await claimDue(store, tx, state, room - doubts.length)
    const times: number[] = []

    // A probe that is under way leaves nothing due, but clears nothing.
    if (stalledUntil === null && !state.hold) closeIncident(store, state, 'backlog')
    if (stalledUntil !== null && stalledUntil > store.now()) {
      const review =
        now >= reviewNotBefore ? await reviewBacklog(store, tx, state) : { notBefore: reviewNotBefore, wantedAt: 0 }
      reviewNotBefore = review.notBefore
      times.push(stalledUntil, Math.max(review.notBefore, review.wantedAt))
    }

    const hasRoom = doubts.length + claims.length < room
    // Without room, only the end of a job can let anything go.
    if (hasRoom) {
      const [next] = await nextTimes(tx, { after: now })
      times.push(stalledUntil ?? Infinity, ...Object.values(next ?? {}).map((at) => at ?? Infinity))
    }
    const chores = claimTasks(store, state, running)
    return {
      jobs: [
        ...doubts.map((message) => guarded(store, message.id, () => settle(store, message))),
        ...claims.map((claim) => guarded(store, claim.message.id, () => send(store, claim))),
      ],
      chores,
      wakeAt: Math.min(nextTaskAt(state, running), ...times),
      reviewNotBefore,
    }
  })
}
