// The stores that run on one database, kept in line with what is saved there: all of them on Node, one in an object.
import { WHOLE_DATABASE } from '../../database/format.ts'
import * as rows from '../../database/saved.ts'
import { ensureHashKey, loadState } from '../../database/stores.ts'
import { allStates } from '../../database/summaries.ts'
import type { Config, StoreSettings } from '../../settings/settings.ts'
import { appendAudit } from '../people/audit.ts'
import { closeIncident, openIncident } from '../store/incidents.ts'
import type { Host, Store } from '../store/store.ts'
import { afterRestart } from '../upkeep/tasks.ts'
import { addVersion } from './overrides.ts'
import { eraseRows } from './remove.ts'
import { settingsOf } from './sealed.ts'
import type { NewStore, StorageKey } from './stores.ts'
import { summarise } from './summary.ts'

export interface RunningStore {
  store: Store
  /** Resolves when the sends under way are stored. */
  stop(): Promise<void>
}

export interface Place {
  config: Config
  host: Host
  storageKey: StorageKey
  /** The stores of the settings that run here. */
  configured: StoreSettings[]
  /** Sets up a store, which does nothing until it is woken. */
  run(settings: StoreSettings): RunningStore
}

export type LocalStores = ReturnType<typeof createLocalStores>
type Stamp = Pick<rows.Saved, 'made_at' | 'revision'>

async function noteKey(store: Store, isLost: boolean): Promise<void> {
  if (isLost === Boolean((await loadState(store.read)).incidents.secrets_lost)) return
  await store.change((state) => (isLost ? openIncident : closeIncident)(store, state, 'secrets_lost'))
}

export function createLocalStores({ config, host, storageKey, configured, run }: Place) {
  const { database } = host
  const whole = database.read(WHOLE_DATABASE)
  const running = new Map<string, RunningStore & Stamp>(
    configured.map((settings) => [settings.id, { ...run(settings), made_at: null, revision: 0 }]),
  )

  // One change of a store at a time, or an older row could be applied after a newer one.
  const turns = new Map<string, Promise<unknown>>()
  function inTurn<Result>(id: string, task: () => Promise<Result>): Promise<Result> {
    const result = Promise.resolve(turns.get(id)).then(task)
    const turn: Promise<unknown> = result.catch(() => {}).then(() => turns.get(id) === turn && turns.delete(id))
    turns.set(id, turn)
    return result
  }

  async function stop(id: string): Promise<void> {
    const stopping = running.get(id)
    running.delete(id)
    await stopping?.stop()
  }

  /** Starts the store or replaces its settings, and tells whether its key is lost. */
  function apply(id: string, saved: rows.Saved): boolean {
    const { settings, isKeyLost } = settingsOf(config, storageKey.read(), id, saved)
    const known = running.get(id)
    known?.store.reconfigure(settings)
    running.set(id, { ...(known ?? run(settings)), made_at: saved.made_at, revision: saved.revision })
    return isKeyLost
  }

  async function follow(id: string): Promise<void> {
    const [saved, known] = [await rows.loadSaved(database.read(id)), running.get(id)]
    if (known?.made_at === saved.made_at && known.revision === saved.revision) return
    const isMadeHere = !config.stores.has(id)
    if (known && isMadeHere && known.made_at !== saved.made_at) {
      await stop(id)
      // Another replica erased it, and this one may have written since.
      if (saved.made_at === null) await eraseRows(host, id)
    }
    if (isMadeHere ? saved.made_at === null : !known) return
    const isKeyLost = apply(id, saved)
    const store = running.get(id)?.store
    // What waited on the old token, key or text is tried at once.
    if (store) await Promise.all([noteKey(store, isKeyLost), afterRestart(store)]).finally(store.wake)
  }

  const reload = (id: string) => inTurn(id, () => follow(id))
  const idsWithData = async () => (await rows.storesWithData(whole, {})).map(({ store }) => store)
  const all = () => [...running.values()].map(({ store }) => store)

  return {
    store: (id: string) => running.get(id)?.store,
    all,
    reload,
    summaries: () =>
      summarise(
        whole,
        config,
        all().map(({ settings }) => settings),
        host.now(),
      ),
    stop: () => Promise.all([...running.values()].map((one) => one.stop())),

    /** At a start: reads what is saved for every store in two queries, and wakes none. */
    async load(): Promise<void> {
      const [saved, states] = await Promise.all([rows.allSaved(whole, {}), allStates(whole, {})])
      const wereLost = new Set(
        states.filter(({ state }) => state.includes('"secrets_lost":')).map(({ store }) => store),
      )
      for (const { store: id, ...row } of saved) {
        if (row.made_at === null && !running.has(id)) continue
        const [isKeyLost, store] = [apply(id, row), running.get(id)?.store]
        if (store && (isKeyLost || wereLost.has(id))) await noteKey(store, isKeyLost)
      }
    },

    /** Catches up with what other replicas have saved or erased. */
    async refresh(): Promise<void> {
      const stamps = new Map((await rows.allRevisions(whole, {})).map((row) => [row.store, row]))
      for (const id of new Set([...stamps.keys(), ...running.keys()])) {
        const [known, { made_at, revision }] = [running.get(id), stamps.get(id) ?? rows.NOTHING_SAVED]
        if (known ? known.made_at !== made_at || known.revision !== revision : made_at !== null) await reload(id)
      }
    },

    /** The stores that have data here, but were taken out of the settings. */
    former: async () => (await idsWithData()).filter((id) => !running.has(id) && id !== WHOLE_DATABASE),

    install: (id: string, { secrets, overrides, entry }: NewStore) =>
      inTurn(id, async () => {
        const isNew = await database.write(id, async (tx) => {
          if ((await rows.hasData(tx, {})).length > 0) return false
          await ensureHashKey(tx)
          await rows.changeSaved(tx, { made_at: entry.at, secrets })
          await addVersion(tx, { version: 1, who: entry.who, at: entry.at, overrides })
          await appendAudit(tx, entry)
          return true
        })
        await follow(id)
        return isNew
      }),

    erase: (id: string) =>
      inTurn(id, async () => {
        if ((await rows.hasData(database.read(id), {})).length === 0) return false
        await stop(id)
        await database.write(id, (tx) => rows.deleteSaved(tx, {}))
        await eraseRows(host, id)
        return true
      }),
  }
}
