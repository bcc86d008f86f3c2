import { sql } from 'kysely'
import type { Facts } from '../domain/orders/facts.ts'
import type { About, Purchase } from '../domain/orders/purchase.ts'
import type { Buyer } from './buyers.ts'
import type { Session } from './database.ts'
import { query } from './query.ts'
import type { Message } from './tables.ts'

export const orderKey = (number: string): string => `order:${number}`

// Not `in`: PostgreSQL would plan that, while the table is small, as a scan of the whole store, and keep the plan.
const select = query((db, { one, other }: { one: string; other?: string }, store) => {
  const byKey = (key: string) =>
    db
      .selectFrom('purchases')
      .select(['purchase', 'state', 'facts'])
      .where('store', '=', store)
      .where('purchase', '=', key)
  return other ? byKey(one).unionAll(byKey(other)) : byKey(one)
})

/** An event is about an order and its cart, so two are read, and written, at a time. */
export async function loadPurchases(session: Session, one: string, other?: string): Promise<About[]> {
  return (await select(session, { one, other })).map(({ purchase, state, facts }) => ({
    key: purchase,
    purchase: JSON.parse(state) as Purchase,
    facts: facts === null ? null : (JSON.parse(facts) as Facts),
  }))
}

export const loadAbout = async (session: Session, key: string | null): Promise<About | undefined> =>
  key === null ? undefined : (await loadPurchases(session, key))[0]

export const loadPurchase = async (session: Session, key: string): Promise<Purchase | undefined> =>
  (await loadAbout(session, key))?.purchase

/** The orders and carts that are this buyer's now, as far as their record and these messages of theirs lead. */
export async function purchasesOf(session: Session, buyer: Buyer, messages: Message[] = []): Promise<About[]> {
  const keys = [
    ...(buyer.record.purchases ?? []).map(({ key }) => key),
    ...messages.flatMap(({ purchase }) => purchase ?? []),
  ]
  const abouts: About[] = []
  for (const key of new Set(keys)) abouts.push(...(await loadPurchases(session, key)))
  return abouts.filter(({ purchase }) => purchase.buyers.at(-1) === buyer.buyer)
}

interface Rows {
  at: number
  key: string
  state: string
  facts: string | null
  otherKey?: string
  otherState?: string
  otherFacts?: string | null
}

const upsert = query((db, { at, key, state, facts, otherKey, otherState = '', otherFacts = null }: Rows, store) =>
  db
    .insertInto('purchases')
    .values([
      { store, purchase: key, state, facts, facts_at: at },
      ...(otherKey ? [{ store, purchase: otherKey, state: otherState, facts: otherFacts, facts_at: at }] : []),
    ])
    .onConflict((conflict) =>
      conflict.columns(['store', 'purchase']).doUpdateSet({
        state: sql.ref('excluded.state'),
        facts: sql.ref('excluded.facts'),
        facts_at: sql.ref('excluded.facts_at'),
      }),
    ),
)

export async function savePurchases(tx: Session, [one, other]: About[], at: number): Promise<void> {
  if (!one) return
  await upsert(tx, {
    at,
    key: one.key,
    state: JSON.stringify(one.purchase),
    facts: one.facts && JSON.stringify(one.facts),
    otherKey: other?.key,
    otherState: other && JSON.stringify(other.purchase),
    otherFacts: other?.facts && JSON.stringify(other.facts),
  })
}

export const clearFacts = query((db, { key }: { key: string }, store) =>
  db.updateTable('purchases').set({ facts: null }).where('store', '=', store).where('purchase', '=', key),
)

export const redateFacts = query((db, { key, at }: { key: string; at: number }, store) =>
  db.updateTable('purchases').set({ facts_at: at }).where('store', '=', store).where('purchase', '=', key),
)

/** A page of keys, each with the time of its facts if it has any. */
export const factTimesAfter = query((db, { after, limit }: { after: string; limit: number }, store) =>
  db
    .selectFrom('purchases')
    .select(['purchase', sql<number | null>`case when facts is not null then facts_at end`.as('at')])
    .where('store', '=', store)
    .where('purchase', '>', after)
    .orderBy('purchase')
    .limit(limit),
)
