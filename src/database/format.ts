import type { Database, Session } from './database.ts'
import { MIGRATIONS } from './migrations/index.ts'
import { type NoParameters, query } from './query.ts'

/** Work on the database as a whole takes its turn under a name that no store can have. */
export const WHOLE_DATABASE = '*'

export class NewerFormatError extends Error {}

const selectVersion = query((db, _: NoParameters) => db.selectFrom('format').select('version'))
const updateFormat = query((db, change: { version?: number; probe?: string }) => db.updateTable('format').set(change))

const FORMAT_TABLE = {
  sqlite: "select name from sqlite_master where type = 'table' and name = 'format'",
  postgres: "select tablename from pg_tables where schemaname = current_schema() and tablename = 'format'",
}

/** The database's format, 0 when it is new. Throws, having written nothing, if a later release wrote it. */
export async function readFormat(session: Session): Promise<number> {
  if ((await session.execute(FORMAT_TABLE[session.dialect], [])).length === 0) return 0
  const version = (await selectVersion(session, {}))[0]?.version ?? 0
  if (version <= MIGRATIONS.length) return version
  throw new NewerFormatError(
    `the database has format ${version}, newer than this release's ${MIGRATIONS.length}; it was left untouched. ` +
      'Upgrade yampi-relay, or restore a backup made by this release',
  )
}

/** All or nothing, and one process at a time. */
export function migrate(database: Database): Promise<void> {
  return database.write(WHOLE_DATABASE, async (tx) => {
    const version = await readFormat(tx)
    if (version === MIGRATIONS.length) return
    if (version === 0) {
      await tx.execute('create table format (version integer not null, probe text not null)', [])
      await tx.execute("insert into format values (0, '')", [])
    }
    for (const statement of MIGRATIONS.slice(version).flatMap((step) => step(tx.dialect, tx.metered)))
      await tx.execute(statement, [])
    await updateFormat(tx, { version: MIGRATIONS.length })
  })
}

export const writeProbe = (tx: Session, probe: string) => updateFormat(tx, { probe })
