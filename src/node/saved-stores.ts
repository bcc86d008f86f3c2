import { existsSync } from 'node:fs'
import { readFormat, WHOLE_DATABASE } from '../database/format.ts'
import { allSaved } from '../database/saved.ts'
import { createCatalog } from '../engine/stores/catalog.ts'
import { settingsOf } from '../engine/stores/sealed.ts'
import type { Config, StoreSettings } from '../settings/settings.ts'
import { connectDatabase, sqlitePath } from './open-database.ts'
import { storageKeyOf } from './storage-key.ts'

const FIRST_FORMAT_WITH_STORES = 2

export interface SavedStores {
  stores: StoreSettings[]
  /** The ids of those whose secrets cannot be opened. */
  lostKey: string[]
  address: string | null
}

export const NO_SAVED_STORES: SavedStores = { stores: [], lostKey: [], address: null }

/** The stores for which something was saved, as a running relay has them. It neither creates nor migrates a database. */
export async function readSavedStores(config: Config): Promise<SavedStores> {
  const url = config.databaseUrl
  if (url.startsWith('file:') && !existsSync(sqlitePath(url))) return NO_SAVED_STORES
  const database = await connectDatabase(url)
  try {
    const whole = database.read(WHOLE_DATABASE)
    if ((await readFormat(whole)) < FIRST_FORMAT_WITH_STORES) return NO_SAVED_STORES
    const key = storageKeyOf(config).read()
    const found = (await allSaved(whole, {}))
      .filter(({ store, made_at }) => made_at !== null || config.stores.has(store))
      .map((saved) => settingsOf(config, key, saved.store, saved))
    return {
      stores: found.map(({ settings }) => settings),
      lostKey: found.filter(({ isKeyLost }) => isKeyLost).map(({ settings }) => settings.id),
      address: await createCatalog({ database, now: Date.now }).address(),
    }
  } finally {
    await database.close()
  }
}
