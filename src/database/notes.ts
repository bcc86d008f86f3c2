// Small values of a store, by name, that need no table of their own.
import type { Session } from './database.ts'
import { query } from './query.ts'

const select = query((db, { name }: { name: string }, store) =>
  db.selectFrom('notes').select('value').where('store', '=', store).where('name', '=', name),
)

const upsert = query((db, row: { name: string; value: string }, store) =>
  db
    .insertInto('notes')
    .values({ store, ...row })
    .onConflict((conflict) => conflict.columns(['store', 'name']).doUpdateSet({ value: row.value })),
)

export async function loadNote<Value>(session: Session, name: string): Promise<Value | undefined> {
  const [row] = await select(session, { name })
  return row && (JSON.parse(row.value) as Value)
}

export const saveNote = (tx: Session, name: string, value: unknown) =>
  upsert(tx, { name, value: JSON.stringify(value) })
