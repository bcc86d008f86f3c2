import { decodeText } from '../domain/lists/decode.ts'
import { fields, isFields } from '../domain/loose.ts'
import { cleanPhone } from '../domain/phones/clean.ts'
import { redate, sampleCart, sampleOrder, samplePhone, sampleRefusal, webhookBody } from '../services/yampi/samples.ts'
import { SIGNATURE_HEADER, sign } from '../services/yampi/signature.ts'
import { one } from '../services/yampi/values.ts'
import { parseYampiJson } from '../services/yampi/webhook.ts'
import { hookPath } from '../settings/settings.ts'
import { secretName } from '../settings/stores.ts'
import { post, relayUrl } from './running-relay.ts'
import { ALL_SECRETS, pickStore, readBytes, readConfig } from './settings.ts'

interface Options {
  phone?: string
  file?: string
  store?: string
  url?: string
}

/** Each sample is a new order or cart, so that none is taken for a repeat. */
function samples(phone: string, now: number): Record<string, object> {
  const number = String(now * 1000 + (process.pid % 1000))
  const order = (...aliases: string[]) => ({
    phone,
    number,
    history: aliases.map((alias): [string, number] => [alias, now]),
  })
  return {
    'order.created': sampleOrder(order('waiting_payment')),
    'order.paid': sampleOrder(order('waiting_payment', 'paid')),
    'order.status.updated': sampleOrder({
      ...order('waiting_payment', 'paid', 'on_carriage'),
      trackingCode: 'XX000000000BR',
    }),
    'transaction.payment.refused': sampleRefusal({ phone }, number, now),
    'cart.reminder': sampleCart({ phone }, number, now),
    'order.cancellation': { number, customer: { name: 'Maria Exemplo', phone }, reason: 'A pedido do cliente' },
  }
}

function fromSample(event: string | undefined, phone: string | undefined): string {
  const all = samples(phone ?? '', Date.now())
  const resource = Object.entries(all).find(([name]) => name === event)?.[1]
  if (!event || !resource) throw new Error(`Give --file, or one of these events: ${Object.keys(all).join(', ')}`)
  if (!phone) throw new Error('Give --phone: the relay will really send to it')
  return webhookBody(event, resource, Date.now())
}

function fromFile(path: string, event: string | undefined, phone: string | undefined): string {
  const text = redate(decodeText(readBytes(path)), Date.now())
  const body = parseYampiJson(text)
  if (!isFields(body)) throw new Error(`${path} is not a JSON object`)
  if (event && event !== body.event) console.error(`The file's own event is posted, not ${event}`)
  if (!phone) return text
  const resource = fields(body.resource)
  resource.customer = { data: { ...one(resource.customer), phone: samplePhone(phone) } }
  return JSON.stringify(body)
}

export async function simulate(event: string | undefined, options: Options): Promise<void> {
  const config = readConfig(ALL_SECRETS)
  const { id, country, yampiSecrets } = pickStore(config, options.store)
  const [secret] = yampiSecrets
  if (!secret) throw new Error(`Set ${secretName(id, 'yampi_webhook_secret')} to the key that the running relay has`)
  const phone = options.phone === undefined ? undefined : cleanPhone(options.phone, country)
  if (phone === null) throw new Error('--phone is not a valid number; give it with its area code')
  const body = options.file ? fromFile(options.file, event, phone) : fromSample(event, phone)
  const headers = { 'content-type': 'application/json', [SIGNATURE_HEADER]: sign(body, secret) }
  console.log(JSON.stringify(await post(relayUrl(config, options.url) + hookPath('yampi', id), headers, body), null, 2))
}
