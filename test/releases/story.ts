// What a release's databases have lived through. A feature that stores something new adds a line to STORY.
import { setTimeout } from 'node:timers/promises'
import { MINUTE } from '../../src/domain/time/duration.ts'
import { receiptBody, replyBody } from '../../src/services/whapi/samples.ts'
import { whapiError } from '../../src/services/whapi/simulator.ts'
import { sampleCart, sampleOrder, webhookBody } from '../../src/services/yampi/samples.ts'

export const SETTINGS = { name: 'Loja Exemplo', review_url: 'https://loja.example/avaliar' }

// Half of them have an area code whose accounts drop the ninth digit.
const [PAID, DELIVERED, STOPPED, BY_STAFF, ERASED, UNSURE, LEFT, NEVER_LEFT, PIX, SHIPPED, CART] = Array.from(
  { length: 11 },
  (_, place) => `+55${place % 2 ? 31 : 11}${980_000_000 + place}`,
)
const LID = '100000000000403@lid'

/** Each line has the first format that can play it. Lines that leave a message waiting come after the pause. */
const STORY = [
  [1, (play) => play.order(PAID, ['waiting_payment'])],
  [1, (play) => play.order(PAID, ['waiting_payment', 'paid'])],
  [1, (play) => play.inbound(receiptBody(play.whapi.accepted[0].id, 'read', Date.now()))],
  [1, (play) => play.order(DELIVERED, ['paid', 'delivered'])],
  [1, (play) => play.order(ERASED, ['paid'])],
  [1, (play) => play.optOut(STOPPED, () => play.reply(STOPPED, 'PARAR'))],
  [1, (play) => play.order(STOPPED, ['paid'])],
  [
    1,
    (play) => play.optOut(BY_STAFF, () => play.api('PUT', `/contacts/${BY_STAFF}/consent`, { consent: 'opted_out' })),
  ],
  [1, (play) => play.optOut(ERASED, () => play.reply(ERASED, 'PARAR'))],
  [1, (play) => play.api('DELETE', `/contacts/${ERASED}`)],
  [1, (play) => play.order(UNSURE, ['paid'])],
  [1, (play) => play.reply(UNSURE, 'cancelar')],
  [1, (play) => play.loseAnswer({ accepts: true }, () => play.order(LEFT, ['paid']))],
  [1, (play) => play.loseAnswer({ accepts: false }, () => play.order(NEVER_LEFT, ['paid']))],
  [1, (play) => play.reply(LID, 'parar')],
  [2, (play) => play.api('PUT', `/contacts/${PAID}/consent`, { consent: 'opted_in' })],
  [2, (play) => play.api('POST', '/campaigns', { name: 'Oferta', text: 'Oi, {{ first_name }}!', numbers: PAID })],
  [1, (play) => play.api('POST', '/pause')],
  [1, (play) => play.order(PIX, ['waiting_payment'])],
  [1, (play) => play.order(SHIPPED, ['paid', 'on_carriage'], { trackingCode: 'AA123456789BR' })],
  [1, (play) => play.event('cart.reminder', sampleCart({ phone: CART }, 'cart', Date.now()))],
]

/** What the API answers here is kept, and every later release must answer the same. */
const ANSWERS = [
  [1, '/messages'],
  [1, '/events'],
  [1, '/stats'],
  ...[PAID, STOPPED, BY_STAFF, ERASED, UNSURE].map((phone) => [1, `/contacts/${phone}`]),
]

class Play {
  startedAt = Date.now()
  webhooks = []
  inbounds = []
  optedOut = []

  constructor(client, whapi) {
    Object.assign(this, { client, whapi })
  }

  async #done(request) {
    const { status, text, body } = await request
    if (status >= 300) throw new Error(`The relay answered ${status}: ${text}`)
    for (let tries = 0; tries < 200; tries++) {
      const { paused, queue } = await this.client.stats()
      if (paused || queue.backlog + queue.sending === 0) return body
      await setTimeout(50)
    }
    throw new Error('The queue did not empty')
  }

  api(method, path, body) {
    return this.#done(this.client.api(method, path, body))
  }

  event(name, resource) {
    this.webhooks.push(webhookBody(name, resource, Date.now()))
    return this.#done(this.client.webhook(this.webhooks.at(-1)))
  }

  /** The buyer's one order, which has been through these statuses. */
  order(phone, statuses, fields = {}) {
    const history = statuses.map((alias, place) => [alias, this.startedAt - MINUTE + place * 1000])
    return this.event(
      'order.status.updated',
      sampleOrder({ phone, number: `70${phone.slice(-2)}`, history, ...fields }),
    )
  }

  inbound(body) {
    this.inbounds.push(body)
    return this.#done(this.client.inbound(body))
  }

  reply(from, text) {
    return this.inbound(replyBody(from.includes('@') ? from : this.whapi.accountOf(from), text, Date.now()))
  }

  optOut(phone, act) {
    this.optedOut.push(phone)
    return act()
  }

  /** Leaves a message unconfirmed. From now on the history fails, so that it stays so. */
  async loseAnswer({ accepts }, act) {
    let isLosing = true
    this.whapi.interfere = ({ url }, proceed) => {
      if (url.pathname.startsWith('/messages/list')) return whapiError(500, 'Internal error')
      if (url.pathname !== '/messages/text' || !isLosing) return proceed()
      if (accepts) proceed()
      return 'drop'
    }
    await act()
    isLosing = false
  }
}

/** Plays the story on a running relay of this format, and gives what a test needs to take it up again. */
export async function playStory(client, whapi, format) {
  const play = new Play(client, whapi)
  for (const [since, line] of STORY) if (since <= format) await line(play)
  const answers = {}
  for (const [since, path] of ANSWERS) if (since <= format) answers[path] = await play.api('GET', path)
  const { webhooks, inbounds, optedOut } = play
  return { format, at: Date.now(), accepted: whapi.accepted, webhooks, inbounds, optedOut, answers }
}
