import { fileURLToPath } from 'node:url'
import { migrate } from '../database/format.ts'
import type { NodeDatabase } from './database.ts'

export const sqlitePath = (url: string): string =>
  url.startsWith('file:///') ? fileURLToPath(url) : url.slice('file:'.length)

/** Connects with the driver that the URL names, and loads only that one. */
export async function connectDatabase(url: string): Promise<NodeDatabase> {
  if (url.startsWith('file:')) return (await import('./sqlite.ts')).openSqlite(sqlitePath(url))
  return (await import('./postgres.ts')).openPostgres(url)
}

/** Connects, and brings the database to this release's format. */
export async function openDatabase(url: string): Promise<NodeDatabase> {
  const database = await connectDatabase(url)
  try {
    await migrate(database)
    return database
  } catch (error) {
    await database.close()
    throw error
  }
}
