import type { Purchase } from '../domain/orders/purchase.ts'
import type { Session } from './database.ts'
import { query } from './query.ts'

const selectPurchase = query((db, { subject }: { subject: string }, store) =>
  db.selectFrom('subjects').select('state').where('store', '=', store).where('subject', '=', subject),
)

const upsertPurchase = query((db, row: { subject: string; state: string }, store) =>
  db
    .insertInto('subjects')
    .values({ store, ...row })
    .onConflict((conflict) =>
      conflict.columns(['store', 'subject']).doUpdateSet((eb) => ({ state: eb.ref('excluded.state') })),
    ),
)

export const orderKey = (number: string): string => `order:${number}`

export async function loadPurchase(session: Session, subject: string): Promise<Purchase | undefined> {
  const [row] = await selectPurchase(session, { subject })
  return row && (JSON.parse(row.state) as Purchase)
}

export const savePurchase = (tx: Session, subject: string, state: Purchase) =>
  upsertPurchase(tx, { subject, state: JSON.stringify(state) })
