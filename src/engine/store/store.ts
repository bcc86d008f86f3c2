import { createHmac } from 'node:crypto'
import { addToCounts } from '../../database/counts.ts'
import type { Database, Session, Work } from '../../database/database.ts'
import { changeState, ensureHashKey, type StoreState } from '../../database/stores.ts'
import type { Counts } from '../../database/tables.ts'
import { dayOf } from '../../domain/time/zone.ts'
import type { Transport } from '../../services/http/transport.ts'
import { createWhapi, type Whapi } from '../../services/whapi/client.ts'
import type { StoreSettings } from '../../settings/settings.ts'
import { createLatencies, type Latencies } from './latencies.ts'
import type { Log } from './log.ts'

/** What a runtime, or a test, provides. */
export interface Host {
  database: Database
  transport: Transport
  log: Log
  now(): number
  random(): number
  sleep(ms: number): Promise<void>
}

/** A keyed, one-way name for a phone or a cart's token. */
export type Hash = (text: string) => string

/** One store: its settings, and the host's services bound to it. */
export interface Store extends Omit<Host, 'database'> {
  settings: StoreSettings
  whapi: Whapi
  latencies: Latencies
  read: Session
  write<Result>(work: Work<Result>): Promise<Result>
  /** Edits the store's state in a transaction of its own. */
  change<Result>(edit: (state: StoreState) => Result): Promise<Result>
  /** Call it before a transaction, not inside one. */
  hasher(): Promise<Hash>
  /** Adds to the counts of the day of `at`. */
  tally(tx: Session, gains: Partial<Counts>, at?: number): Promise<unknown>
  /** Has the dispatcher look for work. Call it after a commit that may have made some. */
  wake(): Promise<void>
}

export function createStore(settings: StoreSettings, { database, ...host }: Host, wake: Store['wake']): Store {
  let hash: Hash | undefined
  return {
    ...host,
    settings,
    wake,
    whapi: createWhapi(settings.whapi, host.transport),
    latencies: createLatencies(),
    log: (level, message, details) => host.log(level, message, { store: settings.id, ...details }),
    read: database.read(settings.id),
    write: (work) => database.write(settings.id, work),
    change: (edit) => database.write(settings.id, (tx) => changeState(tx, edit)),
    tally: (tx, gains, at = host.now()) => addToCounts(tx, { day: dayOf(at, settings.timezone), ...gains }),
    async hasher() {
      if (hash) return hash
      const key = Buffer.from(await database.write(settings.id, ensureHashKey), 'hex')
      hash = (text) => createHmac('sha256', key).update(text).digest('base64url').slice(0, 22)
      return hash
    },
  }
}
