import type { SenderName } from '../../domain/sender.ts'
import { SECOND } from '../../domain/time/duration.ts'
import { onLoopback } from '../../node/loopback.ts'
import { openDatabase } from '../../node/open-database.ts'
import { loadConfig } from '../../settings/load.ts'
import { post } from '../running-relay.ts'
import { pickStore } from '../settings.ts'
import { untilStopped } from '../signals.ts'
import { Clock, playHistory } from './history.ts'
import { startQuietly, throwawayEnv } from './place.ts'
import { newSecret, SIMULATED } from './senders.ts'
import { PHONE, playStory } from './story.ts'

// No pace and no quiet hours, so that the chat plays at once at any hour.
const SETTINGS = `name: Loja Exemplo
rate_per_minute: off
quiet_hours: off
require_opt_in: none
answer_orders: true
keep_replies: true
opt_in_keyword: QUERO
review_url: https://loja.example/avaliar`

/** Every base URL leads to the simulator, so no real service can be reached. */
export async function demo(options: { once?: boolean; sender: SenderName }): Promise<void> {
  const [stopped, clock] = [untilStopped(), new Clock()]
  const sender = SIMULATED[options.sender](clock.now)
  const { url, close } = await onLoopback(sender.service)
  const env = {
    ...throwawayEnv(),
    YAMPI_BASE_URL: url,
    WHAPI_BASE_URL: url,
    META_BASE_URL: url,
    ...sender.env(url),
    YAMPI_WEBHOOK_SECRET: newSecret(),
    ADMIN_TOKEN: newSecret(),
    ...(options.once && { PORT: '0' }),
  }
  const config = loadConfig(env, SETTINGS)
  const settings = pickStore(config, undefined)

  const database = await openDatabase(config.databaseUrl)
  await playHistory(settings, database, sender, clock).finally(() => database.close())
  const relay = await startQuietly(config)
  const receipts = setInterval(() => {
    for (const { headers, text } of sender.news())
      post(`${relay.url}/webhook/${options.sender}`, headers, text).catch(() => {})
  }, SECOND)

  console.log(`The real relay, against a ${sender.vendor} simulator. Every name and number is invented.`)
  console.log(`The chat of ${PHONE}:\n`)
  await playStory(relay.url, settings, sender)
  if (!options.once) {
    console.log(`The dashboard has an invented week, campaign and comparison: ${relay.url}/admin`)
    console.log(`Log in with this token: ${env.ADMIN_TOKEN}\nCtrl+C ends the demo and deletes its data.`)
    await stopped
  }
  clearInterval(receipts)
  await relay.stop()
  await close()
}
