import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { DatabaseSync } from '@photostructure/sqlite'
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

type Prepared = (parameters: readonly unknown[]) => object[]

/** The driver's own row objects take longer to make than the query does to run, so rows are read as lists. */
function prepare(db: ReturnType<typeof connect>, sql: string): Prepared {
  const statement = db.prepare(sql)
  statement.setReturnArrays(true)
  const names = statement.columns().map(({ name }) => name)
  // Parsed, as V8 then gives it a shape that is quick to copy.
  const blank: Record<string, unknown> = JSON.parse(
    JSON.stringify(Object.fromEntries(names.map((name) => [name, null]))),
  )
  return (parameters) =>
    statement.all(...parameters).map((values: unknown[]) => {
      const row = { ...blank }
      for (const [place, name] of names.entries()) row[name] = values[place]
      return row
    })
}

export async function openSqlite(path: string): Promise<NodeDatabase> {
  const db = connect(path)
  const statements = new Map<string, Prepared>()
  let damage: StorageError | undefined

  const execute: Session['execute'] = async (sql, parameters) => {
    try {
      let statement = statements.get(sql)
      if (!statement) {
        statement = prepare(db, sql)
        statements.set(sql, statement)
      }
      return statement(parameters) as never[]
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
