import { createHmac } from 'node:crypto'
import type { Database, Session, Work } from '../../database/database.ts'
import { writeLedger } from '../../database/ledger.ts'
import { loadNote, saveNote } from '../../database/notes.ts'
import { changeState, ensureHashKey, type HookName, type StoreState } from '../../database/stores.ts'
import type { Memory, Sender, SenderName } from '../../domain/sender.ts'
import type { Transport } from '../../services/http/transport.ts'
import { createSenders } from '../../services/senders.ts'
import type { StoreSettings } from '../../settings/settings.ts'
import { createLatencies, type Latencies } from './latencies.ts'
import type { Log } from './log.ts'
import { watchStorage } from './storage-alert.ts'

/** What a runtime, or a test, provides. */
export interface Host {
  database: Database
  transport: Transport
  log: Log
  now(): number
  /** A clock that never steps, where `now` can. */
  steady?(): number
  random(): number
  sleep(ms: number): Promise<void>
}

/** A keyed, one-way name for a phone or a cart's token. */
export type Hash = (text: string) => string

/** One store: its settings, and the host's services bound to it. */
export interface Store extends Omit<Host, 'database'> {
  settings: StoreSettings
  /** The one that sends, and all whose hooks are heard. */
  sender: Sender
  senders: Record<SenderName, Sender | undefined>
  latencies: Latencies
  /** The hooks that have had a rightly signed request since the state was last told. */
  heardHooks: Set<HookName>
  read: Session
  write<Result>(work: Work<Result>): Promise<Result>
  scrub: Database['scrub']
  /** Edits the store's state in a transaction of its own. */
  change<Result>(edit: (state: StoreState) => Result): Promise<Result>
  /** Call it before a transaction, not inside one. */
  hasher(): Promise<Hash>
  /** Has the dispatcher look for work. Call it after a commit that may have made some. */
  wake(): Promise<void>
  /** Takes new settings. The sends under way end with the old ones. */
  reconfigure(settings: StoreSettings): void
}

export const memoryOf = (store: Store, name: SenderName): Memory => ({
  load: <Value>() => loadNote<Value>(store.read, name),
  save: (value) => store.write((tx) => saveNote(tx, name, value)).then(() => {}),
})

export function createStore(settings: StoreSettings, { database, ...host }: Host, wake: Store['wake']): Store {
  const { id } = settings
  let hash: Hash | undefined
  const log: Log = (level, message, details) => host.log(level, message, { store: id, ...details })
  const sendersOf = (settings: StoreSettings) =>
    createSenders(settings, {
      transport: host.transport,
      now: host.now,
      log,
      memoryOf: (name) => memoryOf(store, name),
    })

  // A sender asks for its memory at once, and uses it only later.
  const store = { ...host, settings, wake, log, latencies: createLatencies(), read: database.read(id) } as Store
  const watched = watchStorage(store)

  return Object.assign(store, sendersOf(settings), {
    heardHooks: new Set(),
    scrub: database.scrub,
    write: (work) =>
      watched(
        database.write(id, async (tx) => {
          const result = await work(tx)
          await writeLedger(tx, store.now(), store.settings.timezone)
          return result
        }),
      ),
    change: (edit) => store.write((tx) => changeState(tx, edit)),
    async hasher() {
      if (hash) return hash
      const key = Buffer.from(await store.write(ensureHashKey), 'hex')
      hash = (text) => createHmac('sha256', key).update(text).digest('base64url').slice(0, 22)
      return hash
    },
    reconfigure(settings) {
      // A restore brings another key.
      hash = undefined
      Object.assign(store, { settings }, sendersOf(settings))
    },
  } satisfies Partial<Store>)
}
