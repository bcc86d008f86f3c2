import { type Database, type Session, StorageError } from '../database/database.ts'
import { errorText } from '../engine/store/log.ts'

/** A Durable Object's own SQLite. Cloudflare holds back every answer and request until what was written is on disk. */
export function objectDatabase(storage: DurableObjectStorage): Database {
  let last: Promise<unknown> = Promise.resolve()

  const execute: Session['execute'] = async <Row>(sql: string, parameters: readonly unknown[]) => {
    try {
      return storage.sql.exec(sql, ...parameters).toArray() as Row[]
    } catch (error) {
      throw new StorageError(error)
    }
  }

  /** There is one connection, so everything takes its turn: a read must not see half of a transaction. */
  function inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = last.then(task)
    last = result.catch(() => {})
    return result
  }

  return {
    read: (store) => ({
      store,
      dialect: 'sqlite',
      metered: true,
      execute: (sql, parameters) => inTurn(() => execute(sql, parameters)),
    }),
    write: (store, work) =>
      inTurn(async () => {
        let workFailed = false
        try {
          return await storage.transaction(() =>
            work({ store, dialect: 'sqlite', metered: true, execute }).catch((error: unknown) => {
              workFailed = true
              throw error
            }),
          )
        } catch (error) {
          throw workFailed ? error : new StorageError(error)
        }
      }),
  }
}

/** An error that has crossed between objects has lost its class. */
export function storageFailed(error: unknown): never {
  throw new StorageError({ message: errorText(error).replace(/^.*storage failed: /, '') })
}
