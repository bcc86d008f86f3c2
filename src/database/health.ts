import { type Database, StorageError } from './database.ts'
import { readFormat, WHOLE_DATABASE, writeProbe } from './format.ts'

export interface CheckedDatabase extends Database {
  /** Rejects with the cause when a webhook could not be stored now. */
  check(): Promise<void>
}

// More than one event writes, so that a disk with a few free pages does not pass.
const PROBE_SIZE = 128 * 1024

export function withHealthCheck(database: Database): CheckedDatabase {
  let suspect = false
  let probes = 0

  const write: Database['write'] = (store, work) =>
    database.write(store, work).catch((error: unknown) => {
      if (error instanceof StorageError) suspect = true
      throw error
    })

  return {
    read: (store) => database.read(store),
    write,
    scrub: database.scrub,
    async check() {
      // Anyone can ask, so a row is written only after a failure. Until then, taking the write lock is proof enough.
      const probing = suspect
      await write(WHOLE_DATABASE, async (tx) => {
        await readFormat(tx)
        if (probing) await writeProbe(tx, String(probes++ % 10).repeat(PROBE_SIZE))
      })
      if (probing) suspect = false
    },
  }
}
