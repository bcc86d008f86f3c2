import { randomBytes } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onLoopback } from '../../node/loopback.ts'
import { openDatabase } from '../../node/open-database.ts'
import { startRelay } from '../../node/server.ts'
import type { Service } from '../../services/http/simulation.ts'
import { loadConfig } from '../../settings/load.ts'
import { pickStore } from '../settings.ts'
import { untilStopped } from '../signals.ts'
import { playHistory } from './history.ts'
import { PHONE, playStory } from './story.ts'

// No pace and no quiet hours, so that the chat plays at once at any hour.
const SETTINGS = `name: Loja Exemplo
rate_per_minute: off
quiet_hours: off
require_opt_in: none
review_url: https://loja.example/avaliar`

/** It reads none of the user's settings but PORT, so it can reach no real service and no real database. */
export async function demo(options: { once?: boolean }): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'yampi-relay-demo-'))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  const stopped = untilStopped()
  let service: Service = () => 'drop'
  const simulator = await onLoopback((asked) => service(asked))
  const secret = () => randomBytes(12).toString('hex')
  const env = {
    YAMPI_WEBHOOK_SECRET: secret(),
    WHAPI_TOKEN: secret(),
    ADMIN_TOKEN: secret(),
    WHAPI_BASE_URL: simulator.url,
    YAMPI_BASE_URL: simulator.url,
    DATABASE_URL: `file:${join(folder, 'demo.db')}`,
    HOST: '127.0.0.1',
    PORT: options.once ? '0' : process.env.PORT,
  }
  const config = loadConfig(env, SETTINGS)
  const settings = pickStore(config, undefined)

  const database = await openDatabase(config.databaseUrl)
  const whapi = await playHistory(settings, database).finally(() => database.close())
  service = whapi.service
  const quiet = () => {}
  const relay = await startRelay(config, quiet).catch(() => startRelay({ ...config, port: 0 }, quiet))

  console.log(`The real relay, against a Whapi simulator. Every name and number is invented.\nThe chat of ${PHONE}:\n`)
  await playStory(relay.url, settings, whapi)
  if (!options.once) {
    console.log(`The dashboard has a week of invented history: ${relay.url}/admin`)
    console.log(`Log in with this token: ${env.ADMIN_TOKEN}\nCtrl+C ends the demo and deletes its data.`)
    await stopped
  }
  await relay.stop()
  await simulator.close()
}
