// How a run speaks Meta's Cloud API. It has no history: only a status settles a send whose answer was lost.
import { metaError } from '../../../src/services/meta/simulator/answers.ts'
import { MetaSimulator } from '../../../src/services/meta/simulator/index.ts'
import { hookPath } from '../../../src/settings/settings.ts'

export const hasHistory = false
export const carriesCodes = true

export const refusals = [
  { name: '190, token refused', share: 0.003, answer: metaError(190) },
  { name: '130429, too fast', share: 0.02, answer: metaError(130429) },
  { name: '131056, this buyer', share: 0.005, answer: metaError(131056) },
]
/** Both come in a status, after a 200. Only the first is worth another try. */
const [TRY_AGAIN, NEVER_DELIVERED] = [131000, 130472]
const TRY_AGAIN_SHARE = 0.01

export function readSend({ url, body }) {
  if (!url.pathname.endsWith('/messages')) return undefined
  const text = body.text?.body ?? JSON.stringify(body.template.components)
  // A template's own words are not in the request, but its name tells its kind.
  const mark = { order_paid: ' PAGO', campaign: ' CAMPANHA' }[/order_paid|campaign/.exec(body.template?.name)?.[0]]
  return { phone: body.to, text: text + (mark ?? '') }
}

let stores = 0

export function openChannel(store, { roll, onArrival, failsLater }) {
  const meta = new MetaSimulator()
  meta.number.tier = 'TIER_UNLIMITED'
  const { keys } = meta
  const own = ++stores
  for (const name of Object.keys(keys)) keys[name] += own
  const [withUsername, known] = [new Set(), new Set()]
  let untold = []

  meta.failsLater = (message) => {
    if (roll('again', message.id) < TRY_AGAIN_SHARE * (store.faults ?? 0)) return TRY_AGAIN
    return failsLater(message) ? NEVER_DELIVERED : null
  }
  meta.onAccepted = ({ phone, text, copies, error }) => {
    if (!error || error === NEVER_DELIVERED) onArrival({ phone, text: `${text} ${copies}` })
    if (!error) untold.push(phone)
  }
  const post = ({ text, headers }) => ({ path: hookPath('meta', store.id), headers, body: text })

  return {
    service: meta.service,
    keys: (url) => ({
      meta_base_url: url,
      meta_token: keys.token,
      meta_phone_id: keys.phoneId,
      meta_waba_id: keys.wabaId,
      meta_app_id: keys.appId,
      meta_app_secret: keys.appSecret,
    }),

    interfere(interference) {
      meta.interfere = interference
    },

    giveLid: (phone) => withUsername.add(phone),

    // Only a status ties a buyer's id to their phone, so nobody could place an earlier reply that lacks it.
    stop: (phone) => post(meta.reply(phone, 'PARAR', { hidesPhone: withUsername.has(phone) && known.has(phone) })),

    async tell(send) {
      const phones = untold
      untold = []
      for (let news = meta.takeNews(); news; news = meta.takeNews()) await send(post(news))
      for (const phone of phones) known.add(phone)
    },
  }
}
