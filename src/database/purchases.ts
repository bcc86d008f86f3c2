import type { Purchase } from '../domain/orders/purchase.ts'
import type { Session } from './database.ts'
import { query } from './query.ts'

const selectPurchase = query((db, { purchase }: { purchase: string }, store) =>
  db.selectFrom('purchases').select('state').where('store', '=', store).where('purchase', '=', purchase),
)

const upsertPurchase = query((db, row: { purchase: string; state: string }, store) =>
  db
    .insertInto('purchases')
    .values({ store, ...row })
    .onConflict((conflict) =>
      conflict.columns(['store', 'purchase']).doUpdateSet((eb) => ({ state: eb.ref('excluded.state') })),
    ),
)

export const orderKey = (number: string): string => `order:${number}`

export async function loadPurchase(session: Session, purchase: string): Promise<Purchase | undefined> {
  const [row] = await selectPurchase(session, { purchase })
  return row && (JSON.parse(row.state) as Purchase)
}

export const savePurchase = (tx: Session, purchase: string, state: Purchase) =>
  upsertPurchase(tx, { purchase, state: JSON.stringify(state) })
