import { type Fields, fields, isFields, line } from '../../domain/loose.ts'
import { SECOND } from '../../domain/time/duration.ts'
import { BRASILIA, dayOf } from '../../domain/time/zone.ts'
import type { YampiKeys } from '../../settings/settings.ts'
import { callJson, describeAnswer } from '../http/json-call.ts'
import type { Call, Transport } from '../http/transport.ts'
import { isSet, many, one } from './values.ts'
import { parseYampiJson } from './webhook.ts'

export interface YampiWebhook {
  id: string
  name: string
  url: string
  active: boolean
  events: string[]
  secret: string | null
}

export const WEBHOOK_EVENTS = [
  'order.created',
  'order.paid',
  'order.status.updated',
  'transaction.payment.refused',
  'cart.reminder',
]

const MOST_WEBHOOK_PAGES = 10

/** Its message never quotes Yampi's answer, which can hold secrets. */
export class YampiError extends Error {
  constructor(
    message: string,
    /** The alias or the keys are wrong, so trying again soon is of no use. */
    readonly keysRefused = false,
  ) {
    super(message)
  }
}

const readHook = (hook: Fields): YampiWebhook => ({
  id: line(hook.id) ?? '',
  name: line(hook.name) ?? '',
  url: line(hook.url, 2000) ?? '',
  active: isSet(hook.active),
  events: many(hook.events).flatMap((event) => line(fields(event).name ?? event) ?? []),
  secret: line(hook.secret_key),
})

export type YampiApi = ReturnType<typeof createYampiApi>

export function createYampiApi(keys: YampiKeys, transport: Transport) {
  const headers = { 'user-token': keys.userToken, 'user-secret-key': keys.userSecretKey }

  async function call(method: Call['method'], path: string, body?: unknown): Promise<Fields> {
    const url = `${keys.baseUrl}/${encodeURIComponent(keys.alias)}${path}`
    const answer = await callJson(transport, { method, url, headers, timeout: 20 * SECOND }, body)
    const what = `${method} ${path.split('?')[0]}`
    if (answer.status === 401 || answer.status === 403) {
      throw new YampiError(`Yampi refused the API keys (HTTP ${answer.status})`, true)
    }
    if (answer.status === 404 && method === 'GET') {
      throw new YampiError('Yampi knows no store by this alias (HTTP 404)', true)
    }
    if (answer.status === 422 && method === 'POST') {
      throw new YampiError(
        "Yampi refused the new webhook (HTTP 422); check the address, and the plan's limit on webhooks",
      )
    }
    if (!answer.ok) throw new YampiError(`Yampi gave ${describeAnswer(answer)} to ${what}`)
    if (answer.json === undefined) throw new YampiError(`Yampi's answer to ${what} is not JSON`)
    return fields(parseYampiJson(answer.text))
  }

  async function page(path: string, number: number, filters: Record<string, string> = {}) {
    // Without skipCache, an answer can be half an hour old.
    const query = new URLSearchParams({ ...filters, limit: '100', page: String(number), skipCache: 'true' })
    const { data, meta } = await call('GET', `${path}?${query}`)
    // Taken for an empty list, it would pass over every order of this check.
    if (!Array.isArray(data)) throw new YampiError(`Yampi's answer to GET ${path} holds no list`)
    const pages = Number(fields(fields(meta).pagination).total_pages) || 1
    return { items: data.filter(isFields), isLast: number >= pages }
  }

  async function webhooks(): Promise<YampiWebhook[]> {
    const hooks: YampiWebhook[] = []
    for (let number = 1; number <= MOST_WEBHOOK_PAGES; number++) {
      const { items, isLast } = await page('/webhooks', number)
      hooks.push(...items.map(readHook))
      if (isLast) break
    }
    return hooks
  }

  return {
    webhooks,

    async createWebhook(name: string, url: string): Promise<YampiWebhook> {
      return readHook(one(await call('POST', '/webhooks', { name, url, events: WEBHOOK_EVENTS })))
    },

    /** Saves the webhook switched on, and tells whether it is on now: the answer's own `active` is unreliable. */
    async switchOn({ id, name, url, events }: YampiWebhook): Promise<boolean> {
      const body = { name, url, events: events.length > 0 ? events : WEBHOOK_EVENTS, active: true }
      await call('PUT', `/webhooks/${encodeURIComponent(id)}`, body)
      return (await webhooks()).some((hook) => hook.id === id && hook.active)
    },

    /** A page of the orders changed on the days from `from` to `to`: Yampi filters by whole days only. */
    changedOrders: (from: number, to: number, number: number) =>
      page('/orders', number, {
        date: `updated_at:${dayOf(from, BRASILIA)}|${dayOf(to, BRASILIA)}`,
        include: 'items,customer,status,statuses,transactions',
      }),
  }
}
