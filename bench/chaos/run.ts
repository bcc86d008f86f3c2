// Sets the stage: a faulty channel for each store, a receiver of alerts, and the relays between them.
import { setTimeout } from 'node:timers/promises'
import { onLoopback } from '../../src/node/loopback.ts'
import { secretsOf } from '../../test/e2e/client.ts'
import { addFaults } from './faults.ts'
import { Ledger } from './ledger.ts'
import { startRelays } from './relays.ts'
import { MESSAGES, readText } from './stories.ts'

const TELL_EVERY = 100
/** Of accepted payment notices, these are then reported as failed, which moves them from one count to another. */
const FAILED_SHARE = 0.02

class Clock {
  startedAt = performance.now()
  /** Once set, sends no longer fail at random. A history lags or fails to the end. */
  isCalm = false

  elapsed() {
    return performance.now() - this.startedAt
  }

  async until(isTime) {
    while (!isTime()) await setTimeout(10)
  }
}

async function serve({ onEnd }, service) {
  const { url, close } = await onLoopback(service)
  onEnd(close)
  return url
}

/** Opens a store's channel, and gives the store's settings. */
async function openStore(run, store) {
  const { plan, sender, ledger, clock } = run
  const keyOf = ({ phone, text }) => readText(phone, text)
  const channel = sender.openChannel(store, {
    roll: plan.roll,
    onArrival: (message) => ledger.arrivals.push({ store: store.id, key: keyOf(message), at: clock.elapsed() }),
    failsLater: (message) =>
      store.echoes && keyOf(message).endsWith('paid') && plan.roll('failed', keyOf(message)) < FAILED_SHARE,
  })
  run.channels[store.id] = channel

  addFaults(run, store, channel, (key) => {
    const number = key.split(' ')[1]
    run.onFirstSend.get(number)?.()
    run.onFirstSend.delete(number)
  })
  const { yampi_webhook_secret } = secretsOf(store.id)
  return { yampi_webhook_secret, ...channel.keys(await serve(run, channel.service)), ...store.settings }
}

/** `onEnd` takes what must be undone when the run ends. */
export async function startRun(plan, sender, checkout, onEnd) {
  const pending = new Set()
  const run = {
    plan,
    sender,
    onEnd,
    ledger: new Ledger(),
    clock: new Clock(),
    channels: {},
    /** By order number: what to do as its first message reaches the sender. */
    onFirstSend: new Map(),
    /** Lets work go on in the background. If it fails, so does the run. */
    track(work) {
      pending.add(work)
      work.then(() => pending.delete(work))
    },
    pending: () => [...pending],
  }

  const alert_webhook_url = await serve(run, ({ body }) => {
    run.ledger.alerts.push({ ...body, at: run.clock.elapsed() })
    return { status: 200 }
  })
  const stores = {}
  for (const store of plan.stores) stores[store.id] = { ...(await openStore(run, store)), alert_webhook_url }
  const settings = { name: 'Loja Exemplo', rate_per_minute: 'off', quiet_hours: 'off', require_opt_in: 'none' }
  run.relays = await startRelays(run, checkout, { ...settings, messages: MESSAGES, stores })
  const send = (post) => run.relays.post(post).then(() => run.ledger.counts.news++)
  const tellAll = () => {
    for (const channel of Object.values(run.channels)) run.track(channel.tell(send))
  }
  const telling = setInterval(tellAll, TELL_EVERY)
  onEnd(() => clearInterval(telling))
  run.clock.startedAt = performance.now()
  return run
}
