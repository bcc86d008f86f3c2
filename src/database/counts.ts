// Counts by day, kept as things happen, so that no page has to count a million messages.
import { sql } from 'kysely'
import { type NoParameters, query } from './query.ts'
import { COUNTERS, type Counts, type Message } from './tables.ts'

type Outcome = Exclude<Message['status'], 'queued' | 'sending'>

export const NO_COUNTS = Object.fromEntries(COUNTERS.map((name) => [name, 0])) as Counts

/** What a message counts in: nothing, until it has an outcome. */
export function countersOf({ status, next_at }: Pick<Message, 'status' | 'next_at'>): Outcome[] {
  if (next_at !== null || status === 'queued' || status === 'sending') return []
  if (status === 'read') return ['sent', 'delivered', 'read']
  return status === 'delivered' ? ['sent', 'delivered'] : [status]
}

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
