import { setImmediate, setTimeout } from 'node:timers/promises'
import { getRequestListener } from '@hono/node-server'
import { getConnInfo } from '@hono/node-server/conninfo'
import { WHOLE_DATABASE } from '../database/format.ts'
import { withHealthCheck } from '../database/health.ts'
import { storesWithWork } from '../database/queue.ts'
import { NODE_LIMITS } from '../domain/lists/limits.ts'
import { SECOND } from '../domain/time/duration.ts'
import { takeSnapshot } from '../engine/reports/metrics.ts'
import type { Log } from '../engine/store/log.ts'
import type { Host } from '../engine/store/store.ts'
import { afterRestart } from '../engine/upkeep/tasks.ts'
import type { Config } from '../settings/settings.ts'
import { createApp } from '../web/app.ts'
import { findStore } from '../web/http/access.ts'
import type { Relay } from '../web/http/relay.ts'
import { readContactsOffThread } from './contact-reader.ts'
import { listen } from './listen.ts'
import { openDatabase } from './open-database.ts'
import { runStore } from './stores.ts'
import { createTransport } from './transport.ts'

export interface RunningRelay {
  url: string
  /** Finishes the requests and sends under way, then closes everything. */
  stop(): Promise<void>
}

/** How often a replica looks for work that another one left behind. */
const POLL = 2 * SECOND
const LAST_REQUESTS = 5 * SECOND

const sleep = (ms: number) => (ms === 0 ? setImmediate() : setTimeout(ms, undefined, { ref: false }))

export async function startRelay(config: Config, log: Log): Promise<RunningRelay> {
  const opened = await openDatabase(config.databaseUrl)
  const database = withHealthCheck(opened)
  const { transport, close: closeTransport } = createTransport()
  const host: Host = { database, transport, log, now: Date.now, random: Math.random, sleep }
  const running = new Map([...config.stores].map(([id, settings]) => [id, runStore(settings, host)]))

  const relay: Relay = {
    config,
    store: (id) => running.get(id)?.store,
    snapshot: (id) => setImmediate().then(() => takeSnapshot(findStore(relay, id))),
    checkStorage: database.check,
    readContacts: readContactsOffThread,
    contactLimits: NODE_LIMITS,
    clientOf: (c) => getConnInfo(c).remote.address ?? '',
    log,
    now: Date.now,
  }
  const listening = await listen(getRequestListener(createApp(relay).fetch), config.port, config.host).catch(
    async (error) => {
      await opened.close()
      throw error
    },
  )

  // If storage fails here, the dispatcher meets and reports the same fault.
  for (const { store } of running.values()) afterRestart(store).then(store.wake, store.wake)
  async function takeOver(): Promise<void> {
    const found = await storesWithWork(database.read(WHOLE_DATABASE), { now: Date.now() }).catch(() => [])
    for (const { store } of found) relay.store(store)?.wake()
  }
  const poll = opened.isShared ? setInterval(takeOver, POLL) : undefined

  return {
    url: listening.url,
    async stop() {
      clearInterval(poll)
      const requests = new Promise((resolve) => listening.server.close(resolve))
      const hangUp = setInterval(() => listening.server.closeIdleConnections(), 20)
      await Promise.all([
        Promise.race([requests, sleep(LAST_REQUESTS)]),
        ...[...running.values()].map(({ stop }) => stop()),
      ])
      clearInterval(hangUp)
      await listening.close()
      await closeTransport()
      await opened.close()
    },
  }
}
