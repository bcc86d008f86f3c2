import { DurableObject } from 'cloudflare:workers'
import { migrate, readFormat, WHOLE_DATABASE } from '../database/format.ts'
import { withHealthCheck } from '../database/health.ts'
import { hasData } from '../database/saved.ts'
import { WORKERS_LIMITS } from '../domain/lists/limits.ts'
import type { ContactResult, ContactSource } from '../domain/lists/list.ts'
import { readContacts } from '../domain/lists/read.ts'
import type { Country } from '../domain/phones/clean.ts'
import { MINUTE } from '../domain/time/duration.ts'
import { errorText } from '../engine/store/log.ts'
import type { Host } from '../engine/store/store.ts'
import { type Catalog, createCatalog } from '../engine/stores/catalog.ts'
import { sweepFormer, warnOfFormer } from '../engine/stores/former.ts'
import { createLocalStores } from '../engine/stores/local.ts'
import { answer, type Question } from '../engine/stores/questions.ts'
import { fixedKey, type NewStore } from '../engine/stores/stores.ts'
import { fetchTransport } from '../services/http/fetch-transport.ts'
import { ConfigError, missingStoreError } from '../settings/load.ts'
import { DEFAULT_STORE } from '../settings/settings.ts'
import { createApp } from '../web/app.ts'
import { createAlarm } from './alarm.ts'
import { configOf } from './config.ts'
import { objectDatabase, storageFailed } from './database.ts'
import { type Env, FRONT, log, objectOf, unavailable } from './env.ts'
import { relayOf } from './relay.ts'
import { answerThenDiscard } from './unread-body.ts'

/**
 * One store, with its own database and alarm; or the front, which keeps the catalog and serves the routes that name no
 * store. An object whose name is no store's answers 404, and never creates a table.
 */
