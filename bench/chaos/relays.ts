// The relay under test: one process on SQLite, or three replicas on PostgreSQL.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { Agent } from 'undici'
import { ADMIN_TOKEN, Client } from '../../test/e2e/client.ts'
import { nodeRelayOf } from '../../test/releases/launchers.ts'
import { newSchema, startPostgres } from '../../test/support/postgres.ts'

export const REPLICAS = 3
const MOVED_CLOCK = new URL('moved-clock.js', import.meta.url).href

async function databaseUrl(onEnd) {
  const server = await startPostgres()
  onEnd(server.stop)
  const schema = await newSchema(server.url)
  onEnd(schema.drop)
  return schema.url
}

export async function startRelays({ plan, ledger, onEnd }, checkout, settings) {
  const NodeRelay = await nodeRelayOf(checkout)
  const env = { ADMIN_TOKEN, RELAY_CONFIG_YAML: JSON.stringify(settings) }
  if (plan.postgres) env.DATABASE_URL = await databaseUrl(onEnd)
  const options = { keepLogs: false, nodeOptions: ['--import', MOVED_CLOCK] }
  const all = Array.from({ length: plan.postgres ? REPLICAS : 1 }, () => new NodeRelay(env, options))
  onEnd(() => Promise.all(all.map((relay) => relay.dispose())))
  await Promise.all(all.map((relay) => relay.start()))
  // `fetch` would cost the run more CPU than the relay uses.
  const agent = new Agent({ connections: 64 })
  let turn = 0

  async function attempt(relay, request) {
    const { statusCode, body } = await agent.request({ origin: relay.url, method: 'POST', ...request })
    return { status: statusCode, text: await body.text() }
  }

  return {
    clientOf: (store) => new Client(all[0], store),

    /** Only what got no 2xx is posted again, so a repeat cannot make up for a loss. Gives the answer's text. */
    async post(request, refusals = []) {
      for (;;) {
        const relay = all[turn++ % all.length]
        const answer = await attempt(relay, request).catch(() => null)
        if (answer?.status < 300 || refusals.includes(answer?.status)) return answer.text
        if (answer && answer.status !== 503) throw new Error(`The relay answered ${answer.status}: ${answer.text}`)
        ledger.counts.repeated++
        await relay.restarted
        await setTimeout(20)
      }
    },

    /** SIGKILLs the next relay in turn, and starts it again. */
    killOne() {
      const relay = all[ledger.counts.kills++ % all.length]
      relay.restarted = relay.kill().then(({ code, signal }) => {
        if (signal !== 'SIGKILL') throw new Error(`A relay had ended by itself (${signal ?? code})`)
        return relay.start()
      })
      return relay.restarted
    },

    moveClocks(offset) {
      for (const relay of all) writeFileSync(join(relay.folder, 'clock-offset'), String(offset))
    },
  }
}
