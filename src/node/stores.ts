// The stores of one process, each with a timer that calls its dispatcher.

import { DAY } from '../domain/time/duration.ts'
import { createDispatcher } from '../engine/dispatch/dispatcher.ts'
import { createStore, type Host } from '../engine/store/store.ts'
import type { RunningStore } from '../engine/stores/local.ts'
import type { StoreSettings } from '../settings/settings.ts'

const CAPACITY = { atOnce: 64, aRun: Infinity }

export function runStore(settings: StoreSettings, host: Host): RunningStore {
  let timer: NodeJS.Timeout | undefined

  async function wake(): Promise<void> {
    const joins = dispatcher.isRunning()
    const run = dispatcher.run()
    if (joins) return
    run.then((wakeAt) => {
      clearTimeout(timer)
      // A timer cannot wait for more than 24 days.
      if (wakeAt !== Infinity) timer = setTimeout(wake, Math.min(Math.max(0, wakeAt - host.now()), DAY))
    })
  }

  const store = createStore(settings, host, wake)
  const dispatcher = createDispatcher(store, CAPACITY)
  return { store, stop: () => dispatcher.stop().finally(() => clearTimeout(timer)) }
}
