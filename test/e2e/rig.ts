// A relay process, with a simulated Whapi channel on loopback for each of its stores.
import { afterAll, beforeAll, vi } from 'vitest'
import { onLoopback } from '../../src/node/loopback.ts'
import { WhapiSimulator } from '../../src/services/whapi/simulator.ts'
import { NodeRelay } from '../support/node-relay.ts'
import { WorkerdRelay } from '../support/workerd-relay.ts'
import { Client, relayEnv, secretsOf } from './client.ts'

export const RUNTIMES = [
  ['Node', NodeRelay],
  ['workerd', WorkerdRelay],
]

/** The variables of a relay that starts with no store. */
export const NO_STORE = { YAMPI_WEBHOOK_SECRET: '', WHAPI_TOKEN: '', WHAPI_WEBHOOK_SECRET: '' }
export const STORAGE_KEY = 'the-storage-key-of-the-tests-0123456789'

/** Tries `check` until it stops throwing. The limit is far beyond any wait, to suit a slow machine. */
export const eventually = (check) => vi.waitFor(check, { timeout: 90_000, interval: 50 })

class Rig {
  /** The simulators, by store. */
  channels = {}

  /** `stores` are those beside the default one, each with its own keys. */
  async start(Relay, { stores = {}, settings = {}, env = {}, options } = {}) {
    for (const id of ['default', ...Object.keys(stores)])
      this.channels[id] = new WhapiSimulator(secretsOf(id).whapi_token)
    this.whapi = this.channels.default
    const own = Object.entries(stores).map(([id, keys]) => [id, { ...secretsOf(id), ...keys }])
    const whapiUrl = await this.openWhapi()
    this.relay = new Relay({ ...relayEnv(whapiUrl, { ...settings, stores: Object.fromEntries(own) }), ...env }, options)
    this.client = new Client(this.relay)
    await this.relay.start()
    return this
  }

  async openWhapi() {
    const channelOf = ({ authorization }) =>
      Object.values(this.channels).find(({ token }) => authorization === `Bearer ${token}`) ?? this.whapi
    this.server = await onLoopback((asked) => channelOf(asked.headers).service(asked))
    return this.server.url
  }

  logged(message) {
    return this.relay.logs.filter((line) => line.message === message)
  }

  async close() {
    await this.relay?.dispose()
    await this.server?.close()
  }
}

/** One rig for all the tests of a `describe`. */
export function sharedRig(Relay, setup) {
  const rig = new Rig()
  beforeAll(() => rig.start(Relay, setup).then(() => {}))
  afterAll(() => rig.close())
  return rig
}

/** A rig for the test whose context is given. */
export function ownRig({ onTestFinished }, Relay, setup) {
  const rig = new Rig()
  onTestFinished(() => rig.close())
  return rig.start(Relay, setup)
}

/** Has Whapi accept each send but keep its answer until the returned function is called. */
export function withholdSendAnswers(whapi) {
  let release
  const released = new Promise((resolve) => {
    release = resolve
  })
  whapi.interfere = ({ url }, proceed) => {
    const answer = proceed()
    return url.pathname === '/messages/text' ? released.then(() => answer) : answer
  }
  return release
}
