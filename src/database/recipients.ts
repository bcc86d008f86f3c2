// A campaign's list. Each row names the next, so the list keeps its order and a buyer is found in it with no second
// index, which would double the rows that Cloudflare bills.
import { sql } from 'kysely'
import type { Dialect, Session } from './database.ts'
import { query } from './query.ts'

export interface Recipient {
  buyer: string
  /** Null once the buyer has been erased. */
  phone: string | null
  /** From the list; null to use the buyer's own. */
  name: string | null
  next_buyer: string | null
}

declare module './tables.ts' {
  interface Tables {
    recipients: Recipient & { store: string; campaign: string }
  }
}

/** A JSON array as rows with a `value`: a Durable Object takes only 100 parameters. */
const rowsOf = (json: string, dialect: Dialect) =>
  (dialect === 'sqlite' ? sql`json_each(${json})` : sql`json_array_elements(${json}::text::json)`).as('given')

const insert = query((db, { campaign, json }: { campaign: string; json: string }, store, dialect) =>
  db
    .insertInto('recipients')
    .columns(['store', 'campaign', 'buyer', 'phone', 'name', 'next_buyer'])
    .expression(
      sql`select ${store}, ${campaign}, value ->> 0, value ->> 1, value ->> 2, value ->> 3 from ${rowsOf(json, dialect)}`,
    ),
)

export const insertRecipients = (tx: Session, campaign: string, rows: Recipient[]) =>
  insert(tx, { campaign, json: JSON.stringify(rows.map((row) => [row.buyer, row.phone, row.name, row.next_buyer])) })

type Key = { campaign: string; buyer: string }

const select = query((db, key: Key, store) =>
  db
    .selectFrom('recipients')
    .select(['buyer', 'phone', 'name', 'next_buyer'])
    .where((eb) => eb.and({ store, ...key })),
)

export const findRecipient = async (session: Session, key: Key): Promise<Recipient | undefined> =>
  (await select(session, key))[0]

export const clearRecipient = query((db, key: Key, store) =>
  db
    .updateTable('recipients')
    .set({ phone: null, name: null })
    .where((eb) => eb.and({ store, ...key })),
)

export const deleteRecipients = query((db, { campaign, limit }: { campaign: string; limit: number }, store) => {
  const some = db.selectFrom('recipients').select('buyer').where('store', '=', store).where('campaign', '=', campaign)
  return db
    .deleteFrom('recipients')
    .where('store', '=', store)
    .where('campaign', '=', campaign)
    .where('buyer', 'in', some.limit(limit))
    .returning('buyer')
})

const CHOICE = ['buyer', 'phone', 'name', 'consent', 'record'] as const

/** Those of a JSON array of keys who are known. */
export const buyersAmong = query((db, { json }: { json: string }, store, dialect) =>
  db
    .selectFrom('buyers')
    .select(CHOICE)
    .where('store', '=', store)
    .where(
      dialect === 'sqlite'
        ? sql<boolean>`buyer in (select value from json_each(${json}))`
        : sql<boolean>`buyer = any(array(select json_array_elements_text(${json}::text::json)))`,
    ),
)

export const wholeBuyersAfter = query((db, { after, limit }: { after: string; limit: number }, store) =>
  db
    .selectFrom('buyers')
    .select(CHOICE)
    .where('store', '=', store)
    .where('buyer', '>', after)
    .orderBy('buyer')
    .limit(limit),
)
