// Counts by day, kept as things happen, so that no page has to count a million messages.
import { sql } from 'kysely'
import { type NoParameters, query } from './query.ts'
import { COUNTERS, type Counts } from './tables.ts'

export const NO_COUNTS = Object.fromEntries(COUNTERS.map((name) => [name, 0])) as Counts

export const addToCounts = query((db, { day, ...gains }: Partial<Counts> & { day: string; open?: number }, store) => {
  const sum = (name: string) => sql<number>`${sql.ref(`counts.${name}`)} + ${sql.ref(`excluded.${name}`)}`
  return db
    .insertInto('counts')
    .values({ store, day, ...NO_COUNTS, ...gains })
    .onConflict((conflict) =>
      conflict
        .columns(['store', 'day'])
        .doUpdateSet(Object.fromEntries(Object.keys(gains).map((name) => [name, sum(name)]))),
    )
})

export type DayCounts = Counts & { day: string; open: number }

/** What is stored. `readCounts` gives the whole. */
export const countsByDay = query((db, _: NoParameters, store) =>
  db
    .selectFrom('counts')
    .select(['day', 'open', ...COUNTERS])
    .where('store', '=', store),
)
