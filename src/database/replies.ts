// Buyers' replies, for a store that keeps them.
import { sql } from 'kysely'
import type { Reply } from '../domain/sender.ts'
import { query } from './query.ts'

export interface KeptReply {
  buyer: string
  /** A hash of the sender's id, which an edit shares with what it changes. */
  id: string
  at: number
  text: string
  media: Reply['media']
  /** 1 if an `order_answer` would settle it. */
  question: 0 | 1
  /** 1 until somebody has answered it. */
  waiting: 0 | 1
}

declare module './tables.ts' {
  interface Tables {
    replies: { store: string } & KeptReply
  }
}

const COLUMNS = ['buyer', 'id', 'at', 'text', 'media', 'question', 'waiting'] as const
// Written out, as a partial index is not used for a bound value.
const IS_WAITING = sql<boolean>`waiting = 1`

export const saveReply = query((db, reply: KeptReply, store) =>
  db
    .insertInto('replies')
    .values({ store, ...reply })
    .onConflict((conflict) => conflict.columns(['store', 'buyer', 'id']).doUpdateSet(reply)),
)

/** Oldest first. */
export const repliesOfBuyer = query((db, { buyer }: { buyer: string }, store) =>
  db
    .selectFrom('replies')
    .select(COLUMNS)
    .where('store', '=', store)
    .where('buyer', '=', buyer)
    .orderBy('at')
    .orderBy('id'),
)

/** Newest first, from before a place in that order. */
export const waitingReplies = query((db, { at, id, limit }: { at: number; id: string; limit: number }, store) =>
  db
    .selectFrom('replies')
    .select(COLUMNS)
    .where('store', '=', store)
    .where(IS_WAITING)
    .where(sql<boolean>`(at, id) < (${at}, ${id})`)
    .orderBy('at', 'desc')
    .orderBy('id', 'desc')
    .limit(limit),
)

/** The buyers who wait for an answer, less those with an unsure reply, who are counted as that. */
export const waitingBuyers = query((db, { limit }: { limit: number }, store) =>
  db
    .selectFrom('replies')
    .innerJoin('buyers', (join) =>
      join.onRef('buyers.store', '=', 'replies.store').onRef('buyers.buyer', '=', 'replies.buyer'),
    )
    .select('replies.buyer')
    .where('replies.store', '=', store)
    .where(IS_WAITING)
    .where('unsure_at', 'is', null)
    .orderBy('at', 'desc')
    .limit(limit),
)

export const endWaiting = query((db, { upTo, ...equal }: { buyer: string; upTo: number; question?: 1 }, store) =>
  db
    .updateTable('replies')
    .set({ waiting: 0 })
    .where((eb) => eb.and({ store, ...equal }))
    .where('waiting', '>', 0)
    .where('at', '<=', upTo),
)

export const deleteReplies = query((db, by: { buyer: string; id?: string }, store) =>
  db.deleteFrom('replies').where((eb) => eb.and({ store, ...by })),
)

/** A page of keys, each with its time. */
export const replyTimesAfter = query((db, { buyer, id, limit }: { buyer: string; id: string; limit: number }, store) =>
  db
    .selectFrom('replies')
    .select(['buyer', 'id', 'at'])
    .where('store', '=', store)
    .where(sql<boolean>`(buyer, id) > (${buyer}, ${id})`)
    .orderBy('buyer')
    .orderBy('id')
    .limit(limit),
)
