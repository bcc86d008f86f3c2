// What a process does for all its stores, besides answering requests.
import { WHOLE_DATABASE } from '../database/format.ts'
import { storesWithWork } from '../database/queue.ts'
import { HOUR, SECOND } from '../domain/time/duration.ts'
import { errorText } from '../engine/store/log.ts'
import type { Host, Store } from '../engine/store/store.ts'
import { sweepFormer } from '../engine/stores/former.ts'
import type { LocalStores } from '../engine/stores/local.ts'
import { afterRestart } from '../engine/upkeep/tasks.ts'
import type { Config } from '../settings/settings.ts'

/** How often a replica looks for what another one saved, or left behind, and checks the clock. */
const POLL = 2 * SECOND
/** Stores that start in one turn. More would take the database's connections from the webhooks. */
const AT_ONCE = 2
/** The rest after a turn, in turns. A busy database makes turns slow, and so gets longer rests. */
const REST = 6

/** Starts the rounds, and gives what ends them. */
export function startRounds(config: Config, host: Host, local: LocalStores, isShared: boolean): () => Promise<void> {
  const { database, now, log } = host
  const underWay = new Set<Promise<void>>()
  let stopped = false

  /** Runs `round` now, and again after each wait that it gives. */
  function repeat(round: () => Promise<number>, afterFault: number): void {
    if (stopped) return
    const running = round()
      .catch(() => afterFault)
      .then((wait) => {
        underWay.delete(running)
        if (wait !== Infinity) host.sleep(wait).then(() => repeat(round, afterFault))
      })
    underWay.add(running)
  }

  const busyIds = async () =>
    (await storesWithWork(database.read(WHOLE_DATABASE), { now: now() }).catch(() => [])).map(({ store }) => store)

  const unstarted = new Set(local.all())

  /** Gives each store its first pass, a few at a time, and first those with messages due. */
  async function startStores(): Promise<number> {
    for (let [busy, lookedAt] = [new Set<string>(), -Infinity]; unstarted.size > 0 && !stopped; ) {
      if (performance.now() - lookedAt > POLL) [busy, lookedAt] = [new Set(await busyIds()), performance.now()]
      const waiting = [...unstarted]
      const turn = new Set([...waiting.filter(({ settings }) => busy.has(settings.id)), ...waiting].slice(0, AT_ONCE))
      const startedAt = performance.now()
      await Promise.all([...turn].map(start))
      await host.sleep(Math.min(POLL, REST * (performance.now() - startedAt)))
    }
    return Infinity
  }

  async function start(store: Store): Promise<void> {
    unstarted.delete(store)
    // If storage fails here, the dispatcher meets and reports the same fault.
    if (local.store(store.settings.id) === store) await afterRestart(store).then(store.wake, store.wake)
  }

  async function takeOver(): Promise<number> {
    const busy = (await busyIds()).flatMap((id) => local.store(id) ?? [])
    for (const store of busy) if (!unstarted.has(store)) store.wake()
    return POLL
  }

  // Timers run on the steady clock, so after a step of the wall clock each would fire at the wrong time.
  let offset = now() - performance.now()
  async function watchClock(): Promise<number> {
    const before = offset
    offset = now() - performance.now()
    if (Math.abs(offset - before) > SECOND) for (const store of local.all()) store.wake()
    return POLL
  }

  async function sweepFormerStores(): Promise<number> {
    let next = now() + 24 * HOUR
    for (const id of await local.former()) {
      const report = (error: unknown) => log('error', 'a sweep failed', { store: id, error: errorText(error) })
      if (!stopped) next = Math.min(next, (await sweepFormer(config, host, id).catch(report)) ?? now() + HOUR)
    }
    return Math.max(SECOND, next - now())
  }

  repeat(startStores, Infinity)
  repeat(watchClock, POLL)
  repeat(sweepFormerStores, HOUR)
  if (isShared) repeat(takeOver, POLL)
  if (isShared) repeat(() => local.refresh().then(() => POLL), POLL)

  return async () => {
    stopped = true
    await Promise.race([Promise.all(underWay), host.sleep(SECOND)])
  }
}
