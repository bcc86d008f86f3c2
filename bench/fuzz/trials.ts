// The two ways to try an input. Each gives the milliseconds of CPU for which it held the thread, or throws.
import { createContext, Script } from 'node:vm'
import { SECOND } from '../../src/domain/time/duration.ts'
import { onLoopback } from '../../src/node/loopback.ts'
import { MetaSimulator, simulatedEnv } from '../../src/services/meta/simulator/index.ts'
import { WhapiSimulator } from '../../src/services/whapi/simulator.ts'
import { ADMIN_TOKEN, Client, relayEnv, secretsOf } from '../../test/e2e/client.ts'
import { nodeRelayOf } from '../../test/releases/launchers.ts'
import { cpuTime } from './stalls.js'

export const HEAP = '--max-old-space-size=256'
const STALLS = new URL('stalls.js', import.meta.url).href
const GIVE_UP = 90 * SECOND

export function directly({ read }) {
  // A script's time-out is the one way to end a pattern that never does.
  const [script, context] = [new Script('act()'), createContext({})]
  return {
    async attempt(input) {
      const before = cpuTime()
      context.act = () => read(input)
      await script.runInContext(context, { timeout: GIVE_UP })
      return cpuTime() - before
    },
    close() {},
  }
}

class Admin extends Client {
  request(method, path, body, headers) {
    return super.request(method, path, body, { authorization: `Bearer ${ADMIN_TOKEN}`, ...headers })
  }
}

export async function overHttp({ post }, checkout) {
  const whapi = await onLoopback(new WhapiSimulator(secretsOf('default').whapi_token).service)
  const meta = await onLoopback(new MetaSimulator().service)
  const env = { ...simulatedEnv(meta.url), ...relayEnv(whapi.url), STORAGE_KEY: 'k'.repeat(32) }
  const relay = await new (await nodeRelayOf(checkout))(env, { nodeOptions: [HEAP, '--import', STALLS] }).start()
  const client = new Admin(relay)
  await client.health()

  return {
    async attempt(input) {
      relay.logs.length = 0
      const watchdog = setTimeout(() => relay.kill(), GIVE_UP)
      const answer = await post(client, input).catch(() => null)
      // A stall is logged once the thread is free again.
      const isAlive = await client
        .health()
        .then(() => client.health())
        .catch(() => null)
      clearTimeout(watchdog)
      if (!isAlive) {
        const { code, signal } = await relay.kill()
        await relay.start()
        throw new Error(`the relay died, or gave no answer in ${GIVE_UP / SECOND} s (${signal ?? code})`)
      }
      if (!answer) throw new Error('the connection was cut')
      // The last three would mean that the input never reached its parser.
      if (answer.status >= 500 || [401, 404, 429].includes(answer.status))
        throw new Error(`${answer.status} ${answer.text.slice(0, 200)}`)
      const thrown = relay.logs.find(({ error, reason }) => /\b(Type|Range|Syntax)Error\b/.test(error ?? reason ?? ''))
      if (thrown) throw new Error(JSON.stringify(thrown).slice(0, 400))
      return Math.max(0, ...relay.logs.filter(({ message }) => message === 'stall').map(({ ms }) => ms))
    },
    close: () => Promise.all([relay.dispose(), whapi.close(), meta.close()]),
  }
}
