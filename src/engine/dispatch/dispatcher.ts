import type { TaskName } from '../../database/stores.ts'
import { backoff } from '../../domain/time/backoff.ts'
import { SECOND } from '../../domain/time/duration.ts'
import { errorText } from '../store/log.ts'
import type { Store } from '../store/store.ts'
import { runTask } from '../upkeep/tasks.ts'
import { pass } from './pass.ts'
import { createStopwatch } from './stopwatch.ts'

export interface Capacity {
  /** Sends and look-ups under way at once. */
  atOnce: number
  /** How many of them one run starts before it asks to be woken again. */
  aRun: number
  /** A wait up to this long is spent inside the run, where being woken has a cost. */
  lingers?: number
}

export interface Dispatcher {
  /** Does what is due, and tells when to wake: Infinity for never. It never throws; a second call joins the first. */
  run(): Promise<number>
  isRunning(): boolean
  /** Starts nothing more, and resolves when the sends under way are stored. */
  stop(): Promise<void>
}

export function createDispatcher(store: Store, { atOnce, aRun, lingers = 0 }: Capacity): Dispatcher {
  const jobs = new Set<Promise<unknown>>()
  const tasks = new Set<TaskName>()
  let current: Promise<number> | null = null
  let passing: Promise<unknown> = Promise.resolve()
  let [poked, stopped, failures, isFirst] = [false, false, 0, true]
  const watch = createStopwatch(store)
  let interrupt = () => {}

  function poke(): void {
    poked = true
    interrupt()
  }

  function report(error: unknown): void {
    if (!stopped) store.log('error', 'the dispatcher met a fault and will try again', { error: errorText(error) })
  }

  function start<Key>(set: Set<Key>, key: Key, work: Promise<unknown>): void {
    set.add(key)
    work.catch(report).finally(() => {
      set.delete(key)
      poke()
    })
  }

  async function passOnce(room: number): Promise<{ wakeAt: number; started: number; onlySends: boolean }> {
    try {
      const hash = await store.hasher()
      const found = await store.write((tx) => pass(store, tx, { hash, room, runningTasks: tasks, watch, isFirst }))
      failures = 0
      isFirst = false
      for (const work of found.jobs.map((job) => job())) start(jobs, work, work)
      for (const name of found.tasks) start(tasks, name, runTask(store, name))
      return { wakeAt: found.wakeAt, started: found.jobs.length, onlySends: found.tasks.length === 0 }
    } catch (error) {
      report(error)
      return {
        wakeAt: store.now() + Math.min(backoff(++failures, store.random), 10 * SECOND),
        started: 0,
        onlySends: false,
      }
    }
  }

  async function loop(): Promise<number> {
    try {
      for (let [left, mayLinger] = [aRun, lingers > 0]; !stopped; ) {
        poked = false
        const once = passOnce(Math.min(left, atOnce - jobs.size))
        passing = once
        const { wakeAt, started, onlySends } = await once
        // A task's requests are not counted in `aRun`, so no run may go on to a second round of them.
        mayLinger &&= onlySends
        left -= started
        if (left <= 0) return store.now()
        if (poked) continue
        if (jobs.size + tasks.size === 0 && !(mayLinger && wakeAt - store.now() <= lingers)) return wakeAt
        await new Promise<void>((resolve) => {
          interrupt = resolve
          store.sleep(Math.min(Math.max(0, wakeAt - store.now()), SECOND)).then(resolve)
        })
      }
      return Infinity
    } finally {
      current = null
    }
  }

  return {
    run() {
      poke()
      if (stopped) return Promise.resolve(Infinity)
      current ??= loop()
      return current
    },
    isRunning: () => current !== null,
    async stop() {
      stopped = true
      interrupt()
      await passing
      await Promise.allSettled(jobs)
    },
  }
}
