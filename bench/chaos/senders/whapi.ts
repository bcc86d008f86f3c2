// How a run speaks Whapi. Another sender is another file with the same exports.
import { withNinthDigit } from '../../../src/domain/phones/account.ts'
import { receiptBody, replyBody } from '../../../src/services/whapi/samples.ts'
import { asOwnMessage, WhapiSimulator, whapiError } from '../../../src/services/whapi/simulator.ts'
import { hookPath } from '../../../src/settings/settings.ts'
import { secretsOf } from '../../../test/e2e/client.ts'

export const hasHistory = true
export const carriesCodes = false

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

/** A store's channel. `onArrival` hears of each `{ phone, text }` that is accepted, and the rest writes hook posts. */
export function openChannel(store, onArrival) {
  const { whapi_token, whapi_webhook_secret } = secretsOf(store.id)
  const whapi = new WhapiSimulator(whapi_token)
  whapi.historyLag = store.historyLag ?? 0
  whapi.onAccepted = onArrival
  const [lidOf, oneWay] = [new Map(), new Set()]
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

    /** Tells the relay of accepted messages: `echoed` as its own, and `failed` as never delivered. */
    report: (echoed, failed) =>
      post({
        // An echo beside a one-way LID would give its phone away.
        messages: echoed.map((message) => {
          const lid = lidOf.get(message.phone)
          return asOwnMessage({ ...message, chatId: lid && !oneWay.has(lid) ? lid : message.chatId })
        }),
        statuses: failed.flatMap(({ id }) => receiptBody(id, 'failed', Date.now()).statuses),
        event: { type: 'messages', event: 'post' },
      }),
    /** Whapi's echoes are not certain. */
    echoShare: 0.5,
  }
}
