import { createCatalog } from './catalog.ts'
import { createLocalStores, type LocalStores, type Place } from './local.ts'
import { type Ask, answer } from './questions.ts'
import type { Stores } from './stores.ts'

/** Every store in this process, on one database, as on Node. */
export function storesTogether(place: Omit<Place, 'configured'>): { stores: Stores; local: LocalStores } {
  const { config, storageKey, host } = place
  const local = createLocalStores({ ...place, configured: [...config.stores.values()] })
  const stores: Stores = {
    config,
    storageKey,
    catalog: createCatalog(host),
    log: host.log,
    now: host.now,
    transport: host.transport,
    store: local.store,
    reload: local.reload,
    summaries: local.summaries,
    install: local.install,
    erase: local.erase,
    ask: (async (id, question, ...details) => {
      // Another replica may have made it a moment ago.
      if (!local.store(id)) await local.reload(id)
      return answer(local.store(id), question, details)
    }) as Ask,
  }
  return { stores, local }
}
