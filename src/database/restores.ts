// What a restore asks of the database besides rows: whether it may go ahead, and the hash key.
import type { Session } from './database.ts'
import { type NoParameters, query } from './query.ts'

declare module './tables.ts' {
  interface Tables {
    /** How often each buyer has been erased, so that an older backup cannot bring them back. */
    erasures: { store: string; buyer: string; times: number }
  }
}

export const noteErasure = query((db, { buyer }: { buyer: string }, store) =>
  db
    .insertInto('erasures')
    .values({ store, buyer, times: 1 })
    .onConflict((conflict) =>
      conflict.columns(['store', 'buyer']).doUpdateSet((eb) => ({ times: eb('erasures.times', '+', 1) })),
    ),
)

const selectErasure = query((db, { buyer }: { buyer: string }, store) =>
  db.selectFrom('erasures').select('times').where('store', '=', store).where('buyer', '=', buyer),
)

export const wasErased = async (session: Session, buyer: string): Promise<boolean> =>
  (await selectErasure(session, { buyer })).length > 0

const selectUse = query((db, _: NoParameters, store) => {
  const messages = db.selectFrom('messages').select('store').where('store', '=', store).limit(1)
  const choices = db
    .selectFrom('buyers')
    .select('store')
    .where('store', '=', store)
    .where((eb) => eb.or([eb('consent', '!=', 'unknown'), eb('record', 'like', '%"marketing"%')]))
  const unmatched = db.selectFrom('unmatched_replies').select('store').where('store', '=', store)
  // Asked apart, the open and the closed messages each have an index.
  return db.selectNoFrom([
    messages.where('next_at', 'is not', null).as('open'),
    messages.where('next_at', 'is', null).as('closed'),
    choices.limit(1).as('choice'),
    unmatched.limit(1).as('unmatched'),
  ])
})

export const hasMessageOrConsent = async (session: Session): Promise<boolean> =>
  Object.values((await selectUse(session, {}))[0] ?? {}).some((found) => found !== null)

/** Across all stores. */
export const storesWithHashKey = query((db, { hash_key }: { hash_key: string }) =>
  db.selectFrom('stores').select('store').where('hash_key', '=', hash_key),
)

export const setHashKey = query((db, { hash_key }: { hash_key: string }, store) =>
  db.updateTable('stores').set({ hash_key }).where('store', '=', store),
)
