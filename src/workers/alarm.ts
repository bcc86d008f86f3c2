import { MINUTE, SECOND } from '../domain/time/duration.ts'
import { createDispatcher, type Dispatcher } from '../engine/dispatch/dispatcher.ts'
import { createStore, type Host } from '../engine/store/store.ts'
import type { RunningStore } from '../engine/stores/local.ts'
import type { StoreSettings } from '../settings/settings.ts'
import { storageFailed } from './database.ts'

// The free plan gives an invocation 50 subrequests, and a message takes up to three.
// Each alarm is a written row, so a gap of the usual pace is waited out.
const CAPACITY = { atOnce: 6, aRun: 8, lingers: 8 * SECOND }

/** An object's one alarm, and the dispatcher that it runs. */
export function createAlarm(storage: DurableObjectStorage) {
  let dispatcher: Dispatcher | undefined

  /** Brings the alarm forward, or sets again one that is overdue. Setting it counts as a written row. */
  async function wakeBy(at: number): Promise<void> {
    const alarm = (await storage.getAlarm()) ?? Infinity
    if (at < alarm || alarm < Date.now() - MINUTE) await storage.setAlarm(Math.max(Math.min(at, alarm), Date.now()))
  }

  async function wake(): Promise<void> {
    // A run under way takes the new work along, and sets the next alarm as it ends.
    if (dispatcher?.isRunning()) return void dispatcher.run()
    await wakeBy(Date.now()).catch(storageFailed)
  }

  function runStore(settings: StoreSettings, host: Host): RunningStore {
    const store = createStore(settings, host, wake)
    dispatcher = createDispatcher(store, CAPACITY)
    return { store, stop: dispatcher.stop }
  }

  return { wakeBy, wake, runStore, dispatch: async () => dispatcher?.run() ?? Infinity }
}
