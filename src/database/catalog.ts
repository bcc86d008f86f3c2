// The rows that belong to the relay as a whole. Their `store` is a value, and not the session's.
import { type NoParameters, query } from './query.ts'

declare module './tables.ts' {
  interface Tables {
    /** The ids that are taken. `made` is 0 for a store that is, or once was, in the settings. */
    catalog: { store: string; made: 0 | 1 }
    /** Keyed hashes of the saved secrets that no two stores may share. */
    fingerprints: { fingerprint: string; store: string }
    /** Sessions and one-time links, by the hash of what their holder has. */
    tickets: { id: string; value: string; expires_at: number }
  }
}

export const selectCatalog = query((db, _: NoParameters) => db.selectFrom('catalog').selectAll().orderBy('store'))

export const insertIntoCatalog = query((db, { id, made }: { id: string; made: 0 | 1 }) =>
  db
    .insertInto('catalog')
    .values({ store: id, made })
    .onConflict((conflict) => conflict.doNothing())
    .returning('store'),
)

export const deleteFromCatalog = query((db, { id }: { id: string }) => db.deleteFrom('catalog').where('store', '=', id))

export const selectFingerprint = query((db, { fingerprint }: { fingerprint: string }) =>
  db.selectFrom('fingerprints').select('store').where('fingerprint', '=', fingerprint),
)

export const insertFingerprint = query((db, { id, fingerprint }: { id: string; fingerprint: string }) =>
  db.insertInto('fingerprints').values({ store: id, fingerprint }),
)

export const deleteFingerprints = query((db, { id }: { id: string }) =>
  db.deleteFrom('fingerprints').where('store', '=', id),
)

export const insertTicket = query((db, row: { id: string; value: string; expires_at: number }) =>
  db.insertInto('tickets').values(row),
)

export const selectTicket = query((db, { id, now }: { id: string; now: number }) =>
  db.selectFrom('tickets').select('value').where('id', '=', id).where('expires_at', '>', now),
)

export const deleteTicket = query((db, { id }: { id: string }) => db.deleteFrom('tickets').where('id', '=', id))

export const deleteOldTickets = query((db, { now }: { now: number }) =>
  db.deleteFrom('tickets').where('expires_at', '<=', now),
)
