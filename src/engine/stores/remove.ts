import { deleteRows, type StoreTable, storeTables } from '../../database/erase-store.ts'
import { loadSaved } from '../../database/saved.ts'
import type { Host } from '../store/store.ts'
import { type Refused, refusal } from './refusal.ts'
import type { Stores } from './stores.ts'

// Small, so that other stores' webhooks get their turn between two transactions.
const ROWS_A_COMMIT = 1000

/** Erases a store that was made at run time, or what is left of one that was taken out of the settings. */
export async function removeStore(relay: Stores, id: string): Promise<{ id: string } | Refused> {
  if (relay.config.stores.has(id)) return refusal('not_made')
  const isListed = (await relay.catalog.list()).some(({ store }) => store === id)
  const hadData = await relay.erase(id)
  await relay.catalog.remove(id)
  return hadData || isListed ? { id } : refusal('no_store')
}

/**
 * Erases the rest of a store whose saved row is gone, and stops if another replica makes one of that id meanwhile.
 * If it is cut short, what is left counts as a store that was taken out of the settings, and is warned of.
 */
export async function eraseRows({ database, sleep }: Host, id: string): Promise<void> {
  const erase = (table: StoreTable) =>
    database.write(id, async (tx) =>
      (await loadSaved(tx)).made_at === null ? deleteRows(tx, table, ROWS_A_COMMIT) : 0,
    )
  const tables = await storeTables(database.read(id))
  for (const table of tables.toSorted((a, b) => Number(a.name === 'stores') - Number(b.name === 'stores'))) {
    while ((await erase(table)) === ROWS_A_COMMIT) await sleep(0)
  }
  await database.scrub?.()
}
