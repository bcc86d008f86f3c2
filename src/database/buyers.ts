import { sql } from 'kysely'
import type { BuyerOrders } from '../domain/orders/buyer-orders.ts'
import { kindOfLid, LID_KINDS, type LidKind } from '../domain/peers.ts'
import type { Chat } from '../domain/replies/chat.ts'
import type { Session } from './database.ts'
import { type NoParameters, query } from './query.ts'
import type { BuyerRow, Consent } from './tables.ts'

export interface ConsentChange {
  consent: Consent
  scope?: 'marketing'
  source: string
  at: number
}

interface BuyerRecord extends BuyerOrders {
  changes: ConsentChange[]
  /** Set while the buyer wants order news and no marketing. */
  marketing?: 'opted_out'
  /** When the buyer last wrote, for a sender that needs it. */
  wroteAt?: number
  chat?: Chat
  /** The latest replies acted on, and the time of the newest STOP or VOLTAR. */
  heard: string[]
  repliedAt: number
  /** When they last switched offers off in WhatsApp itself. */
  stoppedOffersAt?: number
}

export type Buyer = Omit<BuyerRow, 'record'> & { record: BuyerRecord }

const COLUMNS = [
  'buyer',
  'phone',
  'name',
  'seen_at',
  'consent',
  'chat_id',
  'checked_at',
  'lid',
  'scoped_lid',
  'unsure_at',
  'unsure_text',
  'record',
] as const

/** Everything that tells who a buyer is. Their consent stays without it, under the hash. */
export const NOTHING_PERSONAL = {
  phone: null,
  name: null,
  chat_id: null,
  checked_at: null,
  lid: null,
  scoped_lid: null,
  unsure_text: null,
}

export const newBuyer = (buyer: string, now: number): Buyer => ({
  buyer,
  ...NOTHING_PERSONAL,
  seen_at: now,
  consent: 'unknown',
  unsure_at: null,
  record: { changes: [], payments: [], heard: [], repliedAt: 0 },
})

export const lidsOf = (buyer: Buyer): string[] => LID_KINDS.flatMap((kind) => buyer[kind] ?? [])

export function noteLid(buyer: Buyer, lid: string | null | undefined): void {
  if (lid) buyer[kindOfLid(lid)] = lid
}

const selectBuyer = query((db, by: Partial<Record<'buyer' | LidKind, string>>, store) =>
  db
    .selectFrom('buyers')
    .select(COLUMNS)
    .where('store', '=', store)
    .where((eb) => eb.and(by)),
)

export async function findBuyer(session: Session, by: { buyer: string } | { lid: string }): Promise<Buyer | undefined> {
  const [row] = await selectBuyer(session, 'lid' in by ? { [kindOfLid(by.lid)]: by.lid } : by)
  return row && { ...row, record: JSON.parse(row.record) as BuyerRecord }
}

export const buyerOrNew = async (session: Session, key: string, now: number): Promise<Buyer> =>
  (await findBuyer(session, { buyer: key })) ?? newBuyer(key, now)

const upsertBuyer = query((db, row: BuyerRow, store) =>
  db
    .insertInto('buyers')
    .values({ store, ...row })
    .onConflict((conflict) =>
      conflict
        .columns(['store', 'buyer'])
        .doUpdateSet(Object.fromEntries(COLUMNS.slice(1).map((name) => [name, sql.ref(`excluded.${name}`)]))),
    ),
)

export const saveBuyer = (tx: Session, buyer: Buyer) =>
  upsertBuyer(tx, { ...buyer, record: JSON.stringify(buyer.record) })

export const deleteBuyer = query((db, { buyer }: { buyer: string }, store) =>
  db.deleteFrom('buyers').where('store', '=', store).where('buyer', '=', buyer),
)

export const unsureBuyers = query((db, { limit }: { limit: number }, store) =>
  db
    .selectFrom('buyers')
    .select(['buyer', 'phone', 'name', 'consent', 'unsure_at', 'unsure_text'])
    .where('store', '=', store)
    .where('unsure_at', 'is not', null)
    .orderBy('unsure_at', 'desc')
    .limit(limit),
)

export const buyersAfter = query((db, { after, limit }: { after: string; limit: number }, store) =>
  db
    .selectFrom('buyers')
    .select(['buyer', 'seen_at', 'phone'])
    .where('store', '=', store)
    .where('buyer', '>', after)
    .orderBy('buyer')
    .limit(limit),
)

export const countUnsure = query((db, _: NoParameters, store) =>
  db
    .selectFrom('buyers')
    .select((eb) => eb.fn.countAll<number>().as('count'))
    .where('store', '=', store)
    .where('unsure_at', 'is not', null),
)
