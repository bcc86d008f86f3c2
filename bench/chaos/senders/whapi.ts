// How a run speaks Whapi. Another sender is another file with the same exports.
import { withNinthDigit } from '../../../src/domain/phones/account.ts'
import { receiptBody, replyBody } from '../../../src/services/whapi/samples.ts'
import { asOwnMessage, WhapiSimulator, whapiError } from '../../../src/services/whapi/simulator.ts'
import { hookPath } from '../../../src/settings/settings.ts'
import { secretsOf } from '../../../test/e2e/client.ts'

export const hasHistory = true
export const carriesCodes = false

/** An echo is not certain to come. */
const ECHO_SHARE = 0.5
const THROTTLED = whapiError(429, 'Too many requests')
export const refusals = [
  { name: '401', share: 0.003, answer: whapiError(401, 'need channel authorization') },
  { name: '429', share: 0.02, answer: THROTTLED },
  { name: '429 with Retry-After', share: 0.002, answer: { ...THROTTLED, headers: { 'retry-after': '1' } } },
]

export function readSend({ url, body }) {
  if (url.pathname !== '/messages/text') return undefined
  const [digits] = body.to.split('@')
  return { phone: withNinthDigit(digits) ?? `+${digits}`, text: body.body }
}

export const isHistory = ({ url }) => url.pathname.startsWith('/messages/list')

/**
 * A store's channel. `onArrival` hears of each `{ phone, text }` that is accepted, and `failsLater` says which of them
 * a receipt then reports as failed.
 */
export function openChannel(store, { roll, onArrival, failsLater }) {
  const { whapi_token, whapi_webhook_secret } = secretsOf(store.id)
  const whapi = new WhapiSimulator(whapi_token)
  whapi.historyLag = store.historyLag ?? 0
  const [lidOf, oneWay] = [new Map(), new Set()]
  const [echoes, receipts] = [[], []]

  whapi.onAccepted = (message) => {
    // An address in the wrong form is accepted, and reaches nobody.
    if (!message.phone) return
    onArrival(message)
    if (failsLater(message)) receipts.push(...receiptBody(message.id, 'failed', Date.now()).statuses)
    if (!store.echoes || roll('echo', message.id) >= ECHO_SHARE) return
    const lid = lidOf.get(message.phone)
    echoes.push(asOwnMessage({ ...message, chatId: lid && !oneWay.has(lid) ? lid : message.chatId }))
  }
  const post = (body) => ({
    path: hookPath('whapi', store.id),
    headers: { 'X-Relay-Secret': whapi_webhook_secret },
    body: JSON.stringify(body),
  })

  return {
    service: whapi.service,
    keys: (url) => ({ whapi_token, whapi_webhook_secret, whapi_base_url: url }),

    interfere(interference) {
      const isOneWay = ({ url }) => oneWay.has(decodeURIComponent(url.pathname.split('/').at(-1)))
      whapi.interfere = (asked, proceed) =>
        interference(asked, () => (isOneWay(asked) ? whapiError(404, 'Not found') : proceed()))
    },

    /** From now on, this phone's chat goes by a LID. */
    giveLid(phone, { isOneWay }) {
      const lid = `10${phone.slice(1)}@lid`
      whapi.lids.set(lid, phone)
      lidOf.set(phone, lid)
      if (isOneWay) oneWay.add(lid)
    },

    stop: (phone) => post(replyBody(lidOf.get(phone) ?? whapi.accountOf(phone), 'PARAR', Date.now())),

    /** Posts what has happened since the last call. */
    async tell(send) {
      if (echoes.length + receipts.length === 0) return
      await send(post({ messages: echoes.splice(0), statuses: receipts.splice(0) }))
    },
  }
}
