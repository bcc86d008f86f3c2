import type { Session } from './database.ts'
import { type NoParameters, query } from './query.ts'
import type { UnmatchedReply } from './tables.ts'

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

const selectStop = query((db, _: NoParameters, store) =>
  db.selectFrom('unmatched_replies').select('id').where('store', '=', store).where('reading', '=', 'stop').limit(1),
)

export const hasUnmatchedStop = async (session: Session): Promise<boolean> => (await selectStop(session, {})).length > 0
