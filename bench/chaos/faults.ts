// A store's simulated sender, which fails in every way that a real one is known to, and notes every send.
import { setTimeout } from 'node:timers/promises'
import { pick } from './dice.ts'
import { readText } from './stories.ts'

/** Half of it passes before the sender acts and half after, so that kills fall on both sides. */
const LONGEST_ANSWER = 80
const SERVER_ERROR = { status: 500, body: '<html>Internal Server Error</html>' }
const UNAVAILABLE = { status: 503, body: '<html>Service Unavailable</html>' }

const LOST_ANSWER = { name: 'drop after accepting', share: 0.01, answer: 'drop', accepts: true }
const UNCLEAR = [
  { name: '500 before accepting', share: 0.015, answer: SERVER_ERROR },
  { name: '500 after accepting', share: 0.015, answer: SERVER_ERROR, accepts: true },
  { name: 'hang before accepting', share: 0.005, answer: 'hang' },
  { name: 'hang after accepting', share: 0.005, answer: 'hang', accepts: true },
  { name: 'drop before accepting', share: 0.01, answer: 'drop' },
  LOST_ANSWER,
]
const OUTAGE = { name: '503 in the outage', answer: UNAVAILABLE }

/** Makes `channel` suffer what `store` says. `onSend` hears of each message's first try. */
export function addFaults({ plan, sender, ledger, clock }, store, channel, onSend) {
  const faults = [...sender.refusals, ...UNCLEAR].map((fault) => ({
    ...fault,
    share: fault.share * (store.faults ?? 0),
  }))
  const tries = new Map()
  const isOut = () => store.outage && clock.elapsed() >= store.outage.from && clock.elapsed() < store.outage.until

  function faultOf(key, attempt) {
    if (isOut()) return OUTAGE
    if (store.losesFirstAnswer && attempt === 1) return LOST_ANSWER
    return clock.isCalm ? undefined : pick(faults, plan.roll('fault', key, attempt))
  }

  async function send({ phone, text }, proceed) {
    const key = readText(phone, text)
    const attempt = (tries.get(key) ?? 0) + 1
    tries.set(key, attempt)
    const fault = faultOf(key, attempt)
    ledger.sends.push({ store: store.id, phone, key, fault: fault?.name, at: clock.elapsed() })
    if (attempt === 1) onSend(key)

    const half = (plan.roll('wait', key, attempt) * LONGEST_ANSWER) / 2
    await setTimeout(half)
    const answer = !fault || fault.accepts ? proceed() : undefined
    await setTimeout(half)
    return fault?.answer ?? answer
  }

  channel.interfere((asked, proceed) => {
    if (isOut()) ledger.callsInOutage.push(clock.elapsed())
    const message = sender.readSend(asked)
    if (message) return send(message, proceed)
    if (isOut()) return UNAVAILABLE
    return store.historyFails && sender.isHistory(asked) ? SERVER_ERROR : proceed()
  })
}
