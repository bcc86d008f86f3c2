import { randomBytes } from 'node:crypto'
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { fixedKey, type StorageKey } from '../engine/stores/stores.ts'
import type { Config } from '../settings/settings.ts'
import { sqlitePath } from './open-database.ts'

/** STORAGE_KEY; or, with SQLite, a file beside the database that is made when the first secret is saved. */
export function storageKeyOf({ storageKey, databaseUrl }: Config): StorageKey {
  if (storageKey || !databaseUrl.startsWith('file:')) return fixedKey(storageKey)
  const path = `${sqlitePath(databaseUrl)}.key`
  let key = (existsSync(path) && readFileSync(path, 'utf8').trim()) || null

  function make(): string {
    const made = randomBytes(32).toString('hex')
    // It is whole and on disk before any secret that is sealed under it.
    writeFileSync(`${path}.new`, `${made}\n`, { mode: 0o600, flush: true })
    renameSync(`${path}.new`, path)
    return made
  }
  return { read: () => key, ensure: () => (key ??= make()), canBeMade: true }
}
