// A store's overrides of the settings file, as they are kept. They are checked before they come here.
import type { Session } from '../../database/database.ts'
import { changeSaved, deleteVersions, insertVersion, loadSaved, selectVersions } from '../../database/saved.ts'
import type { Fields } from '../../domain/loose.ts'
import type { Store } from '../store/store.ts'
import type { Stores } from './stores.ts'

const VERSIONS_KEPT = 100

export async function readOverrides(store: Store): Promise<{ overrides: Fields; version: number }> {
  const { overrides, version } = await loadSaved(store.read)
  return { overrides: JSON.parse(overrides) as Fields, version }
}

/** Newest first. */
export const listVersions = async (store: Store) =>
  (await selectVersions(store.read, {})).map((row) => ({ ...row, overrides: JSON.parse(row.overrides) as Fields }))

export async function addVersion(tx: Session, row: { version: number; who: string; at: number; overrides: string }) {
  await changeSaved(tx, { overrides: row.overrides, version: row.version })
  await insertVersion(tx, row)
  await deleteVersions(tx, { upTo: row.version - VERSIONS_KEPT })
}

/** Replaces the overrides, unless `ifVersion` is no longer the latest. They are in force here when it resolves. */
export async function saveOverrides(
  relay: Pick<Stores, 'reload'>,
  store: Store,
  overrides: Fields,
  { who, ifVersion }: { who: string; ifVersion?: number },
): Promise<{ version: number } | { stale: true }> {
  const result = await store.write(async (tx) => {
    const latest = (await loadSaved(tx)).version
    if (ifVersion !== undefined && ifVersion !== latest) return { stale: true as const }
    await addVersion(tx, { version: latest + 1, who, at: store.now(), overrides: JSON.stringify(overrides) })
    return { version: latest + 1 }
  })
  await relay.reload(store.settings.id)
  return result
}
