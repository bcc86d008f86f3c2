import type { Database } from '../database/database.ts'

export interface NodeDatabase extends Database {
  /** Whether other replicas may be using it too. */
  isShared: boolean
  close(): Promise<void>
}
