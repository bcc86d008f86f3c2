// Posts the plan's events and STOPs while it kills the relays in turn.
import { setTimeout } from 'node:timers/promises'
import { accountForms } from '../../src/domain/phones/account.ts'
import { replyBody } from '../../src/services/whapi/samples.ts'
import { sampleOrder, webhookBody } from '../../src/services/yampi/samples.ts'
import { Client } from '../../test/e2e/client.ts'

/** Events come in bursts, so that a kill finds commits and sends under way. */
const BURST = 25

function bodyOf({ phone, order, status }) {
  const now = Date.now()
  const history = [...new Set(['paid', status])].map((alias) => [alias, now])
  const event = status === 'paid' ? 'order.paid' : 'order.status.updated'
  return webhookBody(event, sampleOrder({ number: order, phone, history, trackingCode: 'BR123' }), now)
}

export class Storm {
  /** The events that were answered 200. */
  answered = []
  /** When each phone's STOP was answered 200. */
  stops = new Map()
  unanswered = 0
  kills = 0
  #stopping = []
  #turn = 0
  #onAnswer = () => {}

  constructor(plan, relays) {
    Object.assign(this, { plan, relays })
    const stopping = plan.events.filter(({ stopsAt }) => stopsAt === 'send')
    this.stopsAtSend = new Map(stopping.map((event) => [event.order, event]))
  }

  run() {
    return Promise.all([this.#postAll(), this.#killInTurn()])
  }

  /** Tells the storm that an order's message has reached Whapi, which some buyers answer with a STOP. */
  noteSend(order) {
    const event = this.stopsAtSend.get(order)
    if (event) this.#stopping.push(this.#stop(event))
  }

  stopsAnswered() {
    return Promise.all(this.#stopping)
  }

  /** Only what got no 200 is posted again, so a repeat cannot make up for a loss. */
  async #until200(store, post) {
    for (;;) {
      const relay = this.relays[this.#turn++ % this.relays.length]
      const answer = await post(new Client(relay, store)).catch(() => null)
      if (answer?.status === 200) return
      if (answer && answer.status !== 503) throw new Error(`The relay answered ${answer.status}: ${answer.text}`)
      this.unanswered++
      await relay.restarted
      await setTimeout(20)
    }
  }

  async #post(event) {
    const body = bodyOf(event)
    await this.#until200(event.store, (client) => client.webhook(body))
    this.answered.push(event)
    this.#onAnswer()
    if (event.stopsAt === 'answer') await this.#stop(event)
  }

  async #stop(event) {
    const reply = replyBody(accountForms(event.phone)[0], 'PARAR', Date.now())
    await this.#until200(event.store, (client) => client.inbound(reply))
    this.stops.set(event.phone, performance.now())
  }

  async #postAll() {
    const { events, storm } = this.plan
    const [startedAt, posting] = [performance.now(), []]
    for (let from = 0; from < events.length; from += BURST) {
      await setTimeout(Math.max(0, startedAt + (storm * from) / events.length - performance.now()))
      posting.push(Promise.all(events.slice(from, from + BURST).map((event) => this.#post(event))))
      // The answer to a STOP can take 2 s, which need not hold up the next bursts.
      await posting.at(-6)
    }
    await Promise.all(posting)
  }

  async #killInTurn() {
    for (const count of this.plan.killsAfter) {
      while (this.answered.length < count) {
        await new Promise((resolve) => {
          this.#onAnswer = resolve
        })
      }
      const relay = this.relays[this.kills++ % this.relays.length]
      relay.restarted = relay.kill().then(({ code, signal }) => {
        if (signal !== 'SIGKILL') throw new Error(`A relay had ended by itself (${signal ?? code})`)
        return relay.start()
      })
      await relay.restarted
    }
  }
}
