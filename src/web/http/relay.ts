import type { Context } from 'hono'
import type { ContactLimits } from '../../domain/lists/limits.ts'
import type { ContactReader } from '../../domain/lists/list.ts'
import type { Stores } from '../../engine/stores/stores.ts'

/** What the routes need of a runtime. */
export interface Relay extends Stores {
  /** Rejects with the cause when a webhook could not be stored now. */
  checkStorage(): Promise<void>
  readContacts: ContactReader
  contactLimits: ContactLimits
  /** The network address that a request came from. */
  clientOf(c: Context): string
  /** Keeps what is in memory for this long, on a runtime that forgets it when idle. */
  stayAwake?(ms: number): void
}
