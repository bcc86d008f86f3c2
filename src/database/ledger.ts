// What a transaction adds to the counts. They follow from each message's row before and after it changed, so a
// message is in exactly one of them however often it is tried, and a transaction writes them once.

import { dayOf } from '../domain/time/zone.ts'
import { countCampaignChange, writeCampaignLedger } from './campaign-ledger.ts'
import { addToCounts, countersOf, countsByDay, type DayCounts, NO_COUNTS } from './counts.ts'
import type { Session } from './database.ts'
import type { Counts, Message } from './tables.ts'
import { countedTo, isCounted, moveMarkIfDue, type Row, rowsAfter, type Uncounted } from './uncounted.ts'

type Counter = keyof Counts | 'open'

interface Entry {
  counter: Counter
  amount: number
  /** The time whose day it counts on; null for today. */
  at: number | null
  row?: Row
}

const ledgers = new WeakMap<Session, Entry[]>()

function enter(tx: Session, entries: Entry[]): void {
  if (!ledgers.get(tx)?.push(...entries)) ledgers.set(tx, entries)
}

function ofMessage(message: Uncounted['messages'][number], amount: number): Entry[] {
  const [{ id: row, sent_at, closed_at, created_at }, counters] = [message, countersOf(message)]
  if (counters.length === 0) return [{ counter: 'open', amount, at: null, row }]
  return counters.map((counter) => ({ counter, amount, at: sent_at ?? closed_at ?? created_at, row }))
}

const ofEvent = ({ id, received_at, isUnusable }: Uncounted['events'][number]): Entry[] =>
  (isUnusable ? (['events', 'ignored'] as const) : (['events'] as const)).map((counter) => ({
    counter,
    amount: 1,
    at: received_at,
    row: id,
  }))

const ofRows = ({ messages, events }: Uncounted) => [
  ...messages.flatMap((one) => ofMessage(one, 1)),
  ...events.flatMap(ofEvent),
]

export function countChange(tx: Session, before: Message | null, after: Message): void {
  countCampaignChange(tx, before, after)
  enter(tx, before ? [...ofMessage(before, -1), ...ofMessage(after, 1)] : ofMessage(after, 1))
}

export const countEvent = (tx: Session, event: Uncounted['events'][number]): void => enter(tx, ofEvent(event))

/** Adds to today's counts of what follows from no row. */
export function count(tx: Session, gains: Partial<Counts>): void {
  enter(
    tx,
    Object.entries(gains).map(([counter, amount]) => ({ counter: counter as Counter, amount, at: null })),
  )
}

function byDay(entries: Entry[], now: number, zone: string) {
  const days = new Map<string, Partial<Record<Counter, number>>>()
  for (const { counter, at, amount } of entries) {
    const day = dayOf(at ?? now, zone)
    const gains = days.get(day) ?? {}
    days.set(day, gains)
    gains[counter] = (gains[counter] ?? 0) + amount
  }
  return [...days].filter(([, gains]) => Object.values(gains).some(Boolean)).map(([day, gains]) => ({ day, ...gains }))
}

/** Call it last in the transaction. */
export async function writeLedger(tx: Session, now: number, zone: string): Promise<void> {
  await writeCampaignLedger(tx, now)
  let entries = ledgers.get(tx) ?? []
  if (tx.metered && entries.length > 0) {
    const mark = await countedTo(tx)
    const passed = await moveMarkIfDue(
      tx,
      mark,
      entries.flatMap(({ row }) => row ?? []),
    )
    entries = [...entries.filter(({ row }) => isCounted(row, mark)), ...ofRows(passed)]
  }
  for (const gains of byDay(entries, now, zone)) await addToCounts(tx, gains)
}

/** A day can come more than once. The messages with no outcome yet are the sum of `open` over all days. */
export async function readCounts(session: Session, now: number, zone: string): Promise<DayCounts[]> {
  const stored = await countsByDay(session, {})
  const newest = session.metered ? ofRows(await rowsAfter(session, await countedTo(session))) : []
  return [...stored, ...byDay(newest, now, zone).map((gains) => ({ ...NO_COUNTS, open: 0, ...gains }))]
}
