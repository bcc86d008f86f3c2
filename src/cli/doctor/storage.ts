import { accessSync, constants, existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { Session } from '../../database/database.ts'
import { readFormat, WHOLE_DATABASE } from '../../database/format.ts'
import { MIGRATIONS } from '../../database/migrations/index.ts'
import { connectDatabase, sqlitePath } from '../../node/open-database.ts'
import { type Line, lineOf } from './report.ts'

const KEEP_IT = 'Keep it on a disk that outlives a deploy'
const RIGHTS = `select current_user as role, current_schema() as schema,
  has_schema_privilege(current_schema(), 'create') as may_create`

const nearest = (path: string): string => (existsSync(path) ? path : nearest(dirname(path)))

/** Since PostgreSQL 15, a new user may not create tables in the public schema. */
async function checkPostgres(tx: Session): Promise<Line> {
  const format = await readFormat(tx)
  const [rights] = await tx.execute<{ role: string; schema: string | null; may_create: boolean | null }>(RIGHTS, [])
  if (rights?.may_create) return lineOf('ok', 'storage', 'PostgreSQL answers')
  const grant = `GRANT USAGE, CREATE ON SCHEMA "${rights?.schema ?? 'public'}" TO "${rights?.role}"`
  return format < MIGRATIONS.length
    ? lineOf('fail', 'storage', `the user may not create the relay's tables. As the database's owner, run: ${grant}`)
    : lineOf('warn', 'storage', `the user may not create tables, which an upgrade will need. Run: ${grant}`)
}

/** It neither creates nor migrates the database: a relay of another release may be using it. */
export async function checkStorage(url: string): Promise<Line> {
  try {
    const path = url.startsWith('file:') ? resolve(sqlitePath(url)) : null
    if (path && !existsSync(path)) {
      accessSync(`${nearest(path)}/`, constants.W_OK)
      return lineOf('ok', 'storage', `${path} will be created at the first start. ${KEEP_IT}`)
    }
    const checkFile = (tx: Session) =>
      readFormat(tx).then(() => lineOf('ok', 'storage', `${path} can be written. ${KEEP_IT}`))
    const database = await connectDatabase(url)
    return await database.write(WHOLE_DATABASE, path ? checkFile : checkPostgres).finally(() => database.close())
  } catch (error) {
    return lineOf('fail', 'storage', `${(error as Error).message}. Check DATABASE_URL`)
  }
}
