import type { Context } from 'hono'
import type { ContactLimits } from '../../domain/lists/limits.ts'
import type { ContactReader } from '../../domain/lists/list.ts'
import type { Snapshot } from '../../engine/reports/metrics.ts'
import type { Log } from '../../engine/store/log.ts'
import type { Store } from '../../engine/store/store.ts'
import type { Config } from '../../settings/settings.ts'

/** What the routes need of a runtime. */
export interface Relay {
  config: Config
  /** On Workers, only the store that the request's path names is at hand. */
  store(id: string): Store | undefined
  snapshot(id: string): Promise<Snapshot>
  /** Rejects with the cause when a webhook could not be stored now. */
  checkStorage(): Promise<void>
  readContacts: ContactReader
  contactLimits: ContactLimits
  /** The network address that a request came from. */
  clientOf(c: Context): string
  log: Log
  now(): number
}

/** The variables of a route under `/:store`. */
export type OfStore = { Variables: { store: Store } }
