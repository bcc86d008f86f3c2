import { randomBytes } from 'node:crypto'
import type { Kind, Reason, Status } from '../domain/messages/kinds.ts'
import type { Session } from './database.ts'
import { countEvent } from './ledger.ts'
import { query } from './query.ts'

/** What came of an event. It holds no name, phone or text. */
export interface Outcome {
  event: string
  order_number: string | null
  outcome: 'planned' | 'duplicate' | 'no_message' | 'unusable'
  reason: string | null
  messages: { id: number; kind: Kind; status: Status; reason: Reason | null; due_at: string | null }[]
  /** The waiting messages that it made false. */
  dropped: { id: number; kind: Kind }[]
}

let origin: string | undefined
let sequence = 0

/** Sorts by time, so that the primary key is the only index needed. */
function newId(now: number): string {
  origin ??= randomBytes(3).toString('hex')
  return now.toString(36).padStart(9, '0') + (sequence++ % 36 ** 5).toString(36).padStart(5, '0') + origin
}

const insert = query((db, row: { id: string; received_at: number; outcome: string }, store) =>
  db.insertInto('events').values({ store, ...row }),
)

export async function insertEvent(tx: Session, outcome: Outcome, now: number): Promise<void> {
  const id = newId(now)
  await insert(tx, { id, received_at: now, outcome: JSON.stringify(outcome) })
  countEvent(tx, { id, received_at: now, isUnusable: outcome.outcome === 'unusable' })
}

const select = query((db, { before, limit }: { before: string; limit: number }, store) =>
  db
    .selectFrom('events')
    .select(['id', 'received_at', 'outcome'])
    .where('store', '=', store)
    .where('id', '<', before)
    .orderBy('id', 'desc')
    .limit(limit),
)

/** A page of events, newest first, and the cursor of the next. */
export async function newestEvents(session: Session, limit: number, before = '~') {
  const rows = await select(session, { before, limit: limit + 1 })
  const events = rows
    .slice(0, limit)
    .map(({ id, received_at, outcome }) => ({ id, received_at, ...(JSON.parse(outcome) as Outcome) }))
  return { events, next: rows.length > limit ? (events.at(-1)?.id ?? null) : null }
}
