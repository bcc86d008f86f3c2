// What the reminders earn: the orders that followed them, and what the holdout shows that they added.

import { countGroups, recoveriesBefore, recoveriesByKind } from '../../database/earnings.ts'
import type { Kind } from '../../domain/messages/kinds.ts'
import { liftOf } from '../../domain/statistics/lift.ts'
import type { Interval } from '../../domain/statistics/shares.ts'
import { DAY, isoTime } from '../../domain/time/duration.ts'
import { dayOf, onDay } from '../../domain/time/zone.ts'
import { DAYS_SHOWN } from '../reports/stats.ts'
import type { Store } from '../store/store.ts'
import { type Comparison, loadComparison, type Measured, WINDOW } from './holdout.ts'

type Row = Awaited<ReturnType<typeof countGroups>>[number]

const sum = (rows: Row[], field: 'buyers' | 'paid' | 'cents') => rows.reduce((total, row) => total + row[field], 0)
const rounded = (value: number, places: number) => Number(value.toFixed(places)) + 0
const scaled = (interval: Interval | null, by: number, places: number) =>
  interval && (interval.map((bound) => rounded(bound * by, places)) as Interval)

function resultOf(rows: Row[], percent: number) {
  const ripe = rows.filter((row) => row.ripe)
  const group = (held: 0 | 1) => {
    const own = ripe.filter(({ held_out }) => held_out === held)
    return { buyers: sum(own, 'buyers'), paid: sum(own, 'paid') }
  }
  const [messaged, held_out] = [group(0), group(1)]
  const { verdict, difference, interval, buyersNeeded } = liftOf(messaged, held_out, (percent || 50) / 100)
  const meanOrder = sum(ripe, 'cents') / 100 / Math.max(1, sum(ripe, 'paid'))
  const known = verdict === 'too_early' ? null : interval
  return {
    messaged,
    held_out,
    difference: difference === null ? null : rounded(difference, 4),
    interval: scaled(interval, 1, 4),
    verdict,
    extra_orders: scaled(known, messaged.buyers, 1),
    extra_reais: scaled(known, messaged.buyers * meanOrder, 0),
    buyers_needed: buyersNeeded,
    buyers_waiting: sum(rows, 'buyers') - sum(ripe, 'buyers'),
  }
}

export type LiftResult = ReturnType<typeof resultOf>

export async function readLift(store: Store) {
  const [{ holdout }, now, last] = [store.settings, store.now(), await loadComparison(store.read)]
  const isCurrent = holdout === 0 || (last?.until === null && last.percent === holdout)
  const comparison: Comparison | undefined = isCurrent ? last : undefined
  // Payments are not noted once it is off, so those who were still being waited for never count.
  const dueBy = (comparison?.until ?? now) - WINDOW
  const rows = comparison ? await countGroups(store.read, { comparison: comparison.id, dueBy }) : []
  const percent = comparison?.percent ?? holdout
  const of = (kind: Measured) =>
    resultOf(
      rows.filter((row) => row.kind === kind),
      percent,
    )
  return {
    percent,
    since: isoTime(comparison?.since ?? null),
    until: isoTime(comparison?.until ?? null),
    invented: comparison?.invented,
    cart_reminder: of('cart_reminder'),
    payment_reminder: of('payment_reminder'),
  }
}

export const RECOVERY_CURSOR = /^(\d{1,15})-(\P{Cc}{1,200})$/u
const PAGE = 50

/** The orders behind the overview's "paid after a reminder", over the same days. */
export async function readRecoveries(store: Store, { kind, cursor }: { kind?: Kind; cursor?: string }) {
  const { timezone } = store.settings
  const since = onDay(dayOf(store.now() - (DAYS_SHOWN - 1) * DAY, timezone), 0, timezone)
  const [, at = Number.MAX_SAFE_INTEGER, purchase = ''] = RECOVERY_CURSOR.exec(cursor ?? '') ?? []
  const rows = await recoveriesBefore(store.read, { since, at: Number(at), purchase, kind, limit: PAGE + 1 })
  const last = rows.length > PAGE ? rows[PAGE - 1] : undefined
  return {
    kinds: await recoveriesByKind(store.read, { since }),
    orders: rows.slice(0, PAGE).map(({ purchase, ...order }) => ({
      ...order,
      order_number: /^order:(.+)/.exec(purchase)?.[1] ?? null,
    })),
    next: last ? `${last.at}-${last.purchase}` : null,
  }
}
