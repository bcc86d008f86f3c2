// The real routes, dispatcher and database, with the services simulated in process and a clock that a test moves.
import { expect, test } from 'vitest'
import { withDatabase } from '#driver'
import { withHealthCheck } from '../../src/database/health.ts'
import { NODE_LIMITS } from '../../src/domain/lists/limits.ts'
import { readContacts } from '../../src/domain/lists/read.ts'
import { createDispatcher } from '../../src/engine/dispatch/dispatcher.ts'
import { createStore } from '../../src/engine/store/store.ts'
import { fixedKey } from '../../src/engine/stores/stores.ts'
import { storesTogether } from '../../src/engine/stores/together.ts'
import { inProcess } from '../../src/services/http/simulation.ts'
import { replyBody } from '../../src/services/whapi/samples.ts'
import { WhapiSimulator } from '../../src/services/whapi/simulator.ts'
import { webhookBody } from '../../src/services/yampi/samples.ts'
import { sign } from '../../src/services/yampi/signature.ts'
import { loadConfig } from '../../src/settings/load.ts'
import { hookPath } from '../../src/settings/settings.ts'
import { createApp } from '../../src/web/app.ts'
import { seeded } from './random.ts'

/** A Tuesday, 14:30 in Brasília. */
export const START = Date.parse('2026-03-10T14:30:20-03:00')
export const ADMIN_TOKEN = 'the-admin-token-of-the-tests'
export const ON_WORKERD = globalThis.navigator?.userAgent === 'Cloudflare-Workers'

const ENV = {
  YAMPI_WEBHOOK_SECRET: 'relay-test-secret',
  WHAPI_TOKEN: 'whapi-token',
  ADMIN_TOKEN,
  STORAGE_KEY: 'the-storage-key-of-the-tests-0123456789',
  WHAPI_BASE_URL: 'http://whapi.test',
  YAMPI_BASE_URL: 'http://yampi.test',
  ALERT_WEBHOOK_URL: 'http://alerts.test',
}

/** Pass it as the variables of a relay that starts with no store. */
export const NO_STORE = { YAMPI_WEBHOOK_SECRET: undefined, WHAPI_TOKEN: undefined }

export class World {
  now = START
  logs = []
  alerts = []
  /** Set it to have connections to Whapi refused. */
  offline = false
  whapi = new WhapiSimulator(ENV.WHAPI_TOKEN, () => this.now)
  /** By host name. A call to any other host fails the test. */
  services = {
    'whapi.test': this.whapi.service,
    'alerts.test': ({ body }) => this.alerts.push(body) && { status: 200 },
  }
  strayCalls = []

  constructor(database) {
    this.database = withHealthCheck(database)
  }

  /** Starts the relay, or starts it again on the same database with nothing kept in memory. */
  start(yaml = '', env = {}) {
    this.config = loadConfig({ ...ENV, ...env }, yaml)
    const log = (level, message, details) => this.logs.push({ level, message, ...details })
    const now = () => this.now
    const sleep = () => new Promise((resolve) => setTimeout(resolve))
    const host = { database: this.database, transport: (call) => this.#call(call), log, now, random: seeded(1), sleep }
    this.running = new Map()
    const run = (settings) => {
      const running = { wakeAt: this.now }
      running.store = createStore(settings, host, async () => {
        running.wakeAt = Math.min(running.wakeAt, this.now)
      })
      running.dispatcher = createDispatcher(running.store, { atOnce: 64, aRun: Infinity })
      this.running.set(settings.id, running)
      return { store: running.store, stop: () => this.running.delete(settings.id) && running.dispatcher.stop() }
    }
    const storageKey = fixedKey(this.config.storageKey)
    const { stores, local } = storesTogether({ config: this.config, host, storageKey, run })
    Object.assign(this, { host, local, loading: undefined })
    this.relay = {
      ...stores,
      checkStorage: this.database.check,
      readContacts: (source, country) => readContacts(source, country, NODE_LIMITS),
      contactLimits: NODE_LIMITS,
      clientOf: (c) => c.req.header('x-test-client') ?? '',
    }
    this.app = createApp(this.relay)
    return this
  }

  /** What was saved at run time is read once, before the first request or pass. */
  loaded() {
    this.loading ??= this.local.load().catch(() => {
      this.loading = undefined
    })
    return this.loading
  }

  /** As `start`, for a test that reads a store's settings before any request. */
  async restart(yaml, env) {
    await this.start(yaml, env).loaded()
    return this
  }

  async #call(call) {
    const { host } = new URL(call.url)
    if (!this.services[host]) this.strayCalls.push(call.url)
    if (!this.services[host] || (this.offline && host === 'whapi.test'))
      return { status: 'refused', text: 'ECONNREFUSED' }
    return inProcess(this.services[host])(call)
  }

