import type { Kysely } from 'kysely'
import { kindOfLid, LID_KINDS, type LidKind } from '../domain/peers.ts'
import type { Session } from './database.ts'
import { type NoParameters, query } from './query.ts'
import type { Tables, UnmatchedReply } from './tables.ts'

/** Past retention, a LID is kept as a hash that still shows its kind. */
export const hashedLid = (hash: (text: string) => string, lid: string): string =>
  (kindOfLid(lid) === 'scoped_lid' ? '.' : '') + hash(lid)

export const isHashedLid = (lid: string): boolean => /^\.?[\w-]+$/.test(lid)

export const insertUnmatched = query((db, reply: UnmatchedReply, store) =>
  db
    .insertInto('unmatched_replies')
    .values({ store, ...reply })
    .onConflict((conflict) => conflict.doNothing()),
)

/** Oldest first. */
export const listUnmatched = query((db, by: { lid?: string }, store) =>
  db
    .selectFrom('unmatched_replies')
    .select(['id', 'lid', 'reading', 'text', 'at'])
    .where((eb) => eb.and({ store, ...by }))
    .orderBy('at'),
)

export const countUnmatchedSenders = query((db, _: NoParameters, store) =>
  db
    .selectFrom('unmatched_replies')
    .select((eb) => eb.fn.count<number>('lid').distinct().as('count'))
    .where('store', '=', store),
)

export const deleteUnmatched = query((db, { lid }: { lid: string }, store) =>
  db.deleteFrom('unmatched_replies').where('store', '=', store).where('lid', '=', lid),
)

/** The replies from outside a stretch of time. One that is dated after it comes from a clock that was wrong. */
export const deleteOldUnmatched = query((db, { from, to }: { from: number; to: number }, store) =>
  db
    .deleteFrom('unmatched_replies')
    .where('store', '=', store)
    .where((eb) => eb.or([eb('at', '<', from), eb('at', '>', to)]))
    .returning(['id', 'lid', 'reading', 'at']),
)

const stops = (db: Kysely<Tables>, store: string) =>
  db.selectFrom('unmatched_replies').select('id').where('store', '=', store).where('reading', '=', 'stop').limit(1)

const selectStops = query((db, _: NoParameters, store) =>
  db.selectNoFrom([
    stops(db, store).where('lid', 'not like', '%.%').as('lid'),
    stops(db, store).where('lid', 'like', '%.%').as('scoped_lid'),
  ]),
)

/** The kinds of LID under which a STOP waits. */
export async function unmatchedStops(session: Session): Promise<LidKind[]> {
  const [found] = await selectStops(session, {})
  return LID_KINDS.filter((kind) => found?.[kind])
}
