// One message, or one buyer's.

import { MARKETING } from '../domain/messages/kinds.ts'
import type { Session } from './database.ts'
import { countChange } from './ledger.ts'
import { query } from './query.ts'
import type { Message } from './tables.ts'

export type NewMessage = Omit<Message, 'id'>

const insert = query((db, message: NewMessage, store) =>
  db
    .insertInto('messages')
    .values({ store, ...message })
    .returning('id'),
)

export async function insertMessage(tx: Session, message: NewMessage): Promise<Message> {
  const [row] = await insert(tx, message)
  const stored = { id: Number(row?.id), ...message }
  countChange(tx, null, stored)
  return stored
}

const update = query((db, { id, ...change }: Partial<Message> & { id: number }, store) =>
  db.updateTable('messages').set(change).where('store', '=', store).where('id', '=', id),
)

/** Changes the row, and the object that stands for it. */
export async function updateMessage(tx: Session, message: Message, change: Partial<NewMessage>): Promise<void> {
  await update(tx, { id: message.id, ...change })
  const before = { ...message }
  countChange(tx, before, Object.assign(message, change))
}

const select = query((db, by: { id: number } | { sender_id: string }, store) =>
  db
    .selectFrom('messages')
    .selectAll()
    .where('store', '=', store)
    .where((eb) => eb.and(by)),
)

export const findMessage = async (
  session: Session,
  by: { id: number } | { sender_id: string },
): Promise<Message | undefined> => (await select(session, by))[0]

interface OfBuyer {
  buyer: string
  limit: number
}

// No store is named: each has its own hash key, so a buyer's key belongs to one store.
const selectOfBuyer = query((db, { buyer, limit }: OfBuyer) =>
  db.selectFrom('messages').selectAll().where('buyer', '=', buyer).orderBy('id', 'desc').limit(limit),
)

/** Newest first. */
export const messagesOfBuyer = (session: Session, buyer: string, limit = 1e9): Promise<Message[]> =>
  selectOfBuyer(session, { buyer, limit })

const selectOpenOfBuyer = query((db, { buyer }: { buyer: string }) =>
  db.selectFrom('messages').selectAll().where('buyer', '=', buyer).where('next_at', 'is not', null).orderBy('id'),
)

/** Oldest first. */
export const openMessagesOfBuyer = (session: Session, buyer: string): Promise<Message[]> =>
  selectOpenOfBuyer(session, { buyer })

/**
 * The send to a buyer that is under way, or else the first of a class to leave. One that stays unconfirmed for long
 * stands aside, and so does one that rests while it awaits review.
 */
export const firstInLine = query(
  (db, { buyer, priority, lostAfter, now }: { buyer: string; priority: number; lostAfter: number; now: number }) =>
    db
      .selectFrom('messages')
      .select('id')
      .where('buyer', '=', buyer)
      .where('next_at', 'is not', null)
      .where((eb) => eb.or([eb('status', '=', 'sending'), eb('priority', '=', priority)]))
      .where((eb) =>
        eb.or([
          eb('status', '!=', 'unconfirmed'),
          eb.and([eb('resent_blind', '=', 0), eb(eb.fn.coalesce('lost_at', 'attempted_at'), '>=', lostAfter)]),
        ]),
      )
      .where((eb) =>
        eb.or([
          eb('status', '!=', 'queued'),
          eb('next_at', '<=', now),
          eb('note', 'is', null),
          eb('note', '!=', 'awaits_review'),
        ]),
      )
      .orderBy((eb) => eb('status', '=', 'sending'), 'desc')
      .orderBy('due_at')
      .orderBy('id')
      .limit(1),
)

/** How many of a buyer's other marketing messages have left, or may have, between two times. */
export const countMarketingToBuyer = query((db, of: { buyer: string; since: number; until: number; except: number }) =>
  db
    .selectFrom('messages')
    .select((eb) => eb.fn.countAll<number>().as('count'))
    .where('buyer', '=', of.buyer)
    .where('priority', '>=', MARKETING)
    .where('id', '!=', of.except)
    .where('status', 'not in', ['queued', 'failed', 'skipped'])
    .where((eb) => eb(eb.fn.coalesce('sent_at', 'attempted_at'), '>', of.since))
    .where((eb) => eb(eb.fn.coalesce('sent_at', 'attempted_at'), '<', of.until)),
)

type OfBuyerSearch = Partial<Pick<Message, 'status' | 'kind'>> & OfBuyer & { order_number?: string; before: number }

/** Newest first. */
export const searchOfBuyer = query((db, { before, limit, ...equal }: OfBuyerSearch) =>
  db
    .selectFrom('messages')
    .selectAll()
    .where((eb) => eb.and(equal))
    .where('id', '<', before)
    .orderBy('id', 'desc')
    .limit(limit),
)
