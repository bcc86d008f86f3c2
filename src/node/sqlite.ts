import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { DatabaseSync, type StatementSyncInstance } from '@photostructure/sqlite'
import { type Session, StorageError } from '../database/database.ts'
import { readFormat, WHOLE_DATABASE } from '../database/format.ts'
import type { NodeDatabase } from './database.ts'
import { shareCommits } from './shared-commits.ts'

const WORKS_A_COMMIT = 256
// The wait blocks the process, so it is short.
const LOCK_WAIT = 500
const DAMAGED = /malformed|not a database/
const PRAGMAS = [
  'journal_mode = wal',
  'synchronous = full',
  // Overwrites what an erasure or the sweep removes.
  'secure_delete = on',
  // Buyers' keys are hashes, so every event touches scattered pages. These keep them in memory, and copy them less.
  'cache_size = -16000',
  'temp_store = memory',
  'wal_autocheckpoint = 8000',
]

function connect(path: string) {
  try {
    mkdirSync(dirname(path), { recursive: true })
    return new DatabaseSync(path, { timeout: LOCK_WAIT })
  } catch (error) {
    throw new StorageError(error)
  }
}

export async function openSqlite(path: string): Promise<NodeDatabase> {
  const db = connect(path)
  const statements = new Map<string, StatementSyncInstance>()
  let damage: StorageError | undefined

  const execute: Session['execute'] = async (sql, parameters) => {
    try {
      let statement = statements.get(sql)
      if (!statement) {
        statement = db.prepare(sql)
        statements.set(sql, statement)
      }
      return statement.all(...parameters)
    } catch (error) {
      const failure = new StorageError(error)
      if (DAMAGED.test(failure.message)) damage = failure
      throw failure
    }
  }
  const read = (store: string): Session => ({ store, dialect: 'sqlite', execute })

  try {
    // Before the pragmas, which write to the file.
    await readFormat(read(WHOLE_DATABASE))
    for (const pragma of PRAGMAS) await execute(`pragma ${pragma}`, [])
  } catch (error) {
    db.close()
    throw error
  }

  // A transaction never yields to the event loop, so a read on this one connection never sees half of it.
  const write = shareCommits('sqlite', WORKS_A_COMMIT, async (body) => {
    // Pages that still work would take events that might never be read again.
    if (damage) throw damage
    await execute('begin immediate', [])
    try {
      await body(execute)
      await execute('commit', [])
    } catch (error) {
      // After a full disk SQLite has rolled back by itself.
      await execute('rollback', []).catch(() => {})
      throw error
    }
  })

  const emptyLog = async () => void (damage ?? (await execute('pragma wal_checkpoint(truncate)', []).catch(() => {})))

  let scrubbing: Promise<void> | undefined
  /** In a turn of the event loop of its own, where no transaction is open. A thousand sweeps share one. */
  function scrub(): Promise<void> {
    scrubbing ??= setImmediate().then(() => {
      scrubbing = undefined
      return emptyLog()
    })
    return scrubbing
  }

  // With statements still prepared, closing alone would leave the latest commits, and erased pages, in the log.
  return { read, write, scrub, isShared: false, close: () => emptyLog().then(() => db.close()) }
}
