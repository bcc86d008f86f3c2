// A week of invented buyers, played through the real planner and dispatcher on a clock that runs ahead.

import type { Database } from '../../database/database.ts'
import { fields } from '../../domain/loose.ts'
import { listen } from '../../engine/consent/listen.ts'
import { createDispatcher } from '../../engine/dispatch/dispatcher.ts'
import { receiveEvent } from '../../engine/intake/receive.ts'
import { takeReceipt } from '../../engine/outbox/receipts.ts'
import { createStore } from '../../engine/store/store.ts'
import { inProcess } from '../../services/http/simulation.ts'
import { readInbound } from '../../services/whapi/inbound.ts'
import { replyBody } from '../../services/whapi/samples.ts'
import { WhapiSimulator, whapiError } from '../../services/whapi/simulator.ts'
import { readWebhook } from '../../services/yampi/webhook.ts'
import type { StoreSettings } from '../../settings/settings.ts'
import { inventWeek, NO_WHATSAPP, REJECTED } from './week.ts'

/** Returns the simulator, now on the real clock, for the live relay to go on with. */
export async function playHistory(settings: StoreSettings, database: Database): Promise<WhapiSimulator> {
  const end = Date.now()
  const happenings = inventWeek(end)
  let clock: number | null = happenings[0]?.at ?? end
  const now = () => clock ?? Date.now()
  const whapi = new WhapiSimulator(settings.whapi.token, now)
  whapi.accounts.set(NO_WHATSAPP, null)
  whapi.interfere = ({ body }, proceed) =>
    String(fields(body).to).startsWith(REJECTED.slice(1)) ? whapiError(403, 'forbidden recipient') : proceed()

  const sleep = () => new Promise<void>((resolve) => setImmediate(resolve))
  const host = { database, transport: inProcess(whapi.service), log() {}, now, random: Math.random, sleep }
  const store = createStore(settings, host, async () => {})
  const dispatcher = createDispatcher(store, { atOnce: 8, aRun: Infinity })
  let receipted = 0

  for (const happening of [...happenings, { at: end }]) {
    for (let wakeAt = await dispatcher.run(); wakeAt <= happening.at; wakeAt = await dispatcher.run()) clock = wakeAt
    for (const { id } of whapi.accepted.slice(receipted)) {
      const status = ++receipted % 4 === 0 ? 'delivered' : 'read'
      if (receipted % 17 !== 0) await store.write((tx) => takeReceipt(store, tx, { id, status, detail: null }))
    }
    clock = happening.at
    const arrival = 'body' in happening && readWebhook(happening.body, 'BR', clock)
    if (arrival) await receiveEvent(store, arrival)
    const replies = 'reply' in happening ? readInbound(replyBody(happening.from, happening.reply, clock)).replies : []
    for (const reply of replies) await listen(store, reply)
  }
  clock = null
  whapi.interfere = (_, proceed) => proceed()
  return whapi
}
