import { DurableObject } from 'cloudflare:workers'
import type { Hono } from 'hono'
import { StorageError } from '../database/database.ts'
import { migrate } from '../database/format.ts'
import { withHealthCheck } from '../database/health.ts'
import { WORKERS_LIMITS } from '../domain/lists/limits.ts'
import type { ContactResult, ContactSource } from '../domain/lists/list.ts'
import { readContacts } from '../domain/lists/read.ts'
import type { Country } from '../domain/phones/clean.ts'
import { MINUTE } from '../domain/time/duration.ts'
import { createDispatcher, type Dispatcher } from '../engine/dispatch/dispatcher.ts'
import { type Snapshot, takeSnapshot } from '../engine/reports/metrics.ts'
import { errorText } from '../engine/store/log.ts'
import { createStore, type Store } from '../engine/store/store.ts'
import { fetchTransport } from '../services/http/fetch-transport.ts'
import { createApp } from '../web/app.ts'
import { objectDatabase } from './database.ts'
import { configOf, type Env, FRONT, log, objectOf } from './env.ts'
import { answerThenDiscard } from './unread-body.ts'

// The free plan gives an invocation 50 subrequests, and a message takes up to three.
const CAPACITY = { atOnce: 6, aRun: 8 }
/** /health is open to anyone, so it does not wake a thousand objects. */
const STORES_CHECKED = 10

interface Started {
  app: Hono
  store?: Store
  dispatcher?: Dispatcher
}

const storageFailed = (error: unknown): never => {
  throw new StorageError({ message: errorText(error).replace(/^.*storage failed: /, '') })
}

/** One store, with its own database and alarm; or the front, which serves the routes that name no store. */
export class StoreObject extends DurableObject<Env> {
  readonly #database = withHealthCheck(objectDatabase(this.ctx.storage))
  #started: Promise<Started> | undefined
  #reading = Promise.resolve()

  #start(): Promise<Started> {
    this.#started ??= migrate(this.#database).then(
      () => this.#assemble(),
      (error: unknown) => {
        this.#started = undefined
        return storageFailed(error)
      },
    )
    return this.#started
  }

  #assemble(): Started {
    const { env } = this
    const config = configOf(env)
    // An object that its alarm wakes is not always told its name.
    const settings = [...config.stores.values()].find(({ id }) => env.STORES.idFromName(id).equals(this.ctx.id))
    const sleep = (ms: number) => scheduler.wait(ms)
    const host = { database: this.#database, transport: fetchTransport, log, now: Date.now, random: Math.random, sleep }
    const store = settings && createStore(settings, host, () => this.#wake(dispatcher))
    const dispatcher: Dispatcher | undefined = store && createDispatcher(store, CAPACITY)
    const checked = [...config.stores.keys()].slice(0, STORES_CHECKED)
    const app = createApp({
      config,
      store: (id) => (id === settings?.id ? store : undefined),
      snapshot: (id) => objectOf(env, id).snapshot().catch(storageFailed),
      checkStorage: () => Promise.all(checked.map((id) => objectOf(env, id).check())).then(() => {}, storageFailed),
      // A store's object leaves the parsing to the front, and goes on answering its webhooks.
      readContacts: (source, country) => (store ? objectOf(env, FRONT) : this).readContacts(source, country),
      contactLimits: WORKERS_LIMITS,
      clientOf: (c) => c.req.header('cf-connecting-ip') ?? '',
      log,
      now: Date.now,
    })
    return { app, store, dispatcher }
  }

  async #wake(dispatcher: Dispatcher | undefined): Promise<void> {
    // A run under way takes the new work along, and sets the next alarm as it ends.
    if (dispatcher?.isRunning()) return void dispatcher.run()
    await this.#wakeBy(Date.now()).catch(storageFailed)
  }

  /** Brings the alarm forward, or sets again one that is overdue. Setting it counts as a written row. */
  async #wakeBy(at: number): Promise<void> {
    const alarm = (await this.ctx.storage.getAlarm()) ?? Infinity
    if (at < alarm || alarm < Date.now() - MINUTE)
      await this.ctx.storage.setAlarm(Math.max(Math.min(at, alarm), Date.now()))
  }

  override async alarm(): Promise<void> {
    // An alarm that throws is retried six times and then never, so any fault sets the next one instead.
    let wakeAt = Date.now() + MINUTE
    try {
      wakeAt = (await (await this.#start()).dispatcher?.run()) ?? Infinity
    } catch (error) {
      log('error', 'the alarm met a fault and will try again', { error: errorText(error) })
    }
    await this.#wakeBy(wakeAt)
  }

  override fetch(request: Request): Promise<Response> {
    return answerThenDiscard(request, async (wrapped) => {
      const { app } = await this.#start()
      await this.#wakeBy(Infinity)
      return app.fetch(wrapped)
    })
  }

  /** The hourly cron's call: starts the checks at Yampi of a store that has had no request, and mends a lost alarm. */
  async poke(): Promise<void> {
    await (await this.#start()).store?.wake()
  }

  async check(): Promise<void> {
    const { store } = await this.#start()
    await this.#database.check()
    const isUnwatched = store?.settings.yampiKeys && (await this.ctx.storage.getAlarm()) === null
    await (isUnwatched ? store.wake() : this.#wakeBy(Infinity))
  }

  async snapshot(): Promise<Snapshot> {
    const { store } = await this.#start()
    if (!store) throw new Error('this object is no store')
    return takeSnapshot(store)
  }

  /** One list at a time: the limits are sized for that. */
  readContacts(source: ContactSource, country: Country): Promise<ContactResult> {
    const result = this.#reading.then(() => readContacts(source, country, WORKERS_LIMITS))
    this.#reading = result.then(() => {})
    return result
  }
}
