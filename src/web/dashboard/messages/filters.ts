import type { Context } from 'hono'
import { KIND_NAMES, STATUSES } from '../../../domain/messages/kinds.ts'
import { type Search, searchMessages } from '../../../engine/reports/messages.ts'
import type { Store } from '../../../engine/store/store.ts'
import { readPhone } from '../../api/input.ts'
import { asLine, oneOf, readCursor } from '../input.ts'
import { turnAway } from '../refusal.ts'
import type { Dashboard } from '../view.ts'

const FILTERS = ['q', 'status', 'kind', 'cursor', 'done']

/** One box takes both. Digits that could be either are an order only if the store has that order. */
async function phoneOrOrder(store: Store, typed: string): Promise<Pick<Search, 'phone' | 'order'>> {
  const [phone, order] = [readPhone(store, typed), typed.replace(/^#\s*(?=.)/, '')]
  if (!phone) return { order }
  const { messages } = await searchMessages(store, { order, limit: 1 })
  return messages.length > 0 ? { order } : { phone }
}

/** The filters as they were given, for links and the form, and the search that they stand for. */
export async function readFilters(c: Context<Dashboard>) {
  const query = c.req.query()
  const unknown = Object.keys(query).find((name) => !FILTERS.includes(name))
  if (unknown !== undefined) turnAway(400, ({ errors }) => errors.unknownFilter(unknown.slice(0, 60)))
  const q = asLine(query.q ?? '', 100).trim()
  const [status, kind] = [oneOf('status', query.status, STATUSES), oneOf('kind', query.kind, KIND_NAMES)]
  const cursor = readCursor(c)
  const whose = q ? await phoneOrOrder(c.var.store, q) : {}
  const search: Omit<Search, 'limit'> = { ...whose, status, kind, cursor: cursor ? Number(cursor) : undefined }
  return { filters: { q, status, kind }, search }
}

export type Filters = Awaited<ReturnType<typeof readFilters>>['filters']
