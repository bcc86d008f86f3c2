// Where every written row is billed, counting each step of a message would cost a fifth of all rows. So there the
// newest messages and events are left out of the counts table, and are counted from their own rows when someone asks.
// A mark tells where they begin, and moves on in strides.
import { sql } from 'kysely'
import type { Session } from './database.ts'
import { loadNote, saveNote } from './notes.ts'
import { query } from './query.ts'

/** A message's id, or an event's. */
export type Row = number | string

/** The counts table covers the rows up to these ids. */
export interface Mark {
  message: number
  event: string
}

/** From this many to twice as many messages stay uncounted. Most receipts have come by then. */
const STRIDE = 25

const MARK_NOTE = 'counted_to'

export const countedTo = async (session: Session): Promise<Mark> =>
  (await loadNote<Mark>(session, MARK_NOTE)) ?? { message: 0, event: '' }

export const isCounted = (row: Row | undefined, mark: Mark): boolean =>
  row === undefined || (typeof row === 'number' ? row <= mark.message : row <= mark.event)

const messagesAfter = query((db, { after, upTo }: { after: number; upTo: number }, store) =>
  db
    .selectFrom('messages')
    .select(['id', 'status', 'next_at', 'sent_at', 'closed_at', 'created_at'])
    .where('id', '>', after)
    .where('id', '<=', upTo)
    // The plus keeps SQLite on the id, and off the indexes that begin with the store.
    .where(sql`+store`, '=', store),
)

const eventsAfter = query((db, { after }: { after: string }, store) =>
  db
    .selectFrom('events')
    .select(['id', 'received_at', sql<boolean>`outcome like '%"outcome":"unusable"%'`.as('isUnusable')])
    .where('store', '=', store)
    .where('id', '>', after)
    .orderBy('id'),
)

export const rowsAfter = async (session: Session, { message, event }: Mark) => ({
  messages: await messagesAfter(session, { after: message, upTo: Number.MAX_SAFE_INTEGER }),
  events: await eventsAfter(session, { after: event }),
})

export type Uncounted = Awaited<ReturnType<typeof rowsAfter>>

/** `changed` are the rows that this transaction wrote. Returns the rows that the mark has passed, as they are now. */
export async function moveMarkIfDue(tx: Session, mark: Mark, changed: Row[]): Promise<Uncounted> {
  const newest = changed.reduce<number>((most, row) => (typeof row === 'number' ? Math.max(most, row) : most), 0)
  const upTo = newest > mark.message + 2 * STRIDE ? newest - STRIDE : mark.message
  const waiting = changed.some((row) => typeof row === 'string') ? await eventsAfter(tx, { after: mark.event }) : []
  const events = waiting.length >= STRIDE ? waiting : []
  if (upTo === mark.message && events.length === 0) return { messages: [], events }
  await saveNote(tx, MARK_NOTE, { message: upTo, event: events.at(-1)?.id ?? mark.event })
  return { messages: await messagesAfter(tx, { after: mark.message, upTo }), events }
}
