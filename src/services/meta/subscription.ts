// The app's webhook: Meta needs its address on the app, and the app on the account.
import { fields, line, list, parseJson } from '../../domain/loose.ts'
import { SECOND } from '../../domain/time/duration.ts'
import type { MetaAccess } from '../../settings/settings.ts'
import type { Transport } from '../http/transport.ts'
import { createGraph, errorOf, type Fault } from './graph.ts'

const OBJECT = 'whatsapp_business_account'
export const HOOK_FIELDS = [
  'messages',
  'user_preferences',
  'message_template_status_update',
  'template_category_update',
]
/** Meta visits the address before it answers. */
const SUBSCRIBE_TIMEOUT = 30 * SECOND

export interface Subscription {
  /** Null when the app has no active hook. */
  url: string | null
  fields: string[]
  isOnAccount: boolean
  /** An address that takes the account's messages instead. */
  override: string | null
}

export function createSubscriptions(access: MetaAccess, transport: Transport) {
  const { baseUrl, appId, appSecret, wabaId, verifyToken } = access
  const graph = createGraph(access, transport)

  async function appToken(): Promise<string | Fault> {
    const query = new URLSearchParams({ grant_type: 'client_credentials', client_id: appId, client_secret: appSecret })
    const answer = await graph('GET', `/oauth/access_token?${query}`)
    // A failed call's words may quote its address.
    return line(fields(answer.json).access_token, 1000) ?? { fault: errorOf(answer).words.replaceAll(appSecret, '…') }
  }

  return {
    appToken,

    async read(): Promise<Subscription | Fault> {
      const token = await appToken()
      if (typeof token !== 'string') return token
      const [ofApp, ofAccount] = await Promise.all([
        createGraph({ baseUrl, token }, transport)('GET', `/${appId}/subscriptions`),
        graph('GET', `/${wabaId}/subscribed_apps`),
      ])
      const failed = [ofApp, ofAccount].find(({ ok }) => !ok)
      if (failed) return { fault: errorOf(failed).words }
      const rows = (json: unknown) => list(fields(json).data).map(fields)
      const hook = rows(ofApp.json).find(({ object, active }) => object === OBJECT && active !== false)
      const app = rows(ofAccount.json).find((row) => line(fields(row.whatsapp_business_api_data).id) === appId)
      return {
        url: line(hook?.callback_url, 2000),
        fields: list(hook?.fields).flatMap((field) => line(fields(field).name ?? field) ?? []),
        isOnAccount: app !== undefined,
        override: line(app?.override_callback_uri, 2000),
      }
    },

    /** Null once it is done. */
    async register(url: string): Promise<Fault | null> {
      const token = await appToken()
      if (typeof token !== 'string') return token
      const form = { object: OBJECT, callback_url: url, verify_token: verifyToken, fields: HOOK_FIELDS.join(',') }
      const exchange = await transport({
        method: 'POST',
        url: `${baseUrl}/${appId}/subscriptions`,
        headers: { authorization: `Bearer ${token}`, 'content-type': 'application/x-www-form-urlencoded' },
        body: String(new URLSearchParams(form)),
        timeout: SUBSCRIBE_TIMEOUT,
      })
      const onApp = { ok: exchange.status === 200, json: parseJson(exchange.text), ...exchange }
      // With no body, this also clears an override.
      const last = onApp.ok ? await graph('POST', `/${wabaId}/subscribed_apps`) : onApp
      return last.ok ? null : { fault: errorOf(last).words.replaceAll(verifyToken, '…') }
    },
  }
}
