import type { Subject } from '../domain/orders/purchase.ts'
import type { Session } from './database.ts'
import { query } from './query.ts'

const selectSubject = query((db, { subject }: { subject: string }, store) =>
  db.selectFrom('subjects').select('state').where('store', '=', store).where('subject', '=', subject),
)

const upsertSubject = query((db, row: { subject: string; state: string }, store) =>
  db
    .insertInto('subjects')
    .values({ store, ...row })
    .onConflict((conflict) =>
      conflict.columns(['store', 'subject']).doUpdateSet((eb) => ({ state: eb.ref('excluded.state') })),
    ),
)

export const orderKey = (number: string): string => `order:${number}`

export async function loadSubject(session: Session, subject: string): Promise<Subject | undefined> {
  const [row] = await selectSubject(session, { subject })
  return row && (JSON.parse(row.state) as Subject)
}

export const saveSubject = (tx: Session, subject: string, state: Subject) =>
  upsertSubject(tx, { subject, state: JSON.stringify(state) })
