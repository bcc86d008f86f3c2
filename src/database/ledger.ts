// What a transaction adds to the counts. They follow from each message's row before and after it changed, so a
// message is in exactly one of them however often it is tried, and a transaction writes them once.
import { dayOf } from '../domain/time/zone.ts'
import { addToCounts } from './counts.ts'
import type { Session } from './database.ts'
import type { Counts, Message } from './tables.ts'

type Counter = keyof Counts | 'open'
/** The time whose day it counts on; null for today. */
type Entry = [counter: Counter, at: number | null, amount: number]

const ledgers = new WeakMap<Session, Entry[]>()

function enter(tx: Session, entries: Entry[]): void {
  if (!ledgers.get(tx)?.push(...entries)) ledgers.set(tx, entries)
}

const OF_A_SENT = { sent: ['sent'], delivered: ['sent', 'delivered'], read: ['sent', 'delivered', 'read'] } as const

function entriesOf({ status, next_at, sent_at, closed_at, created_at }: Message, amount: number): Entry[] {
  if (next_at !== null || status === 'queued' || status === 'sending') return [['open', null, amount]]
  const counters = status === 'sent' || status === 'delivered' || status === 'read' ? OF_A_SENT[status] : [status]
  return counters.map((counter) => [counter, sent_at ?? closed_at ?? created_at, amount])
}

export function countChange(tx: Session, before: Message | null, after: Message): void {
  enter(tx, before ? [...entriesOf(before, -1), ...entriesOf(after, 1)] : entriesOf(after, 1))
}

/** Adds to today's counts of what is not a message. */
export function count(tx: Session, gains: Partial<Counts>): void {
  enter(
    tx,
    Object.entries(gains).map(([counter, amount]) => [counter as Counter, null, amount]),
  )
}

/** Call it last in the transaction. */
export async function writeLedger(tx: Session, now: number, zone: string): Promise<void> {
  const days = new Map<string, Partial<Record<Counter, number>>>()
  for (const [counter, at, amount] of ledgers.get(tx) ?? []) {
    const day = dayOf(at ?? now, zone)
    const gains = days.get(day) ?? {}
    days.set(day, gains)
    gains[counter] = (gains[counter] ?? 0) + amount
  }
  for (const [day, gains] of days) if (Object.values(gains).some(Boolean)) await addToCounts(tx, { day, ...gains })
}
