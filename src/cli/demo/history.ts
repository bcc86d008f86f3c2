// A week of invented buyers, played through the real planner and dispatcher on a clock that runs ahead.

import type { Database } from '../../database/database.ts'
import { MINUTE } from '../../domain/time/duration.ts'
import { createDispatcher } from '../../engine/dispatch/dispatcher.ts'
import { takeInbound } from '../../engine/inbound/take.ts'
import { receiveEvent } from '../../engine/intake/receive.ts'
import { createStore } from '../../engine/store/store.ts'
import { inProcess } from '../../services/http/simulation.ts'
import { readWebhook } from '../../services/yampi/webhook.ts'
import type { StoreSettings } from '../../settings/settings.ts'
import { inventCampaign } from './campaign.ts'
import type { Simulated } from './senders.ts'
import { inventWeek } from './week.ts'

/** The simulator's clock too. While `at` is null, it tells the real time. */
export class Clock {
  at: number | null = null
  readonly now = () => this.at ?? Date.now()
}

export async function playHistory(
  settings: StoreSettings,
  database: Database,
  sender: Simulated,
  clock: Clock,
): Promise<void> {
  const end = Date.now()
  const happenings = [...inventWeek(end), ...inventCampaign(end)].sort((a, b) => a.at - b.at)
  // A sender may have templates to submit first.
  clock.at = (happenings[0]?.at ?? end) - 5 * MINUTE

  const sleep = () => new Promise<void>((resolve) => setImmediate(resolve))
  const host = { database, transport: inProcess(sender.service), log() {}, now: clock.now, random: Math.random, sleep }
  const store = createStore(settings, host, async () => {})
  const dispatcher = createDispatcher(store, { atOnce: 8, aRun: Infinity })
  const hear = ({ text }: { text: string }) =>
    takeInbound(store, store.sender, store.sender.hook.read(JSON.parse(text)))

  for (const happening of [...happenings, { at: end }]) {
    for (let wakeAt = await dispatcher.run(); wakeAt <= happening.at; wakeAt = await dispatcher.run()) clock.at = wakeAt
    for (const post of sender.news()) await hear(post)
    clock.at = happening.at
    const arrival = 'body' in happening && readWebhook(happening.body, 'BR', happening.at)
    if (arrival) await receiveEvent(store, arrival)
    if ('act' in happening) await happening.act(store)
    if ('reply' in happening) await hear(sender.reply(happening.from, happening.reply))
  }
  clock.at = null
}
