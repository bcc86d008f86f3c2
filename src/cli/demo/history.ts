// A week of invented buyers, played through the real planner and dispatcher on a clock that runs ahead.

import type { Database } from '../../database/database.ts'
import { fields } from '../../domain/loose.ts'
import { createDispatcher } from '../../engine/dispatch/dispatcher.ts'
import { takeInbound } from '../../engine/inbound/take.ts'
import { receiveEvent } from '../../engine/intake/receive.ts'
import { createStore } from '../../engine/store/store.ts'
import { inProcess } from '../../services/http/simulation.ts'
import { readInbound } from '../../services/whapi/inbound.ts'
import { receiptBody, replyBody } from '../../services/whapi/samples.ts'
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
  const tell = (body: object) => takeInbound(store, store.sender, readInbound(body))
  let receipted = 0

  for (const happening of [...happenings, { at: end }]) {
    for (let wakeAt = await dispatcher.run(); wakeAt <= happening.at; wakeAt = await dispatcher.run()) clock = wakeAt
    for (const { id } of whapi.accepted.slice(receipted)) {
      const status = ++receipted % 4 === 0 ? 'delivered' : 'read'
      if (receipted % 17 !== 0) await tell(receiptBody(id, status, now()))
    }
    clock = happening.at
    const arrival = 'body' in happening && readWebhook(happening.body, 'BR', clock)
    if (arrival) await receiveEvent(store, arrival)
    if ('reply' in happening) await tell(replyBody(happening.from, happening.reply, clock))
  }
  clock = null
  whapi.interfere = (_, proceed) => proceed()
  return whapi
}
