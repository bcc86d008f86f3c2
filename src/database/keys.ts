// People's keys. The first admin key is kept under the whole database's name.
import type { Role } from '../domain/roles.ts'
import { type NoParameters, query } from './query.ts'

export interface Key {
  id: string
  name: string
  role: Role
  created_at: number
  expires_at: number | null
}

declare module './tables.ts' {
  interface Tables {
    keys: { store: string; digest: string } & Key
  }
}

export const insertKey = query((db, row: Key & { digest: string }, store) =>
  db.insertInto('keys').values({ store, ...row }),
)

/** The keys that still work: all of them, or the one with this digest. */
export const liveKeys = query((db, { now, digest }: { now: number; digest?: string }, store) =>
  db
    .selectFrom('keys')
    .select(['id', 'name', 'role', 'created_at', 'expires_at'])
    .where('store', '=', store)
    .$if(digest !== undefined, (select) => select.where('digest', '=', digest ?? ''))
    .where((eb) => eb.or([eb('expires_at', 'is', null), eb('expires_at', '>', now)]))
    .orderBy('created_at')
    .orderBy('name'),
)

export const deleteKey = query((db, { id }: { id: string }, store) =>
  db.deleteFrom('keys').where('store', '=', store).where('id', '=', id).returning('name'),
)

export const deleteExpiredKeys = query((db, { now }: { now: number }, store) =>
  db.deleteFrom('keys').where('store', '=', store).where('expires_at', '<=', now),
)

export const deleteAllKeys = query((db, _: NoParameters, store) =>
  db.deleteFrom('keys').where('store', '=', store).returning('name'),
)

/** Across all stores. */
export const anyKey = query((db, _: NoParameters) => db.selectFrom('keys').select('id').limit(1))
