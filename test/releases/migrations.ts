import { migrate } from '../../src/database/format.ts'
import { MIGRATIONS } from '../../src/database/migrations/index.ts'

export const statementsOf = (migrations) =>
  migrations.map((step) => ({ sqlite: step('sqlite'), postgres: step('postgres'), object: step('sqlite', true) }))

export const MOMENTS = ['halfway', 'before the commit']

/** Migrates from `format`, and calls `strike` at one of the MOMENTS. */
export function migrateUntil(database, format, moment, strike) {
  const interrupted = (work) => async (tx) => {
    const statements = MIGRATIONS.slice(format).flatMap((step) => step(tx.dialect, tx.metered))
    const middle = statements[Math.floor(statements.length / 2)]
    await work({
      ...tx,
      execute(sql, ...rest) {
        if (moment === 'halfway' && sql === middle) strike()
        return tx.execute(sql, ...rest)
      },
    })
    if (moment === 'before the commit') strike()
  }
  return migrate({ ...database, write: (store, work, ...rest) => database.write(store, interrupted(work), ...rest) })
}
