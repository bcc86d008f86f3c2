import { setImmediate, setTimeout } from 'node:timers/promises'
import { getRequestListener } from '@hono/node-server'
import { getConnInfo } from '@hono/node-server/conninfo'
import { withHealthCheck } from '../database/health.ts'
import { NODE_LIMITS } from '../domain/lists/limits.ts'
import { SECOND } from '../domain/time/duration.ts'
import { makeFirstLink } from '../engine/people/first-key.ts'
import type { Log } from '../engine/store/log.ts'
import type { Host } from '../engine/store/store.ts'
import { storesTogether } from '../engine/stores/together.ts'
import { missingStoreError } from '../settings/load.ts'
import type { Config } from '../settings/settings.ts'
import { createApp } from '../web/app.ts'
import type { Relay } from '../web/http/relay.ts'
import { readContactsOffThread } from './contact-reader.ts'
import { listen } from './listen.ts'
import { openDatabase } from './open-database.ts'
import { startRounds } from './rounds.ts'
import { storageKeyOf } from './storage-key.ts'
import { runStore } from './stores.ts'
import { createTransport } from './transport.ts'

export interface RunningRelay {
  url: string
  relay: Relay
  /** The link that gives the first admin key, while there is neither a store nor an admin. */
  firstLink: string | null
  /** Finishes the requests and sends under way, then closes everything. */
  stop(): Promise<void>
}

const LAST_REQUESTS = 5 * SECOND

const sleep = (ms: number) => (ms === 0 ? setImmediate() : setTimeout(ms, undefined, { ref: false }))

export async function startRelay(config: Config, log: Log): Promise<RunningRelay> {
  const storageKey = storageKeyOf(config)
  const opened = await openDatabase(config.databaseUrl)
  const database = withHealthCheck(opened)
  const { transport, close: closeTransport } = createTransport()
  const steady = () => performance.now()
  const host: Host = { database, transport, log, now: Date.now, steady, random: Math.random, sleep }
  const { stores, local } = storesTogether({ config, host, storageKey, run: (settings) => runStore(settings, host) })
  const relay: Relay = {
    ...stores,
    // A request that asks a thousand stores must let webhooks in between.
    ask: (...question) => setImmediate().then(() => stores.ask(...question)),
    checkStorage: database.check,
    readContacts: readContactsOffThread,
    contactLimits: NODE_LIMITS,
    clientOf: (c) => getConnInfo(c).remote.address ?? '',
  }

  async function open() {
    await local.load()
    const former = await local.former()
    if (former.length > 0 && local.all().length === 0) throw missingStoreError()
    if (former.length > 0) await stores.catalog.remember(former)
    const firstPath = await makeFirstLink(relay)
    const listening = await listen(getRequestListener(createApp(relay).fetch), config.port, config.host)
    return { listening, firstLink: firstPath && listening.url + firstPath }
  }
  const { listening, firstLink } = await open().catch(async (error) => {
    await opened.close()
    throw error
  })
  const endRounds = startRounds(config, host, local, opened.isShared)

  return {
    url: listening.url,
    relay,
    firstLink,
    async stop() {
      const requests = new Promise((resolve) => listening.server.close(resolve))
      const hangUp = setInterval(() => listening.server.closeIdleConnections(), 20)
      await Promise.all([Promise.race([requests, sleep(LAST_REQUESTS)]), endRounds(), local.stop()])
      // The last requests may have made a store.
      await local.stop()
      clearInterval(hangUp)
      await listening.close()
      await closeTransport()
      await opened.close()
    },
  }
}
