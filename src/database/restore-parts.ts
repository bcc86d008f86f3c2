// A file that is being restored waits here, compressed, until it is known to be whole.
import { sql } from 'kysely'
import { type NoParameters, query } from './query.ts'

interface RestorePart {
  /** The list that it belongs to, and its place there. */
  name: string
  place: string
  data: string
}

declare module './tables.ts' {
  interface Tables {
    restore_parts: { store: string } & RestorePart
  }
}

export const putPart = query((db, part: RestorePart, store) =>
  db
    .insertInto('restore_parts')
    .values({ store, ...part })
    .onConflict((conflict) => conflict.columns(['store', 'name', 'place']).doUpdateSet({ data: part.data })),
)

export const partsAfter = query((db, { name, after, limit }: { name: string; after: string; limit: number }, store) =>
  db
    .selectFrom('restore_parts')
    .select(['place', 'data'])
    .where('store', '=', store)
    .where('name', '=', name)
    .where('place', '>', after)
    .orderBy('place')
    .limit(limit),
)

export const anyPart = query((db, _: NoParameters, store) =>
  db.selectFrom('restore_parts').select('name').where('store', '=', store).limit(1),
)

export const deleteSomeParts = query((db, { limit }: { limit: number }, store) => {
  const some = db.selectFrom('restore_parts').select(['name', 'place']).where('store', '=', store).limit(limit)
  return db
    .deleteFrom('restore_parts')
    .where('store', '=', store)
    .where(sql<boolean>`(name, place) in ${some}`)
    .returning('name')
})
