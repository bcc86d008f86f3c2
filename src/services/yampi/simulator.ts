// Yampi's REST API as its documents and its users describe it, traps included.
import { type Fields, fields, list } from '../../domain/loose.ts'
import { MINUTE } from '../../domain/time/duration.ts'
import type { Answer, Asked, Interference, Service } from '../http/simulation.ts'
import { yampiTime } from './samples.ts'

export const YAMPI_KEYS = {
  YAMPI_ALIAS: 'loja-exemplo',
  YAMPI_USER_TOKEN: 'yampi-user-token',
  YAMPI_USER_SECRET_KEY: 'yampi-user-secret-key',
}

type Webhook = Fields & { id: number; events: unknown[]; active: boolean }

const REQUESTS_A_MINUTE = 60
const CACHE_LIFE = 30 * MINUTE
const RELATIONS = ['items', 'customer', 'status', 'statuses', 'transactions', 'pix']
const WHOLE_DAYS = /^(created_at|updated_at):(\d{4}-\d\d-\d\d)\|(\d{4}-\d\d-\d\d)$/

export const yampiError = (status: number, message: string) => ({ status, body: { message, status_code: status } })
const asAnswered = ({ events, ...hook }: Webhook) => ({ ...hook, events: { data: events.map((name) => ({ name })) } })
const dateOf = (order: Fields, field: string) => String(fields(order[field]).date)

export class YampiSimulator {
  webhooks: Webhook[] = []
  /** How many webhooks the plan allows. */
  mostWebhooks = 10
  /** The events that a webhook may not ask for. */
  unknownEvents: unknown[] = []
  /** The user's stores besides that of the keys' alias. */
  otherShops: { alias: string; name: string; active: boolean }[] = []
  /** Set it to have a PUT answer as if it had switched the webhook on, and leave it off. */
  staysOff = false
  /** Yampi says "newest first", and not by which date. */
  newestBy = 'updated_at'
  calls: { at: number; method: string; url: URL; status?: number }[] = []
  interfere: Interference = (_, proceed) => proceed()
  readonly keys: typeof YAMPI_KEYS
  readonly #orders = new Map<unknown, Fields>()
  readonly #cache = new Map<string, { until: number; answer: Answer }>()

  constructor(
    readonly now: () => number = Date.now,
    keys = YAMPI_KEYS,
  ) {
    this.keys = { ...keys }
  }

  readonly service: Service = async (asked) => {
    const call = { at: this.now(), method: asked.method, url: asked.url }
    this.calls.push(call)
    const answer = await this.interfere(asked, () => this.#admit(asked))
    if (typeof answer !== 'string') Object.assign(call, { status: answer.status })
    return answer
  }

  addWebhook(given: Fields): Webhook {
    const id = this.webhooks.length + 1
    const hook = { id, name: `hook ${id}`, events: ['order.paid'], active: true, secret_key: `wh_${id}`, ...given }
    this.webhooks.push(hook)
    return hook
  }

  /** Adds an order, or replaces the one with its id. */
  saveOrder(order: Fields): void {
    this.#orders.set(order.id, order)
  }

  #admit(asked: Asked): Answer {
    const { method, url, headers } = asked
    const { YAMPI_USER_TOKEN, YAMPI_USER_SECRET_KEY } = this.keys
    if (!headers['user-agent']) return { status: 403, body: '<html>Blocked by the firewall</html>' }
    if (headers['user-token'] !== YAMPI_USER_TOKEN || headers['user-secret-key'] !== YAMPI_USER_SECRET_KEY) {
      return yampiError(401, 'Unauthenticated')
    }
    if (this.calls.filter(({ at }) => at > this.now() - MINUTE).length > REQUESTS_A_MINUTE) {
      return yampiError(429, 'Too Many Attempts')
    }
    if (method !== 'GET' || url.searchParams.get('skipCache') === 'true') return this.#route(asked)
    const cached = this.#cache.get(url.href)
    if (cached && cached.until > this.now()) return cached.answer
    const answer = structuredClone(this.#route(asked))
    this.#cache.set(url.href, { until: this.now() + CACHE_LIFE, answer })
    return answer
  }

  #route({ method, url, body }: Asked): Answer {
    const shops = [{ alias: this.keys.YAMPI_ALIAS, name: 'Loja Exemplo', active: true }, ...this.otherShops]
    if (`${method} ${url.pathname}` === 'POST /auth/me')
      return { status: 200, body: { data: { merchants: { data: shops } } } }
    const [, alias, resource, id] = url.pathname.split('/')
    const shop = shops.find((shop) => shop.alias === alias)
    if (!shop?.active) return shop ? yampiError(403, 'Forbidden') : yampiError(404, 'Not found')
    const route = `${method} ${resource}${id ? '/id' : ''}`
    if (route === 'GET orders') return this.#listOrders(url.searchParams)
    if (route === 'GET webhooks') return pageOf(this.webhooks, url.searchParams, asAnswered)
    if (route === 'POST webhooks') return this.#faultOf(fields(body)) ?? this.#createWebhook(fields(body))
    if (route === 'PUT webhooks/id') return this.#faultOf(fields(body)) ?? this.#updateWebhook(Number(id), fields(body))
    return yampiError(404, 'Not found')
  }

