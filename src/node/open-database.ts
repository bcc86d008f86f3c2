import { fileURLToPath } from 'node:url'
import { migrate, readFormat, WHOLE_DATABASE } from '../database/format.ts'
import { MIGRATIONS } from '../database/migrations/index.ts'
import { MINUTE } from '../domain/time/duration.ts'
import type { NodeDatabase } from './database.ts'

/** A migration may read every old row, which the time-out that suits a webhook would never let it finish. */
const MIGRATION_TIMEOUT = 30 * MINUTE

export const sqlitePath = (url: string): string =>
  url.startsWith('file:///') ? fileURLToPath(url) : url.slice('file:'.length)

/** Connects with the driver that the URL names, and loads only that one. */
export async function connectDatabase(url: string, queryTimeout?: number): Promise<NodeDatabase> {
  if (url.startsWith('file:')) return (await import('./sqlite.ts')).openSqlite(sqlitePath(url))
  return (await import('./postgres.ts')).openPostgres(url, queryTimeout)
}

/** Connects, and brings the database to this release's format. */
export async function openDatabase(url: string): Promise<NodeDatabase> {
  const database = await connectDatabase(url)
  try {
    // With the usual time-out, so that a server that is silent fails the start at once.
    if ((await readFormat(database.read(WHOLE_DATABASE))) === MIGRATIONS.length) return database
    const patient = database.isShared ? await connectDatabase(url, MIGRATION_TIMEOUT) : undefined
    await migrate(patient ?? database).finally(() => patient?.close())
    return database
  } catch (error) {
    await database.close()
    throw error
  }
}
