// What was saved for a store while the relay ran: its secrets, its overrides and their earlier versions.
import type { Session } from './database.ts'
import { type NoParameters, query } from './query.ts'

export interface Saved {
  /** Null for a store of the settings file or the variables. */
  made_at: number | null
  /** Sealed JSON. */
  secrets: string | null
  /** JSON. */
  overrides: string
  /** Of the overrides. */
  version: number
  /** Rises with every change, which is how a replica notices one. */
  revision: number
}

interface VersionRow {
  version: number
  who: string
  at: number
  overrides: string
}

declare module './tables.ts' {
  interface Tables {
    saved_stores: { store: string } & Saved
    settings_versions: { store: string } & VersionRow
  }
}

export const NOTHING_SAVED: Saved = { made_at: null, secrets: null, overrides: '{}', version: 0, revision: 0 }
const COLUMNS = ['made_at', 'secrets', 'overrides', 'version', 'revision'] as const

const select = query((db, _: NoParameters, store) =>
  db.selectFrom('saved_stores').select(COLUMNS).where('store', '=', store),
)

const upsert = query((db, saved: Saved, store) =>
  db
    .insertInto('saved_stores')
    .values({ store, ...saved })
    .onConflict((conflict) => conflict.column('store').doUpdateSet(saved)),
)

export const loadSaved = async (session: Session): Promise<Saved> => (await select(session, {}))[0] ?? NOTHING_SAVED

export async function changeSaved(tx: Session, change: Partial<Saved>): Promise<void> {
  const saved = await loadSaved(tx)
  await upsert(tx, { ...saved, ...change, revision: saved.revision + 1 })
}

export const deleteSaved = query((db, _: NoParameters, store) =>
  db.deleteFrom('saved_stores').where('store', '=', store),
)

/** Across all stores. */
export const allSaved = query((db, _: NoParameters) => db.selectFrom('saved_stores').select(['store', ...COLUMNS]))

/** Across all stores, without the weight of their rows. */
export const allRevisions = query((db, _: NoParameters) =>
  db.selectFrom('saved_stores').select(['store', 'made_at', 'revision']),
)

/** Across all stores: those that have left any data here. */
export const storesWithData = query((db, _: NoParameters) =>
  db.selectFrom('stores').select('store').union(db.selectFrom('saved_stores').select('store')),
)

export const insertVersion = query((db, row: VersionRow, store) =>
  db.insertInto('settings_versions').values({ store, ...row }),
)

export const deleteVersions = query((db, { upTo }: { upTo: number }, store) =>
  db.deleteFrom('settings_versions').where('store', '=', store).where('version', '<=', upTo),
)

export const selectVersions = query((db, _: NoParameters, store) =>
  db
    .selectFrom('settings_versions')
    .select(['version', 'who', 'at', 'overrides'])
    .where('store', '=', store)
    .orderBy('version', 'desc'),
)

export const hasData = query((db, _: NoParameters, store) =>
  db
    .selectFrom('stores')
    .select('store')
    .where('store', '=', store)
    .union(db.selectFrom('saved_stores').select('store').where('store', '=', store)),
)