export class StoreObject extends DurableObject<Env> {
  readonly #database = withHealthCheck(objectDatabase(this.ctx.storage))
  readonly #alarm = createAlarm(this.ctx.storage)
  readonly #host: Host = {
    database: this.#database,
    transport: fetchTransport,
    log,
    now: Date.now,
    random: Math.random,
    sleep: (ms) => scheduler.wait(ms),
  }
  readonly #catalog = createCatalog(this.#host)
  #started: ReturnType<StoreObject['assemble']> | undefined
  #reading = Promise.resolve()

  // An object that its alarm wakes is not always told its name.
  readonly #is = (name: string) => this.env.STORES.idFromName(name).equals(this.ctx.id)
  readonly #reach = (name: string) => (this.#is(name) ? this : (objectOf(this.env, name) as unknown as StoreObject))

  #start() {
    this.#started ??= this.assemble().catch((error: unknown) => {
      this.#started = undefined
      if (error instanceof ConfigError) throw error
      return storageFailed(error)
    })
    return this.#started
  }

  private async assemble() {
    const [config, host] = [configOf(this.env), this.#host]
    const configured = [...config.stores.values()].filter(({ id }) => this.#is(id))
    const storageKey = fixedKey(config.storageKey)
    const local = createLocalStores({
      config,
      host,
      storageKey,
      configured,
      run: (one) => this.#alarm.runStore(one, host),
    })
    const hasTables =
      configured.length > 0 || this.#is(FRONT) || (await readFormat(this.#database.read(WHOLE_DATABASE))) > 0
    if (hasTables) await migrate(this.#database).then(local.load)
    const [former] = hasTables && local.all().length === 0 ? await local.former() : []
    if (former) this.#reportFormer(former)
    if (this.#is(FRONT)) await this.#listStores([...config.stores.keys()])

    const stayAwake = (ms: number) => this.ctx.waitUntil(scheduler.wait(ms))
    const relay = relayOf({ config, local, reach: this.#reach, stayAwake })
    return { config, local, former, hasTables, app: createApp(relay) }
  }

  /** The front may never have run while this store was in the settings. It is not waited for, as it may be asking. */
  #reportFormer(id: string): void {
    warnOfFormer(log, id)
    this.ctx.waitUntil(this.#reach(FRONT).useCatalog('remember', [[id]]))
  }

  /** The front remembers the stores of the settings, so that one which is taken out is still reached. */
  async #listStores(ids: string[]): Promise<void> {
    const listed = new Set((await this.#catalog.list()).map(({ store }) => store))
    const unlisted = ids.filter((id) => !listed.has(id))
    // The release before this one kept no list.
    if (listed.size + ids.length === 0 && (await this.#reach(DEFAULT_STORE).isFormer())) unlisted.push(DEFAULT_STORE)
    if (unlisted.length > 0) await this.#catalog.remember(unlisted)
  }

  /** Stores that came from variables which have all gone are a fault, and never a fresh set-up. */
  async #requireVariables(): Promise<void> {
    const { config, former } = await this.#start()
    if (config.stores.size > 0 || !(former || this.#is(FRONT))) return
    const listed = (await this.#reach(FRONT).useCatalog('list', [])) as Awaited<ReturnType<Catalog['list']>>
    if ((former || listed.length > 0) && !listed.some(({ made }) => made)) throw missingStoreError()
  }

  override async alarm(): Promise<void> {
    // An alarm that throws is retried six times and then never, so any fault sets the next one instead.
    let wakeAt = Date.now() + MINUTE
    try {
      const { config, former } = await this.#start()
      wakeAt = await (former ? sweepFormer(config, this.#host, former) : this.#alarm.dispatch())
    } catch (error) {
      log('error', 'the alarm met a fault and will try again', { error: errorText(error) })
    }
    await this.#alarm.wakeBy(wakeAt)
  }

  override fetch(request: Request): Promise<Response> {
    return answerThenDiscard(request, async (wrapped) => {
      try {
        await this.#requireVariables()
        const { app, hasTables } = await this.#start()
        if (hasTables) await this.#alarm.wakeBy(Infinity)
        return await app.fetch(wrapped)
      } catch (fault) {
        return unavailable(fault instanceof ConfigError ? fault.message : `${errorText(fault)}. Try again`)
      }
    })
  }

  /** The hourly cron's call to the front. */
  async pokeAll(): Promise<void> {
    await this.#start()
    await Promise.allSettled((await this.#catalog.list()).map(({ store }) => this.#reach(store).poke()))
  }

  /** Sets a lost alarm again, and starts the checks at Yampi of a store that has had no request. */
  async poke(): Promise<void> {
    const { local, former } = await this.#start()
    const [store] = local.all()
    if (former && (await this.ctx.storage.getAlarm()) === null) await this.#alarm.wake()
    if (store && (store.settings.yampiKeys || (await hasData(store.read, {})).length > 0)) await store.wake()
  }

  async check(): Promise<void> {
    if (!(await this.#start()).hasTables) return
    await this.#database.check()
    await ((await this.ctx.storage.getAlarm()) === null ? this.poke() : this.#alarm.wakeBy(Infinity))
  }

  async isFormer(): Promise<boolean> {
    return (await this.#start()).former !== undefined
  }

  async useCatalog(method: keyof Catalog, details: unknown[]): Promise<unknown> {
    await this.#start()
    return (this.#catalog[method] as (...details: unknown[]) => Promise<unknown>)(...details)
  }

  async ask(id: string, question: Question, details: unknown[]): Promise<unknown> {
    return answer((await this.#start()).local.store(id), question, details)
  }

  async summaries() {
    const { local } = await this.#start()
    return local.all().length > 0 ? local.summaries() : []
  }

  async install(id: string, store: NewStore): Promise<boolean> {
    const started = await this.#start()
    await migrate(this.#database)
    started.hasTables = true
    return started.local.install(id, store)
  }

  async erase(id: string): Promise<boolean> {
    const { local, former } = await this.#start()
    if (!former && !local.store(id)) return false
    await local.stop()
    // Dropping the database costs no written rows, where deleting them would be billed one by one.
    await this.ctx.blockConcurrencyWhile(async () => {
      await this.ctx.storage.deleteAlarm()
      await this.ctx.storage.deleteAll()
      this.#started = undefined
    })
    return true
  }

  /** One list at a time: the limits are sized for that. */
  readContacts(source: ContactSource, country: Country): Promise<ContactResult> {
    const result = this.#reading.then(() => readContacts(source, country, WORKERS_LIMITS))
    this.#reading = result.then(() => {})
    return result
  }
}
