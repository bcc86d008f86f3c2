// What Yampi, Whapi and staff send to a running relay.

import { parseJson } from '../../src/domain/loose.ts'
import { sampleOrder, webhookBody } from '../../src/services/yampi/samples.ts'
import { SIGNATURE_HEADER, sign } from '../../src/services/yampi/signature.ts'
import { hookPath } from '../../src/settings/settings.ts'

export const ADMIN_TOKEN = 'the-admin-token-of-the-tests'

export const secretsOf = (store) => ({
  yampi_webhook_secret: `yampi-secret-of-${store}`,
  whapi_token: `whapi-token-of-${store}`,
  whapi_webhook_secret: `hook-secret-of-${store}`,
})

/** The variables for the default store, with settings that hold nothing back unless `settings` says so. */
export const relayEnv = (whapiUrl, settings = {}) => ({
  ...Object.fromEntries(Object.entries(secretsOf('default')).map(([key, value]) => [key.toUpperCase(), value])),
  ADMIN_TOKEN,
  WHAPI_BASE_URL: whapiUrl,
  RELAY_CONFIG_YAML: JSON.stringify({
    rate_per_minute: 'off',
    quiet_hours: 'off',
    require_opt_in: 'none',
    ...settings,
  }),
})

export const phoneOf = (buyer) => `+5511${980_000_000 + buyer}`

/** The webhook body of an order that was paid just now. Its number is 700000 plus `order`. */
export function paidOrder(order, phone = phoneOf(order)) {
  const now = Date.now()
  const resource = sampleOrder({ number: String(700_000 + order), phone, history: [['paid', now]] })
  return webhookBody('order.paid', resource, now)
}

export class Client {
  constructor(relay, store = 'default') {
    Object.assign(this, { relay, store })
  }

  of(store) {
    return new Client(this.relay, store)
  }

  async request(method, path, body, headers = {}) {
    const asIs = body === undefined || typeof body === 'string' || body instanceof FormData
    const response = await fetch(this.relay.url + path, { method, headers, body: asIs ? body : JSON.stringify(body) })
    const text = await response.text()
    return { status: response.status, headers: response.headers, text, body: parseJson(text) }
  }

  health() {
    return this.request('GET', '/health')
  }

  webhook(text, secret = secretsOf(this.store).yampi_webhook_secret) {
    return this.request('POST', hookPath('yampi', this.store), text, { [SIGNATURE_HEADER]: sign(text, secret) })
  }

  inbound(body, secret = secretsOf(this.store).whapi_webhook_secret) {
    return this.request('POST', hookPath('whapi', this.store), body, { 'X-Relay-Secret': secret })
  }

  admin(method, path, body, token = ADMIN_TOKEN) {
    return this.request(method, path, body, { authorization: `Bearer ${token}` })
  }

  api(method, path, body, token) {
    return this.admin(method, `/api/stores/${this.store}${path}`, body, token)
  }

  async stats() {
    return (await this.api('GET', '/stats')).body
  }

  async contact(phone) {
    return (await this.api('GET', `/contacts/${encodeURIComponent(phone)}`)).body
  }

  /** All of them, oldest first. */
  async messages() {
    const messages = []
    for (let cursor = ''; cursor !== null; ) {
      const { body } = await this.api('GET', `/messages?limit=1000&cursor=${cursor}`)
      messages.push(...body.messages)
      cursor = body.next_cursor
    }
    return messages.reverse()
  }

  /** Each message as `kind status` or `kind reason`, oldest first. */
  async fates() {
    return (await this.messages()).map(({ kind, status, reason }) => `${kind} ${reason ?? status}`)
  }
}
