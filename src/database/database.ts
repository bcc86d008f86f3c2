export type Dialect = 'sqlite' | 'postgres'

/** Runs SQL on behalf of one store. */
export interface Session {
  store: string
  dialect: Dialect
  /** The database holds this store alone, and every row that is read or written is billed. */
  metered?: boolean
  execute<Row>(sql: string, parameters: readonly unknown[]): Promise<Row[]>
}

/** The rows that Cloudflare's free plan lets an account write in a day. */
export const FREE_ROWS_A_DAY = 100_000

export type Work<Result> = (tx: Session) => Promise<Result>

/** What each of the three drivers provides. */
export interface Database {
  read(store: string): Session
  /**
   * Runs `work` as the store's only writer, and resolves once it is on disk. If it throws, none of it is kept.
   * It must await nothing but its own queries.
   */
  write<Result>(store: string, work: Work<Result>): Promise<Result>
  /** Removes the old copies of what has been deleted, where the driver can. */
  scrub?(): Promise<void>
}

/** The database failed, as opposed to the code that used it. */
export class StorageError extends Error {
  constructor(cause: unknown) {
    const { message, code } = cause as { message?: string; code?: string }
    super(`storage failed: ${message || code || String(cause)}`, { cause })
  }
}
