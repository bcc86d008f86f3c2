// Across all stores, one query for each figure of their list.
import { sql } from 'kysely'
import { type NoParameters, query } from './query.ts'

export const allStates = query((db, _: NoParameters) => db.selectFrom('stores').select(['store', 'state']))

export const allBacklogs = query((db, { now }: { now: number }) =>
  db
    .selectFrom('messages')
    .select((eb) => ['store' as const, eb.fn.countAll<number>().as('count')])
    .where('status', '=', 'queued')
    .where('next_at', 'is not', null)
    .where('next_at', '<=', now)
    .groupBy('store'),
)

export const recoveredByMonth = query((db, { since }: { since: string }) => {
  const month = sql<string>`substr(day, 1, 7)`
  return db
    .selectFrom('counts')
    .select(['store', month.as('month'), sql<number>`cast(sum(recovered_cents) as bigint)`.as('cents')])
    .where('day', '>=', since)
    .groupBy(['store', month])
})
