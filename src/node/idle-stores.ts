import { setImmediate } from 'node:timers/promises'
import { createStore, type Host } from '../engine/store/store.ts'
import type { Stores } from '../engine/stores/stores.ts'
import { storesTogether } from '../engine/stores/together.ts'
import type { Config, StoreSettings } from '../settings/settings.ts'
import { openDatabase } from './open-database.ts'
import { storageKeyOf } from './storage-key.ts'

/** The stores on their database, for a command while no relay runs. Nothing is sent, and no service is called. */
export async function withIdleStores<Result>(
  config: Config,
  use: (stores: Stores) => Promise<Result>,
): Promise<Result> {
  const database = await openDatabase(config.databaseUrl)
  const host: Host = {
    database,
    transport: async () => ({ status: 'refused', text: 'no relay is running' }),
    log: () => {},
    now: Date.now,
    random: Math.random,
    sleep: () => setImmediate(),
  }
  const idle = async () => {}
  const run = (settings: StoreSettings) => ({ store: createStore(settings, host, idle), stop: idle })
  try {
    const { stores, local } = storesTogether({ config, host, storageKey: storageKeyOf(config), run })
    await local.load()
    return await use(stores)
  } finally {
    await database.close()
  }
}
