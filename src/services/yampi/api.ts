import { type Fields, fields, isFields, line } from '../../domain/loose.ts'
import { BRASILIA, dayOf } from '../../domain/time/zone.ts'
import type { YampiKeys } from '../../settings/settings.ts'
import type { Call, Transport } from '../http/transport.ts'
import { callYampi, type UserKeys, YampiError } from './call.ts'
import { isSet, many, one } from './values.ts'

export interface YampiWebhook {
  id: string
  name: string
  url: string
  active: boolean
  events: string[]
  secret: string | null
  /** It tells only of orders that hold certain products. */
  isLimited: boolean
}

export const WEBHOOK_EVENTS = [
  'order.created',
  'order.paid',
  'order.status.updated',
  'transaction.payment.refused',
  'cart.reminder',
]

/** It alone tells of a tracking code that comes with no new status, but Yampi's list of events leaves it out. */
export const OPTIONAL_EVENT = 'order.updated'

const MOST_WEBHOOK_PAGES = 10

const readHook = (hook: Fields): YampiWebhook => ({
  id: line(hook.id) ?? '',
  name: line(hook.name) ?? '',
  url: line(hook.url, 2000) ?? '',
  active: isSet(hook.active),
  events: many(hook.events).flatMap((event) => line(fields(event).name ?? event) ?? []),
  secret: line(hook.secret_key),
  isLimited: many(hook.products).length > 0,
})

export interface Shop {
  alias: string
  name: string
  active: boolean
}

/** The stores that a user's keys open. */
export async function findShops(keys: UserKeys, transport: Transport): Promise<Shop[]> {
  const user = one(await callYampi(keys, transport, 'POST', '/auth/me'))
  return many(user.merchants)
    .map(fields)
    .flatMap((shop) => {
      const alias = line(shop.alias)
      return alias ? [{ alias, name: line(shop.name) ?? alias, active: isSet(shop.active ?? true) }] : []
    })
}

export type YampiApi = ReturnType<typeof createYampiApi>

export function createYampiApi(keys: YampiKeys, transport: Transport) {
  const call = (method: Call['method'], path: string, body?: unknown) =>
    callYampi({ ...keys, baseUrl: `${keys.baseUrl}/${encodeURIComponent(keys.alias)}` }, transport, method, path, body)

  async function page(path: string, number: number, filters: Record<string, string> = {}) {
    // Without skipCache, an answer can be half an hour old.
    const query = new URLSearchParams({ ...filters, limit: '100', page: String(number), skipCache: 'true' })
    const { data, meta } = await call('GET', `${path}?${query}`)
    // Taken for an empty list, it would pass over every order of this check.
    if (!Array.isArray(data)) throw new YampiError('failed', `Yampi's answer to GET ${path} holds no list`)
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

    async createWebhook(name: string, url: string, events: string[]): Promise<YampiWebhook> {
      return readHook(one(await call('POST', '/webhooks', { name, url, events })))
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
        include: 'items,items.sku,customer,status,statuses,transactions',
      }),
  }
}
