import type { Context } from 'hono'
import { KIND_NAMES, STATUSES } from '../../../domain/messages/kinds.ts'
import { type Search, searchMessages } from '../../../engine/reports/messages.ts'
import { findBuyers } from '../../../engine/reports/search.ts'
import type { Store } from '../../../engine/store/store.ts'
import { readPhone } from '../../api/input.ts'
import { BUYERS_SHOWN } from '../buyers/list.tsx'
import { oneOf, readCursor, readQuery } from '../input.ts'
import { turnAway } from '../refusal.ts'
import type { Dashboard } from '../view.ts'

const FILTERS = ['q', 'status', 'kind', 'cursor', 'done']

/** Digits that could be a phone or an order are an order only if the store has that order. */
async function phoneOrOrder(store: Store, typed: string): Promise<Pick<Search, 'phone' | 'order'> | null> {
  const [phone, order] = [readPhone(store, typed), typed.replace(/^#\s*(?=.)/, '')]
  const { messages } = await searchMessages(store, { order, limit: 1 })
  if (messages.length > 0) return { order }
  return phone ? { phone } : null
}

/** The filters as they were given, for links and the form, the search that they stand for, and any buyers found. */
export async function readFilters(c: Context<Dashboard>) {
  const query = c.req.query()
  const unknown = Object.keys(query).find((name) => !FILTERS.includes(name))
  if (unknown !== undefined) turnAway(400, ({ errors }) => errors.unknownFilter(unknown.slice(0, 60)))
  const q = readQuery(c)
  const [status, kind] = [oneOf('status', query.status, STATUSES), oneOf('kind', query.kind, KIND_NAMES)]
  const cursor = readCursor(c)
  const whose = q ? await phoneOrOrder(c.var.store, q) : {}
  const found = whose ? undefined : await findBuyers(c.var.store, q, BUYERS_SHOWN)
  const buyers = found?.buyers.map(({ buyer }) => buyer)
  const search: Omit<Search, 'limit'> = { ...whose, buyers, status, kind, cursor: cursor ? Number(cursor) : undefined }
  return { filters: { q, status, kind }, search, found }
}

export type Filters = Awaited<ReturnType<typeof readFilters>>['filters']
