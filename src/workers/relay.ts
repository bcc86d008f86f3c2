// The relay as one object sees it: its own store is at hand, the front keeps the catalog, and the rest are asked.
import { WORKERS_LIMITS } from '../domain/lists/limits.ts'
import type { Catalog } from '../engine/stores/catalog.ts'
import type { LocalStores } from '../engine/stores/local.ts'
import type { Ask } from '../engine/stores/questions.ts'
import { fixedKey, STORE_ID, storeIds } from '../engine/stores/stores.ts'
import { blankSummary } from '../engine/stores/summary.ts'
import { fetchTransport } from '../services/http/fetch-transport.ts'
import type { Config } from '../settings/settings.ts'
import type { Relay } from '../web/http/relay.ts'
import { storageFailed } from './database.ts'
import { FRONT, log } from './env.ts'
import type { StoreObject } from './store-object.ts'

/** /health is open to anyone, so it does not wake a thousand objects. */
const STORES_CHECKED = 10

export interface Here {
  config: Config
  local: LocalStores
  /** The object of that name: this one itself, or a stub. */
  reach(name: string): StoreObject
  stayAwake(ms: number): void
}

export function relayOf({ config, local, reach, stayAwake }: Here): Relay {
  const catalog = new Proxy({} as Catalog, {
    get:
      (_, method: keyof Catalog) =>
      (...details: unknown[]) =>
        reach(FRONT).useCatalog(method, details).catch(storageFailed),
  })
  const ids = () => storeIds({ config, catalog })
  const summaryOf = (id: string) =>
    reach(id)
      .summaries()
      .catch(() => [{ ...blankSummary(config, id), unreachable: true as const }])

  return {
    config,
    catalog,
    storageKey: fixedKey(config.storageKey),
    store: local.store,
    reload: async (id) => local.store(id) && local.reload(id),
    ask: (async (id, question, ...details) =>
      STORE_ID.test(id) ? reach(id).ask(id, question, details).catch(storageFailed) : null) as Ask,
    summaries: async () => (await Promise.all((await ids()).map(summaryOf))).flat(),
    install: (id, store) => reach(id).install(id, store).catch(storageFailed),
    erase: async (id) => STORE_ID.test(id) && reach(id).erase(id).catch(storageFailed),
    async checkStorage() {
      const checked = [FRONT, ...(await ids()).slice(0, STORES_CHECKED)]
      await Promise.all(checked.map((name) => reach(name).check())).catch(storageFailed)
    },
    // A store's object leaves the parsing to the front, and goes on answering its webhooks.
    readContacts: (source, country) => reach(FRONT).readContacts(source, country),
    contactLimits: WORKERS_LIMITS,
    clientOf: (c) => c.req.header('cf-connecting-ip') ?? '',
    stayAwake,
    transport: fetchTransport,
    log,
    now: Date.now,
  }
}
