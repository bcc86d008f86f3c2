// One box finds a buyer by name, by a phone or its last digits, or by an order's number or its last digits.
import { newestMessages } from '../../database/history.ts'
import { buyersByKey, buyersByPhoneEnd, buyersNamed, type Found, keysByOrderEnd } from '../../database/search.ts'
import type { Message } from '../../database/tables.ts'
import { cleanPhone } from '../../domain/phones/clean.ts'
import type { Store } from '../store/store.ts'
import { searchMessages } from './messages.ts'

export type { Found }

export const LONGEST_QUERY = 100
const LAST_DIGITS = /^\d{3,30}$/
const WORDS_IN_SQL = 3
const MOST_CANDIDATES = 20_000
/** About how many an order makes. */
const MESSAGES_AN_ORDER = 5

const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .normalize('NFC')
    .match(/[\p{L}\d]+/gu) ?? []
const plainWordsOf = (text: string) => wordsOf(text.normalize('NFD').replace(/\p{M}/gu, ''))
const keysOf = (messages: Message[]) => messages.flatMap(({ buyer, phone }) => (buyer && phone ? [buyer] : []))

async function byName(store: Store, text: string, limit: number): Promise<Found[]> {
  const wanted = plainWordsOf(text)
  const longest = wordsOf(text).sort((a, b) => b.length - a.length)
  const matches = ({ name }: Found) => {
    const own = plainWordsOf(name ?? '')
    return wanted.every((start) => own.some((word) => word.startsWith(start)))
  }
  for (let asked = limit * 4; longest.length > 0; asked *= 10) {
    const candidates = await buyersNamed(store.read, longest.slice(0, WORDS_IN_SQL), asked)
    const found = candidates.filter(matches)
    if (found.length >= limit || candidates.length < asked || asked >= MOST_CANDIDATES) return found
  }
  return []
}

async function byWholeNumber(store: Store, text: string, limit: number): Promise<Found[]> {
  const phone = cleanPhone(text, store.settings.country)
  const { messages } = await searchMessages(store, { order: text.replace(/^#\s*/, ''), limit })
  return buyersByKey(store.read, [...keysOf(messages), ...(phone ? [(await store.hasher())(phone)] : [])])
}

async function byLastDigits(store: Store, digits: string, isOrder: boolean, limit: number): Promise<Found[]> {
  const [ofOrders, ofPhones] = await Promise.all([
    keysByOrderEnd(store.read, digits, limit * MESSAGES_AN_ORDER).then((keys) => buyersByKey(store.read, keys)),
    isOrder ? [] : buyersByPhoneEnd(store.read, digits, limit),
  ])
  return [...ofOrders, ...ofPhones].sort((a, b) => b.seen_at - a.seen_at)
}

/** Those seen last come first. `more` says that the search should be narrowed to see the rest. */
export async function findBuyers(
  store: Store,
  text: string,
  limit: number,
): Promise<{ buyers: Found[]; more: boolean }> {
  const digits = text.replace(/[\s#()+.\p{Pd}\p{Cf}]/gu, '')
  const found = await byWholeNumber(store, text, limit + 1)
  // A short order number may also be how a phone ends.
  if (LAST_DIGITS.test(digits) && (found.length === 0 || digits.length < 10))
    found.push(...(await byLastDigits(store, digits, text.startsWith('#'), limit + 1)))
  if (/\p{L}/u.test(text)) found.push(...(await byName(store, text, limit + 1)))
  const buyers = [...new Map(found.map((buyer) => [buyer.buyer, buyer])).values()]
  return { buyers: buyers.slice(0, limit), more: buyers.length > limit }
}

/** The buyers of the newest messages. */
export async function recentBuyers(store: Store, limit: number): Promise<Found[]> {
  const messages = await newestMessages(store.read, {
    before: Number.MAX_SAFE_INTEGER,
    limit: limit * MESSAGES_AN_ORDER,
  })
  return buyersByKey(store.read, [...new Set(keysOf(messages))].slice(0, limit))
}

/** The names of these messages' buyers, by their keys. */
export async function namesOf(store: Store, messages: Message[]): Promise<Map<string | null, string | null>> {
  const buyers = await buyersByKey(store.read, keysOf(messages))
  return new Map(buyers.map(({ buyer, name }) => [buyer, name]))
}
