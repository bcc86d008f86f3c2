import type { Saved } from '../../database/saved.ts'
import type { Config } from '../../settings/settings.ts'
import type { NewEntry } from '../people/audit.ts'
import type { Host, Store } from '../store/store.ts'
import type { Catalog } from './catalog.ts'
import type { Ask } from './questions.ts'
import type { Summary } from './summary.ts'

export const STORE_ID = /^[a-z0-9][\w-]{0,63}$/i

/** What saved secrets are sealed under. */
export interface StorageKey {
  read(): string | null
  /** As `read`, but first makes a key where the runtime has a place for one. */
  ensure(): string | null
  canBeMade: boolean
}

export const fixedKey = (key: string | null): StorageKey => ({ read: () => key, ensure: () => key, canBeMade: false })

/** A store as it is first saved. */
export type NewStore = Pick<Saved, 'secrets' | 'overrides'> & { entry: NewEntry }

/** All the stores of a relay, wherever they run: in this process, or each in an object of its own. */
export interface Stores extends Pick<Host, 'log' | 'now' | 'transport'> {
  /** Its `stores` are those of the file and the variables alone. */
  config: Config
  storageKey: StorageKey
  catalog: Catalog
  /** On Workers, only the store that the request's path names is at hand. */
  store(id: string): Store | undefined
  /** Brings a store at hand in line with what is saved for it, which may start or stop it. */
  reload(id: string): Promise<void>
  /** Asks any store; null if there is none of this id. */
  ask: Ask
  summaries(): Promise<Summary[]>
  /** Saves and starts a store; false if a store of this id has data already. */
  install(id: string, store: NewStore): Promise<boolean>
  /** Stops a store and erases its data; false if it has none. */
  erase(id: string): Promise<boolean>
}

/** Those of the settings in their order, then those that were made at run time. */
export async function storeIds({ config, catalog }: Pick<Stores, 'config' | 'catalog'>): Promise<string[]> {
  const made = (await catalog.list()).filter(({ made }) => made).map(({ store }) => store)
  return [...new Set([...config.stores.keys(), ...made])]
}
