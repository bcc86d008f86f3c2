// A store's open messages. Every query here names a status, so that it runs on the `messages_open` index.
import type { Kysely } from 'kysely'
import { CAMPAIGN, type Kind, MARKETING, PRIORITIES, type Status, UPDATE, URGENT } from '../domain/messages/kinds.ts'
import { type NoParameters, query } from './query.ts'
import type { Tables } from './tables.ts'

const UNSETTLED: Status[] = ['sending', 'unconfirmed']
export const OPEN_STATUSES: Status[] = ['queued', ...UNSETTLED]

export const openMessages = (db: Kysely<Tables>, store: string, statuses = OPEN_STATUSES) =>
  db.selectFrom('messages').where('store', '=', store).where('next_at', 'is not', null).where('status', 'in', statuses)

const queued = (db: Kysely<Tables>, store: string) => openMessages(db, store, ['queued'])

/** A page of a class's due messages, oldest first, without the weight of their rows. */
export const dueInClass = query(
  (db, page: { priority: number; now: number; afterAt: number; afterId: number; limit: number }, store) =>
    queued(db, store)
      .select(['id', 'buyer', 'next_at', 'priority'])
      .where('priority', '=', page.priority)
      .where('next_at', '<=', page.now)
      .where((eb) => eb(eb.refTuple('next_at', 'id'), '>', eb.tuple(page.afterAt, page.afterId)))
      .orderBy('next_at')
      .orderBy('id')
      .limit(page.limit),
)

/** The due messages, in the order in which they will leave. */
export const backlog = query((db, { now, limit }: { now: number; limit: number }, store) =>
  queued(db, store)
    .select(['id', 'expires_at'])
    .where('priority', 'in', PRIORITIES)
    .where('next_at', '<=', now)
    .orderBy('priority')
    .orderBy('next_at')
    .limit(limit),
)

/** Sends whose lease ran out, and unconfirmed ones whose look-up is due. */
export const dueUnsettled = query((db, { now, limit }: { now: number; limit: number }, store) =>
  openMessages(db, store, UNSETTLED)
    .selectAll()
    .where('priority', 'in', PRIORITIES)
    .where('next_at', '<=', now)
    .limit(limit),
)

export const unsettled = query((db, { limit }: { limit: number }, store) =>
  openMessages(db, store, UNSETTLED).selectAll().limit(limit),
)

/** The earliest time, later than `after`, at which each class has a queued message, and at which any is unsettled. */
export const nextTimes = query((db, { after }: { after: number }, store) => {
  const first = (priority: number) =>
    queued(db, store)
      .select('next_at')
      .where('priority', '=', priority)
      .where('next_at', '>', after)
      .orderBy('next_at')
      .limit(1)
  return db.selectNoFrom([
    first(URGENT).as('urgent'),
    first(UPDATE).as('update'),
    first(MARKETING).as('marketing'),
    first(CAMPAIGN).as('campaign'),
    openMessages(db, store, UNSETTLED)
      .select((eb) => eb.fn.min('next_at').as('next_at'))
      .as('unsettled'),
  ])
})

/** The sends under way and the unconfirmed, which are never many. */
export const countUnsettled = query((db, _: NoParameters, store) =>
  openMessages(db, store, UNSETTLED)
    .select((eb) => ['status' as const, eb.fn.countAll<number>().as('count')])
    .groupBy('status'),
)

/** Counts the queued messages that fall due between two times, and stops at `limit`. */
export const countQueued = query((db, { after, upTo, limit }: { after: number; upTo: number; limit: number }, store) =>
  db
    .selectFrom(
      queued(db, store)
        .select('id')
        .where('priority', 'in', PRIORITIES)
        .where('next_at', '>', after)
        .where('next_at', '<=', upTo)
        .limit(limit)
        .as('some'),
    )
    .select((eb) => eb.fn.countAll<number>().as('count')),
)

/** A page of the open messages whose next turn is after a time. */
export const openAfter = query((db, page: { time: number; afterId: number; limit: number }, store) =>
  openMessages(db, store)
    .selectAll()
    .where('next_at', '>', page.time)
    .where('id', '>', page.afterId)
    .orderBy('id')
    .limit(page.limit),
)

export const waitingOfKind = query((db, page: { kind: Kind; afterId: number; limit: number }, store) =>
  queued(db, store)
    .selectAll()
    .where('kind', '=', page.kind)
    .where('id', '>', page.afterId)
    .orderBy('id')
    .limit(page.limit),
)

export const firstAwaitingReview = query((db, _: NoParameters, store) =>
  openMessages(db, store).selectAll().where('note', '=', 'awaits_review').orderBy('due_at').limit(1),
)

export const wakeAwaitingReview = query((db, { triedBy, now }: { triedBy: number; now: number }, store) =>
  db
    .updateTable('messages')
    .set({ next_at: now })
    .where('store', '=', store)
    .where('status', '=', 'queued')
    .where('next_at', '>', now)
    .where('note', '=', 'awaits_review')
    .where('attempted_at', '<=', triedBy),
)

export const oldestOpenId = query((db, _: NoParameters, store) =>
  openMessages(db, store).select((eb) => eb.fn.min<number | null>('id').as('id')),
)

/** Across all stores: those with work due, which a replica that died may have left. */
export const storesWithWork = query((db, { now }: { now: number }) =>
  db.selectFrom('messages').select('store').distinct().where('next_at', '<=', now),
)

export const sendsUnderWay = query((db, _: NoParameters, store) =>
  openMessages(db, store, ['sending']).select(['buyer', 'kind']),
)
