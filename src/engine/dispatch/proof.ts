// A history can be behind, so that a message is not in it proves nothing by itself. Other sends show how far behind.
import { findBuyer } from '../../database/buyers.ts'
import { findMessage } from '../../database/messages.ts'
import type { StoreState } from '../../database/stores.ts'
import type { Message } from '../../database/tables.ts'
import { HOUR, MINUTE, SECOND } from '../../domain/time/duration.ts'
import type { Store } from '../store/store.ts'
import { readHistory } from './history.ts'

/** How long a message is given to show in a history that has not been seen to lag. */
export const HISTORY_LAG = 10 * SECOND
/** A history that is further behind than this is as good as none. */
export const LONGEST_LAG = 30 * MINUTE
const LAG_IS_REMEMBERED = HOUR

/** Another message that was sent, and whether the history shows it. */
export interface Witness {
  id: number
  /** It began after the unconfirmed one had ended. */
  isLater: boolean
  age: number
  isShown: boolean
}

/** One that went to a guessed address may never show. */
async function canWitness(store: Store, other: Message | undefined, { sender }: Message): Promise<boolean> {
  if (!other?.sender_id || other.sent_at === null || other.status === 'failed' || other.sender !== sender) return false
  return Boolean((await findBuyer(store.read, { buyer: other.buyer ?? '' }))?.chat_id)
}

async function firstOf(store: Store, ids: number[], message: Message): Promise<Message | undefined> {
  for (const id of ids) {
    const other = await findMessage(store.read, { id })
    if (await canWitness(store, other, message)) return other
  }
  return undefined
}

/** In a busy store the latest send is never old enough to show, so the first later one is kept and asked for again. */
export async function askWitnesses(
  store: Store,
  message: Message,
  { recent }: StoreState,
): Promise<Witness[] | undefined> {
  const witnesses: Witness[] = []
  for (const ids of [message.witness === null ? [] : [message.witness], recent.toReversed()]) {
    const other = await firstOf(store, ids, message)
    if (!other || other.id === witnesses[0]?.id) continue
    const age = store.now() - (other.sent_at ?? 0)
    const history = await readHistory(store, other)
    if (history?.outcome !== 'found') return undefined
    const isShown = history.value.some(({ id }) => id === other.sender_id)
    witnesses.push({ id: other.id, isLater: (other.attempted_at ?? 0) > (message.lost_at ?? Infinity), age, isShown })
    if (isShown) break
  }
  return witnesses
}

export function noteLag(state: StoreState, witnesses: Witness[], now: number): void {
  if (state.historyLag && Math.abs(now - state.historyLag.seenAt) > LAG_IS_REMEMBERED) state.historyLag = null
  // One that is missing while a later one shows was deleted. One that is very old is no measure of anything.
  if (witnesses.some(({ isShown }) => isShown)) return
  for (const { age } of witnesses.filter(({ age }) => age >= HISTORY_LAG && age < LONGEST_LAG))
    state.historyLag = { seenAt: now, atLeast: Math.max(age, state.historyLag?.atLeast ?? 0) }
}

/** Whether the history, which lacks a message that was lost `waited` ago, would have shown it by now. */
export function isProof(witnesses: Witness[], { historyLag }: StoreState, waited: number): boolean {
  if (witnesses.some(({ isLater, isShown }) => isLater && isShown)) return true
  if (witnesses.some(({ isShown, age }) => !isShown && age < LONGEST_LAG)) return false
  return waited >= HISTORY_LAG + 2 * (historyLag?.atLeast ?? 0)
}
