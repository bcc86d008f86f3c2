// Writes that arrive together share one transaction, and so one wait for the disk.
import { type Database, type Dialect, type Session, StorageError } from '../database/database.ts'

type Execute = Session['execute']

/** Runs `body` in a transaction and commits it. It rolls back, and rejects, if anything fails. */
export type Transact = (body: (execute: Execute) => Promise<void>) => Promise<void>

interface Waiting {
  store: string
  work(tx: Session): Promise<unknown>
  resolve(result: unknown): void
  reject(error: unknown): void
}

export function shareCommits(dialect: Dialect, most: number, transact: Transact): Database['write'] {
  let waiting: Waiting[] = []
  let draining = false

  /** Returns how to answer the caller once the transaction is on disk. */
  async function perform({ store, work, resolve, reject }: Waiting, execute: Execute): Promise<() => void> {
    await execute('savepoint work', [])
    try {
      const result = await work({ store, dialect, execute })
      await execute('release work', [])
      return () => resolve(result)
    } catch (error) {
      if (error instanceof StorageError) throw error
      await execute('rollback to work', [])
      await execute('release work', [])
      return () => reject(error)
    }
  }

  async function drain(): Promise<void> {
    const batch = waiting.splice(0, most)
    const answers: (() => void)[] = []
    try {
      await transact(async (execute) => {
        for (const one of batch) answers.push(await perform(one, execute))
      })
      for (const answer of answers) answer()
    } catch (error) {
      // Those behind would each wait out the same time-out, and Yampi gives up after 5 s.
      for (const { reject } of [...batch, ...waiting]) reject(error)
      waiting = []
    }
    draining = waiting.length > 0
    if (draining) setImmediate(drain)
  }

  return (store, work) =>
    new Promise((resolve, reject) => {
      waiting.push({ store, work, resolve, reject })
      if (!draining) setImmediate(drain)
      draining = true
    })
}
