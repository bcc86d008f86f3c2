// The orders that were paid after a reminder, and the buyers whom the holdout compares.
import { sql } from 'kysely'
import type { Kind } from '../domain/messages/kinds.ts'
import { query } from './query.ts'

export interface Recovery {
  /** When the relay heard of the payment, which is the day on which it counts. */
  at: number
  purchase: string
  /** The last reminder before it. */
  kind: Kind
  cents: number
}

export interface Participant {
  buyer: string
  kind: Kind
  comparison: number
  held_out: 0 | 1
  due_at: number
  /** Null until the buyer has paid in time. */
  paid_cents: number | null
}

declare module './tables.ts' {
  interface Tables {
    recoveries: Recovery & { store: string }
    participants: Participant & { store: string }
  }
}

export const insertRecovery = query((db, recovery: Recovery, store) =>
  db
    .insertInto('recoveries')
    .values({ store, ...recovery })
    .onConflict((conflict) => conflict.doNothing()),
)

const whole = (sum: string) => sql<number>`cast(coalesce(${sql.raw(sum)}, 0) as bigint)`

export const recoveriesByKind = query((db, { since }: { since: number }, store) =>
  db
    .selectFrom('recoveries')
    .select(['kind', whole('count(*)').as('orders'), whole('sum(cents)').as('cents')])
    .where('store', '=', store)
    .where('at', '>=', since)
    .groupBy('kind'),
)

/** Newest first. */
export const recoveriesBefore = query(
  (db, page: { since: number; at: number; purchase: string; kind?: Kind; limit: number }, store) =>
    db
      .selectFrom('recoveries')
      .select(['at', 'purchase', 'kind', 'cents'])
      .where((eb) => eb.and(page.kind ? { store, kind: page.kind } : { store }))
      .where('at', '>=', page.since)
      .where((eb) => eb(eb.refTuple('at', 'purchase'), '<', eb.tuple(page.at, page.purchase)))
      .orderBy('at', 'desc')
      .orderBy('purchase', 'desc')
      .limit(page.limit),
)

/** A buyer who is in this comparison already stays as they were. */
export const enrol = query((db, { buyer, kind, ...place }: Participant, store) =>
  db
    .insertInto('participants')
    .values({ store, buyer, kind, ...place })
    .onConflict((conflict) =>
      conflict
        .columns(['store', 'buyer', 'kind'])
        .doUpdateSet(place)
        .where('participants.comparison', '!=', place.comparison),
    ),
)

/** Notes a buyer's first payment on the reminders that fell due between two times. */
export const notePaid = query((db, paid: { buyer: string; cents: number; from: number; to: number }, store) =>
  db
    .updateTable('participants')
    .set({ paid_cents: paid.cents })
    .where('store', '=', store)
    .where('buyer', '=', paid.buyer)
    .where('paid_cents', 'is', null)
    .where('due_at', '>=', paid.from)
    .where('due_at', '<', paid.to),
)

/** Each group's buyers whose reminder fell due by a time, and how many others are still being waited for. */
export const countGroups = query((db, { comparison, dueBy }: { comparison: number; dueBy: number }, store) =>
  db
    .selectFrom('participants')
    .select([
      'kind',
      'held_out',
      sql<number>`case when due_at <= ${dueBy} then 1 else 0 end`.as('ripe'),
      whole('count(*)').as('buyers'),
      whole('count(paid_cents)').as('paid'),
      whole('sum(paid_cents)').as('cents'),
    ])
    .where('store', '=', store)
    .where('comparison', '=', comparison)
    .groupBy(['kind', 'held_out', 'ripe']),
)

export const groupsOfBuyer = query((db, { buyer }: { buyer: string }, store) =>
  db.selectFrom('participants').select(['kind', 'held_out']).where('store', '=', store).where('buyer', '=', buyer),
)

export const deleteParticipant = query((db, { buyer }: { buyer: string }, store) =>
  db.deleteFrom('participants').where('store', '=', store).where('buyer', '=', buyer),
)
