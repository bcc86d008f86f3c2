// Clears names, phones, texts and facts that are older than `retention`. Events never held any.

import { buyerOrNew, buyersAfter, NOTHING_PERSONAL, saveBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { closedAfter } from '../../database/history.ts'
import { openMessagesOfBuyer, updateMessage } from '../../database/messages.ts'
import { clearFacts, factTimesAfter, loadPurchase, redateFacts } from '../../database/purchases.ts'
import { oldestOpenId } from '../../database/queue.ts'
import { deleteEarlyReceipts } from '../../database/receipts.ts'
import { changeState, loadState } from '../../database/stores.ts'
import { DAY, HOUR, SECOND } from '../../domain/time/duration.ts'
import { PERSONAL_DATA } from '../consent/personal.ts'
import { sweepUnmatched } from '../consent/unmatched.ts'
import type { Store } from '../store/store.ts'

// Small, so that webhooks get their turn between two transactions.
const ROWS_A_COMMIT = 250

export const sweepInterval = ({ settings }: Store): number =>
  Math.min(DAY, Math.max(SECOND, Math.round(settings.retention / 10)))

/** What is from `before` is cleared. What is dated `ahead` was stored under a wrong clock, and counts from `now`. */
interface Ages {
  before: number
  now: number
  ahead: number
}

/** Clears a page of messages, and gives the id to go on from; null at the end. */
async function sweepMessages(tx: Session, after: number, { before, now, ahead }: Ages, keptFrom: { id: number }) {
  const page = await closedAfter(tx, { after, limit: ROWS_A_COMMIT })
  let [last, young] = [after, 0]
  for (const message of page) {
    last = message.id
    if (message.created_at > ahead) await updateMessage(tx, message, { created_at: now })
    if (message.created_at >= before) {
      young++
      keptFrom.id = Math.min(keptFrom.id, message.id)
    } else if (message.phone ?? message.text ?? message.detail) {
      await updateMessage(tx, message, { phone: null, text: null, detail: null, image: null, sender_id: null })
    }
  }
  // The next sweep starts at the first message that is still open or young.
  await changeState(tx, (state) => Object.assign(state, { sweptTo: Math.min(last, keptFrom.id - 1) }))
  // Ids follow the clock only while it is right, so one young message is not the end. A page of them is.
  const wasRedated = page.some(({ created_at }) => created_at === now)
  return page.length === ROWS_A_COMMIT && (young < page.length || wasRedated) ? last : null
}

async function sweepBuyers(tx: Session, after: string, { before, now, ahead }: Ages): Promise<string | null> {
  const page = await buyersAfter(tx, { after, limit: ROWS_A_COMMIT })
  for (const { buyer: key, seen_at } of page.filter(
    ({ phone, seen_at }) => phone && (seen_at < before || seen_at > ahead),
  )) {
    const change = seen_at > ahead ? { seen_at: now } : { ...NOTHING_PERSONAL, unsure_at: null }
    await saveBuyer(tx, { ...(await buyerOrNew(tx, key, now)), ...change })
  }
  return page[ROWS_A_COMMIT - 1]?.buyer ?? null
}

async function sweepFacts(tx: Session, after: string, { before, now, ahead }: Ages): Promise<string | null> {
  const page = await factTimesAfter(tx, { after, limit: ROWS_A_COMMIT })
  for (const { purchase: key, at } of page) {
    if (at !== null && at > ahead) await redateFacts(tx, { key, at: now })
    if (at === null || at >= before) continue
    const waiting = await openMessagesOfBuyer(tx, (await loadPurchase(tx, key))?.buyers.at(-1) ?? '')
    if (!waiting.some(({ purchase }) => purchase === key)) await clearFacts(tx, { key })
  }
  return page[ROWS_A_COMMIT - 1]?.purchase ?? null
}

async function inPages<Place>(store: Store, first: Place, page: (tx: Session, after: Place) => Promise<Place | null>) {
  for (let place: Place | null = first; place !== null; await store.sleep(0)) {
    const after: Place = place
    place = await store.write((tx) => page(tx, after))
  }
}

/** The task. */
export async function sweep(store: Store): Promise<number> {
  const now = store.now()
  const ages = { before: now - store.settings.retention, now, ahead: now + HOUR }
  const keptFrom = { id: (await oldestOpenId(store.read, {}))[0]?.id ?? Infinity }
  await inPages(store, (await loadState(store.read)).sweptTo, (tx, after) => sweepMessages(tx, after, ages, keptFrom))
  await inPages(store, '', (tx, after) => sweepBuyers(tx, after, ages))
  await inPages(store, '', (tx, after) => sweepFacts(tx, after, ages))
  for (const data of PERSONAL_DATA) await data.sweep(store, ages.before)
  const hash = await store.hasher()
  await store.write(async (tx) => {
    await sweepUnmatched(tx, hash, ages.before, ages.ahead)
    await deleteEarlyReceipts(tx, { from: now - HOUR, to: ages.ahead })
  })
  await store.scrub?.()
  return store.now() + sweepInterval(store)
}
