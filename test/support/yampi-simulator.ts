// Yampi's REST API as its documents and its users describe it, traps included.

import { MINUTE } from '../../src/domain/time/duration.ts'
import { yampiTime } from '../../src/services/yampi/samples.ts'

export const YAMPI_KEYS = {
  YAMPI_ALIAS: 'loja-exemplo',
  YAMPI_USER_TOKEN: 'yampi-user-token',
  YAMPI_USER_SECRET_KEY: 'yampi-user-secret-key',
}

const REQUESTS_A_MINUTE = 60
const CACHE_LIFE = 30 * MINUTE
const RELATIONS = ['items', 'customer', 'status', 'statuses', 'transactions', 'pix']
const WHOLE_DAYS = /^(created_at|updated_at):(\d{4}-\d\d-\d\d)\|(\d{4}-\d\d-\d\d)$/

export const yampiError = (status, message) => ({ status, body: { message, status_code: status } })
const isWhole = (body) => Boolean(body?.name && body.url && body.events?.length)
const asAnswered = ({ events, ...hook }) => ({ ...hook, events: { data: events.map((name) => ({ name })) } })

export class YampiSimulator {
  /** Each as `{id, name, url, events, active, secret_key}`. */
  webhooks = []
  /** How many webhooks the plan allows. */
  mostWebhooks = 10
  /** Set it to have a PUT answer as if it had switched the webhook on, and leave it off. */
  staysOff = false
  /** Yampi says "newest first", and not by which date. */
  newestBy = 'updated_at'
  /** Each as `{at, method, url, status}`. */
  calls = []
  /** Sees every call first. It can answer in Yampi's place, or let it `proceed`. */
  interfere = (_, proceed) => proceed()
  #orders = new Map()
  #cache = new Map()

  constructor(now = Date.now, keys = YAMPI_KEYS) {
    this.now = now
    this.keys = { ...keys }
  }

  service = async (asked) => {
    const call = { at: this.now(), method: asked.method, url: asked.url }
    this.calls.push(call)
    const answer = await this.interfere(asked, () => this.#admit(asked))
    call.status = answer.status
    return answer
  }

  addWebhook(hook) {
    const id = this.webhooks.length + 1
    this.webhooks.push({
      id,
      name: `hook ${id}`,
      events: ['order.paid'],
      active: true,
      secret_key: `wh_${id}`,
      ...hook,
    })
    return this.webhooks.at(-1)
  }

  /** Adds an order, or replaces the one with its id. */
  saveOrder(order) {
    this.#orders.set(order.id, order)
  }

  #admit(asked) {
    const { method, url, headers } = asked
    const { YAMPI_USER_TOKEN, YAMPI_USER_SECRET_KEY } = this.keys
    if (headers['user-token'] !== YAMPI_USER_TOKEN || headers['user-secret-key'] !== YAMPI_USER_SECRET_KEY) {
      return yampiError(401, 'Unauthenticated')
    }
    if (this.calls.filter(({ at }) => at > this.now() - MINUTE).length > REQUESTS_A_MINUTE) {
      return yampiError(429, 'Too Many Attempts')
    }
    if (method !== 'GET' || url.searchParams.get('skipCache') === 'true') return this.#route(asked)
    if (!(this.#cache.get(url.href)?.until > this.now())) {
      this.#cache.set(url.href, { until: this.now() + CACHE_LIFE, answer: structuredClone(this.#route(asked)) })
    }
    return this.#cache.get(url.href).answer
  }

  #route({ method, url, body }) {
    const [, alias, resource, id] = url.pathname.split('/')
    if (alias !== this.keys.YAMPI_ALIAS) return yampiError(404, 'Not found')
    const route = `${method} ${resource}${id ? '/id' : ''}`
    if (route === 'GET orders') return this.#listOrders(url.searchParams)
    if (route === 'GET webhooks') return pageOf(this.webhooks, url.searchParams, asAnswered)
    if (route === 'POST webhooks') return this.#createWebhook(body)
    if (route === 'PUT webhooks/id') return this.#updateWebhook(Number(id), body)
    return yampiError(404, 'Not found')
  }

  #listOrders(query) {
    const filter = query.get('date') ?? ''
    const [, field, from, to] = WHOLE_DAYS.exec(filter) ?? []
    if (!field && /^(created|updated)_at:/.test(filter)) return yampiError(400, 'Invalid date')
    const inRange = (order) => !field || (order[field].date >= from && order[field].date.slice(0, 10) <= to)
    const newestFirst = (a, b) => b[this.newestBy].date.localeCompare(a[this.newestBy].date) || b.id - a.id
    const orders = [...this.#orders.values()].filter(inRange).sort(newestFirst)
    return pageOf(orders, query, (order) => withRelations(order, query.get('include')?.split(',') ?? []))
  }

  #createWebhook(body) {
    if (!isWhole(body)) return yampiError(422, 'name, url and events are required')
    if (this.webhooks.length >= this.mostWebhooks) return yampiError(422, 'The plan allows no more webhooks')
    return { status: 201, body: { data: asAnswered(this.addWebhook(body)) } }
  }

  #updateWebhook(id, body) {
    const hook = this.webhooks.find((hook) => hook.id === id)
    if (!hook) return yampiError(404, 'Not found')
    if (!isWhole(body)) return yampiError(422, 'name, url and events are required')
    const active = !this.staysOff && (body.active ?? hook.active)
    Object.assign(hook, body, { active, disabled_at: active ? null : yampiTime(this.now()) })
    // The answer's `active` is unreliable: here it is always wrong.
    return { status: 200, body: { data: { ...asAnswered(hook), active: !active } } }
  }
}

function pageOf(all, query, show) {
  const limit = Math.min(100, Number(query.get('limit') ?? 10))
  const page = Number(query.get('page') ?? 1)
  const pagination = { total: all.length, current_page: page, total_pages: Math.ceil(all.length / limit) }
  return { status: 200, body: { data: all.slice((page - 1) * limit, page * limit).map(show), meta: { pagination } } }
}

/** A relation comes only when it is asked for. The Pix is also in its transaction. */
function withRelations(order, included) {
  const transactions = { data: order.transactions.data.map((one) => ({ ...one, metadata: order.pix })) }
  const entries = Object.entries({ ...order, transactions })
  return Object.fromEntries(entries.filter(([key]) => !RELATIONS.includes(key) || included.includes(key)))
}
