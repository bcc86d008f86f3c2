import type { Sender } from '../../domain/sender.ts'
import type { Hash } from '../store/store.ts'

/** One request to a sender's hook, and what is left to do once its items are stored. */
export interface Batch {
  sender: Sender
  hash: Hash
  /** Most batches are receipts, which make no work; on Workers a needless wake is a written row. */
  madeWork: boolean
  /** The buyers who asked to stop, and the LIDs whose replies found no phone. */
  stopped: string[]
  unmatched: Set<string>
}
