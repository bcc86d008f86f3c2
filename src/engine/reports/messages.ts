import { newestMessages } from '../../database/history.ts'
import { searchOfBuyer } from '../../database/messages.ts'
import { loadPurchase, orderKey } from '../../database/purchases.ts'
import type { Message } from '../../database/tables.ts'
import type { Kind, Status } from '../../domain/messages/kinds.ts'
import { withTexts } from '../outbox/wording.ts'
import type { Store } from '../store/store.ts'

export interface Search {
  /** Cleaned. */
  phone?: string
  order?: string
  /** Their keys. */
  buyers?: string[]
  status?: Status
  kind?: Kind
  limit: number
  /** Only ids below this one. */
  cursor?: number
}

/** The buyers to look among; null for all of them. */
async function buyersOf(store: Store, { phone, order, buyers }: Search): Promise<string[] | null> {
  if (buyers) return buyers
  if (phone) return [(await store.hasher())(phone)]
  if (!order) return null
  return (await loadPurchase(store.read, orderKey(order)))?.buyers ?? []
}

/** A page of messages, newest first, and the cursor of the next. */
export async function searchMessages(
  store: Store,
  search: Search,
): Promise<{ messages: Message[]; next: number | null }> {
  const { order, status, kind, limit, cursor } = search
  const filter = { status, kind, before: cursor ?? Number.MAX_SAFE_INTEGER, limit: limit + 1 }
  const buyers = await buyersOf(store, search)
  const lists = buyers
    ? buyers.map((buyer) => searchOfBuyer(store.read, { ...filter, buyer, order_number: order }))
    : [newestMessages(store.read, filter)]
  const found = (await Promise.all(lists)).flat().sort((a, b) => b.id - a.id)
  const messages = await withTexts(store, found.slice(0, limit))
  return { messages, next: found.length > limit ? (messages.at(-1)?.id ?? null) : null }
}
