// A review can take a day, and each try costs Cloudflare's rows. So a message that awaits one rests until there is news.
import type { Session } from '../../database/database.ts'
import { findMessage } from '../../database/messages.ts'
import { firstAwaitingReview, wakeAwaitingReview } from '../../database/queue.ts'
import type { StoreState } from '../../database/stores.ts'
import type { Message } from '../../database/tables.ts'
import { REVIEW_PERIOD } from '../../domain/sender.ts'
import { HOUR, MINUTE } from '../../domain/time/duration.ts'

/** A try that was under way as the news came is over by then. */
const NEWS_LASTS = 2 * MINUTE

/** Tells when the message is tried again, should no news wake it. */
export function awaitReview(state: StoreState, { id, due_at }: Message, now: number): number {
  state.awaitsReview ??= id
  state.tasks.sender = Math.min(state.tasks.sender ?? Infinity, now + REVIEW_PERIOD)
  return now + Math.min(Math.max(now - due_at, REVIEW_PERIOD), HOUR)
}

/** Wakes what was last tried before the sender's reviews changed. Gives the message that has awaited one for longest. */
export async function followReviews(
  tx: Session,
  state: StoreState,
  changedAt: number,
  now: number,
): Promise<Message | undefined> {
  if (state.awaitsReview === null) return undefined
  if (now - changedAt < NEWS_LASTS) await wakeAwaitingReview(tx, { triedBy: changedAt, now })
  const noted = await findMessage(tx, { id: state.awaitsReview })
  const [first] =
    noted?.note === 'awaits_review' && noted.next_at !== null ? [noted] : await firstAwaitingReview(tx, {})
  state.awaitsReview = first?.id ?? null
  return first
}