  #listOrders(query: URLSearchParams): Answer {
    const filter = query.get('date') ?? ''
    const [, field, from = '', to = ''] = WHOLE_DAYS.exec(filter) ?? []
    if (!field && /^(created|updated)_at:/.test(filter)) return yampiError(400, 'Invalid date')
    const inRange = (order: Fields) =>
      !field || (dateOf(order, field) >= from && dateOf(order, field).slice(0, 10) <= to)
    const newestFirst = (a: Fields, b: Fields) =>
      dateOf(b, this.newestBy).localeCompare(dateOf(a, this.newestBy)) || Number(b.id) - Number(a.id)
    const orders = [...this.#orders.values()].filter(inRange).sort(newestFirst)
    return pageOf(orders, query, (order) => withRelations(order, query.get('include')?.split(',') ?? []))
  }

  #faultOf({ name, url, events }: Fields): Answer | null {
    if (!name || !url || list(events).length === 0) return yampiError(422, 'name, url and events are required')
    return list(events).some((event) => this.unknownEvents.includes(event)) ? yampiError(422, 'Invalid event') : null
  }

  #createWebhook(body: Fields): Answer {
    if (this.webhooks.length >= this.mostWebhooks) return yampiError(422, 'The plan allows no more webhooks')
    return { status: 201, body: { data: asAnswered(this.addWebhook(body)) } }
  }

  #updateWebhook(id: number, body: Fields): Answer {
    const hook = this.webhooks.find((hook) => hook.id === id)
    if (!hook) return yampiError(404, 'Not found')
    const active = (hook.active || !this.staysOff) && Boolean(body.active ?? hook.active)
    Object.assign(hook, body, { active, disabled_at: active ? null : yampiTime(this.now()) })
    // The answer's `active` is unreliable: here it is always wrong.
    return { status: 200, body: { data: { ...asAnswered(hook), active: !active } } }
  }
}

function pageOf<Item>(all: Item[], query: URLSearchParams, show: (item: Item) => Fields): Answer {
  const limit = Math.min(100, Number(query.get('limit') ?? 10))
  const page = Number(query.get('page') ?? 1)
  const pagination = { total: all.length, current_page: page, total_pages: Math.ceil(all.length / limit) }
  return { status: 200, body: { data: all.slice((page - 1) * limit, page * limit).map(show), meta: { pagination } } }
}

/** A relation comes only when it is asked for. The Pix is also in its transaction. */
function withRelations(order: Fields, included: string[]): Fields {
  const each = (relation: unknown, extra: Fields) => ({
    data: list(fields(relation).data).map((one) => ({ ...fields(one), ...extra })),
  })
  const transactions = each(order.transactions, { metadata: order.pix })
  const items = each(order.items, included.includes('items.sku') ? {} : { sku: undefined })
  const entries = Object.entries({ ...order, transactions, items })
  return Object.fromEntries(entries.filter(([key]) => !RELATIONS.includes(key) || included.includes(key)))
}
