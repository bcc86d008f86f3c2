// Counts by day, kept as things happen, so that no page has to count a million messages.
import { sql } from 'kysely'
import { type NoParameters, query } from './query.ts'
import { COUNTERS, type Tally } from './tables.ts'

export const ZERO_TALLY = Object.fromEntries(COUNTERS.map((name) => [name, 0])) as Tally

export const addToTally = query((db, { day, ...gains }: Partial<Tally> & { day: string }, store) => {
  const sum = (name: string) => sql<number>`${sql.ref(`tallies.${name}`)} + ${sql.ref(`excluded.${name}`)}`
  return db
    .insertInto('tallies')
    .values({ store, day, ...ZERO_TALLY, ...gains })
    .onConflict((conflict) =>
      conflict
        .columns(['store', 'day'])
        .doUpdateSet(Object.fromEntries(Object.keys(gains).map((name) => [name, sum(name)]))),
    )
})

export const talliesByDay = query((db, _: NoParameters, store) =>
  db
    .selectFrom('tallies')
    .select(['day', ...COUNTERS])
    .where('store', '=', store),
)
