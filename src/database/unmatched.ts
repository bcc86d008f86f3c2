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

export const clearOldUnmatched = query((db, { before }: { before: number }, store) =>
  db
    .updateTable('unmatched_replies')
    .set({ text: '' })
    .where('store', '=', store)
    .where('at', '<', before)
    .where('text', '!=', ''),
)

const selectStop = query((db, _: NoParameters, store) =>
  db.selectFrom('unmatched_replies').select('id').where('store', '=', store).where('reading', '=', 'stop').limit(1),
)

export const hasUnmatchedStop = async (session: Session): Promise<boolean> => (await selectStop(session, {})).length > 0
