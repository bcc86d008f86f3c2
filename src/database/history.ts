// A store's messages, open and closed, by id.
import type { Kysely } from 'kysely'
import { KIND_NAMES, type Kind, STATUSES, type Status } from '../domain/messages/kinds.ts'
import type { Dialect, Session } from './database.ts'
import { query } from './query.ts'
import { OPEN_STATUSES, openMessages } from './queue.ts'
import type { Message, Tables } from './tables.ts'

export interface Filter {
  status?: Status
  kind?: Kind
  /** Only ids below this one. */
  before: number
  limit: number
}

// Listing every status and kind lets SQLite take the first few of each pair from its index, however rare the pair.
// PostgreSQL chooses well from its statistics, which the lists would only blur.
const closedMessages = (db: Kysely<Tables>, store: string, dialect: Dialect, { status, kind }: Partial<Filter>) =>
  db
    .selectFrom('messages')
    .where('store', '=', store)
    .where('next_at', 'is', null)
    .$if(Boolean(status) || dialect === 'sqlite', (select) =>
      select.where('status', 'in', status ? [status] : STATUSES),
    )
    .$if(Boolean(kind) || dialect === 'sqlite', (select) => select.where('kind', 'in', kind ? [kind] : KIND_NAMES))

const selectNewest = query((db, filter: Filter, store, dialect) => {
  const { status, kind, before, limit } = filter
  const open = openMessages(db, store, status ? [status] : OPEN_STATUSES).where(
    'kind',
    'in',
    kind ? [kind] : KIND_NAMES,
  )
  const newest = (messages: typeof open) =>
    db
      .selectFrom(messages.select('id').where('id', '<', before).orderBy('id', 'desc').limit(limit).as('newest'))
      .select('id')
  return db
    .selectFrom('messages')
    .selectAll()
    .where('store', '=', store)
    .where('id', 'in', newest(open).unionAll(newest(closedMessages(db, store, dialect, filter))))
    .orderBy('id', 'desc')
    .limit(limit)
})

export const newestMessages = (session: Session, filter: Filter): Promise<Message[]> => selectNewest(session, filter)

export const closedAfter = query((db, { after, limit }: { after: number; limit: number }, store, dialect) =>
  db
    .selectFrom('messages')
    .selectAll()
    .where('store', '=', store)
    .where(
      'id',
      'in',
      closedMessages(db, store, dialect, {}).select('id').where('id', '>', after).orderBy('id').limit(limit),
    )
    .orderBy('id'),
)