  get store() {
    return this.storeOf('default')
  }

  storeOf(id) {
    return this.relay.store(id)
  }

  /** Lets time pass, waking each dispatcher only when it asked to be. Nothing is sent until this is called. */
  async pass(ms = 0) {
    await this.loaded()
    const end = this.now + ms
    for (let wakes = 0; ; wakes++) {
      const [next] = [...this.running.values()].sort((a, b) => a.wakeAt - b.wakeAt)
      if (!next || next.wakeAt > end) break
      if (wakes > 20_000) throw new Error('the dispatcher spins')
      this.now = Math.max(this.now, next.wakeAt)
      const wakeAt = await next.dispatcher.run()
      next.wakeAt = wakeAt
    }
    this.now = Math.max(this.now, end)
  }

  async request(method, path, body, headers = {}) {
    await this.loaded()
    const asIs = body === undefined || typeof body === 'string' || body instanceof FormData
    const response = await this.app.request(path, { method, headers, body: asIs ? body : JSON.stringify(body) })
    const text = await response.text()
    const isJson = response.headers.get('content-type')?.includes('json')
    return { status: response.status, headers: response.headers, text, body: isJson ? JSON.parse(text) : undefined }
  }

  /** Posts a signed body to Yampi's hook. */
  async webhook(text, store = 'default') {
    await this.loaded()
    const [secret] = this.storeOf(store).settings.yampiSecrets
    return this.request('POST', hookPath('yampi', store), text, { 'X-Yampi-Hmac-SHA256': sign(text, secret) })
  }

  /** Posts an event that is sent now, and gives its outcome. */
  async event(name, resource, store = 'default') {
    const { status, body } = await this.webhook(webhookBody(name, resource, this.now), store)
    expect(status).toBe(200)
    return body
  }

  async inbound(body, store = 'default') {
    await this.loaded()
    const headers = { 'X-Relay-Secret': this.storeOf(store).settings.whapiSecret }
    return this.request('POST', hookPath('whapi', store), body, headers)
  }

  /** A reply from a phone's account, or from a LID. */
  async reply(from, text, { at = this.now, store = 'default', ...extra } = {}) {
    const { status } = await this.inbound(
      replyBody(from.includes('@') ? from : this.whapi.accountOf(from), text, at, extra),
      store,
    )
    expect(status).toBe(200)
  }

  admin(method, path, body, token = ADMIN_TOKEN) {
    return this.request(method, path, body, { authorization: `Bearer ${token}` })
  }

  api(method, path, body) {
    return this.admin(method, `/api/stores/default${path}`, body)
  }

  async stats() {
    return (await this.api('GET', '/stats')).body
  }

  /** All that is kept about a phone. */
  async contact(phone) {
    return (await this.api('GET', `/contacts/${encodeURIComponent(phone)}`)).body
  }

  /** Oldest first. */
  async messages(query = '') {
    return (await this.api('GET', `/messages?limit=1000&${query}`)).body.messages.reverse()
  }

  /** Each message as `kind status` or `kind reason`, oldest first. */
  async fates(query) {
    return (await this.messages(query)).map(({ kind, status, reason }) => `${kind} ${reason ?? status}`)
  }
}

export const inWorld = (play) =>
  withDatabase(async (database) => {
    const world = new World(database)
    await play(world)
    expect(world.strayCalls).toEqual([])
  })

/** A test that gets a World on a new database, and starts it with its own settings. */
export const scenario = (name, play) => test(name, () => inWorld(play))
