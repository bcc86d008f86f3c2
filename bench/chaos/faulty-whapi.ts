// A Whapi channel for each store, which fails in every way that the real one is known to.
import { setTimeout } from 'node:timers/promises'
import { SECOND } from '../../src/domain/time/duration.ts'
import { onLoopback } from '../../src/node/loopback.ts'
import { WhapiSimulator, whapiError } from '../../src/services/whapi/simulator.ts'
import { secretsOf } from '../../test/e2e/client.ts'
import { orderIn } from './plan.ts'

export const HISTORY_LAG = 60 * SECOND
/** Half of it passes before Whapi acts and half after, so that kills fall on both sides. */
const LONGEST_ANSWER = 80

const SERVER_ERROR = { status: 500, body: '<html>Internal Server Error</html>' }
const THROTTLED = whapiError(429, 'Too many requests')

export const FAULTS = [
  { name: '401', share: 0.003, answer: whapiError(401, 'need channel authorization') },
  { name: '429', share: 0.02, answer: THROTTLED },
  { name: '429 with Retry-After', share: 0.002, answer: { ...THROTTLED, headers: { 'retry-after': '1' } } },
  { name: '500 before accepting', share: 0.015, answer: SERVER_ERROR },
  { name: '500 after accepting', share: 0.015, answer: SERVER_ERROR, accepts: true },
  { name: 'hang before accepting', share: 0.005, answer: 'hang' },
  { name: 'hang after accepting', share: 0.005, answer: 'hang', accepts: true },
  { name: 'drop before accepting', share: 0.01, answer: 'drop' },
  { name: 'drop after accepting', share: 0.01, answer: 'drop', accepts: true },
]

function faultAt(rolled) {
  let below = 0
  return FAULTS.find(({ share }) => {
    below += share
    return rolled < below
  })
}

export class FaultyWhapi {
  channels = {}
  /** Every send that began, whatever came of it. */
  sends = []
  /** Once set, sends work. History lags and fails to the end. */
  isCalm = false
  onSend = () => {}
  #tries = new Map()

  constructor({ stores, roll }) {
    this.roll = roll
    for (const store of stores) {
      const channel = new WhapiSimulator(secretsOf(store).whapi_token)
      channel.historyLag = store === 'lagging' ? HISTORY_LAG : 0
      channel.interfere = ({ url, body }, proceed) => {
        if (url.pathname === '/messages/text') return this.#send(store, body, proceed)
        return store === 'failing' && url.pathname.startsWith('/messages/list') ? SERVER_ERROR : proceed()
      }
      this.channels[store] = channel
    }
  }

  listen() {
    const channels = new Map(Object.values(this.channels).map((channel) => [`Bearer ${channel.token}`, channel]))
    return onLoopback((asked) => channels.get(asked.headers.authorization).service(asked))
  }

  async #send(store, { to, body }, proceed) {
    const order = orderIn(body)
    const message = `${store} ${to} ${order}`
    const tries = (this.#tries.get(message) ?? 0) + 1
    this.#tries.set(message, tries)
    // A held queue would hide a pace that is too fast.
    const fault = this.isCalm || store === 'paced' ? undefined : faultAt(this.roll('fault', message, tries))
    this.sends.push({ store, to, order, fault: fault?.name, inStorm: !this.isCalm, at: performance.now() })
    if (tries === 1) this.onSend(order)

    const half = (this.roll('wait', message, tries) * LONGEST_ANSWER) / 2
    await setTimeout(half)
    const answer = !fault || fault.accepts ? proceed() : undefined
    await setTimeout(half)
    return fault?.answer ?? answer
  }
}
