import type { Rules } from '../messages/rules.ts'
import { DAY } from '../time/duration.ts'
import { BRASILIA, onDay } from '../time/zone.ts'
import type { Editions } from './editions.ts'
import type { OrderEvent, Payment } from './event.ts'
import type { Facts } from './facts.ts'
import { impliesPayment, meaningOf, progress, type Stage } from './stages.ts'

/** What the events seen so far say of an order. It holds nothing personal. */
export interface OrderState {
  alias: string
  stage: Stage
  /** When the order took this status, if its history says. */
  at: number | null
  history: string[]
  paid: boolean
  /** The most that its shipping has told: an index of TRACKING. */
  tracking: number
  /** When its Pix or boleto runs out. */
  deadline: number | null
  /** Its money or its goods went back. */
  refunded?: boolean
  editions?: Editions
}

/** Of a longer history, only the end is read. */
export const MOST_STATUSES = 200

export type Change = 'later' | 'same' | 'earlier'
/** What is known of an event's age, apart from its history. */
export type Recency = 'newer' | 'unknown' | 'older'

/** The variants of `order_shipped`. Each is news after the one before. */
export const TRACKING = ['untracked', 'linked', 'tracked']
export const trackingOf = ({ trackingCode, trackingUrl }: Facts): number => (trackingCode ? 2 : trackingUrl ? 1 : 0)

/** The variant of `order_cancelled`: an order that a late payment revived can end a second time. */
export function endingOf(history: string[]): string {
  const revivedAt = history.indexOf('paid', history.indexOf('cancelled'))
  return history.includes('cancelled') && revivedAt >= 0 && history.includes('cancelled', revivedAt) ? 'again' : ''
}

export function deadlineOf(payment: Payment | null): number | null {
  const dueDay = payment?.boleto?.dueDay
  return payment?.pix?.expiresAt ?? (dueDay ? onDay(dueDay, DAY, BRASILIA) : null)
}

export const statusTime = ({ history, status }: OrderEvent): number | null =>
  history.findLast(({ alias }) => alias === status.alias)?.at ?? null

// Yampi has no status for it, so stores make their own.
const REFUND = /refund|charge.?back|estorn|reembols|devolu|devolvid|return|disput|contesta/i
export const meansRefund = ({ alias, name }: { alias: string; name?: string }) => REFUND.test(`${alias} ${name}`)

/** The order's status once this event is known too, whatever the order in which events came. */
export function advance(
  known: OrderState | undefined,
  event: OrderEvent,
  rules: Rules,
  recency: Recency,
): [OrderState, Change] {
  const stageOf = (alias: string) => meaningOf(alias, rules).stage
  const { alias } = event.status
  const listed = event.history.map((entry) => entry.alias)
  const history = listed.includes(alias) ? listed : [...(known?.history ?? listed), alias].slice(-MOST_STATUSES)
  const shown: OrderState = {
    alias,
    stage: stageOf(alias) ?? listed.map(stageOf).findLast(Boolean) ?? known?.stage ?? 'unpaid',
    at: statusTime(event),
    history,
    paid: Boolean(known?.paid) || [alias, ...listed].map(stageOf).some(impliesPayment),
    tracking: known?.tracking ?? 0,
    deadline: known?.deadline ?? null,
    refunded: known?.refunded || event.isRefunded || [event.status, ...event.history].some(meansRefund) || undefined,
    editions: known?.editions,
  }
  if (!known) return [shown, 'later']
  const goesBack = listed.length === 0 && recency !== 'older' && stepsBack(event, shown, known, recency === 'newer')
  const change = goesBack ? 'later' : compare(shown, known, stageOf)
  if (change === 'later') return [shown, change]
  return [{ ...known, paid: shown.paid, refunded: shown.refunded }, change]
}

/** With no history to show it, an order can still go back to a status that it had, or have a new try at paying. */
function stepsBack(event: OrderEvent, shown: OrderState, known: OrderState, isNewer: boolean): boolean {
  if (shown.alias === known.alias) return false
  if (known.stage === 'refused' && shown.stage === 'unpaid')
    return !shown.paid && (deadlineOf(event) ?? known.deadline) !== known.deadline
  // Without a time, only a later deadline tells a new try from the first one's event, which has come late.
  if (known.stage === 'cancelled' && shown.stage === 'unpaid')
    return !shown.paid && (deadlineOf(event) ?? 0) > (known.deadline ?? (isNewer ? 0 : Infinity))
  if (known.stage === 'unpaid' && shown.stage === 'cancelled') return true
  if (!isNewer || !known.history.includes(shown.alias)) return false
  const isUnderWay = ({ stage }: OrderState) => stage === 'shipped' || stage === 'problem'
  return shown.stage === 'refused' ? known.stage === 'unpaid' && !known.paid : isUnderWay(shown) && isUnderWay(known)
}

type StageOf = (alias: string) => Stage | null

/** Whether one dated history is the other and more. That decides, even when the order has taken a step back. */
function continues(longer: OrderState, shorter: OrderState): boolean {
  const isPlain = ({ at, alias, history }: OrderState) => at !== null && history.at(-1) === alias
  const goesOn = longer.history.length > shorter.history.length && (longer.at ?? 0) >= (shorter.at ?? 0)
  return (
    isPlain(longer) &&
    isPlain(shorter) &&
    goesOn &&
    shorter.history.every((alias, place) => alias === longer.history[place])
  )
}

function compare(shown: OrderState, known: OrderState, stageOf: StageOf): Change {
  if (continues(shown, known)) return 'later'
  if (continues(known, shown)) return 'earlier'
  const [to, from] = [progress(stageOf(shown.alias)), progress(stageOf(known.alias))]
  // After a cancellation an order can start over, so being further along proves nothing.
  const restarted = [...shown.history, ...known.history].some((alias) => stageOf(alias) === 'cancelled')
  if (to >= 0 && from >= 0 && to !== from && !restarted) return to > from ? 'later' : 'earlier'
  if (shown.at === null || known.at === null) return compareUndated(shown, known, stageOf)

  const isWhole = shown.history.length < MOST_STATUSES
  const agree = isWhole && shown.history.every((alias, place) => alias === (known.history[place] ?? alias))
  const gain = agree ? shown.history.length - known.history.length : shown.at - known.at
  if (gain === 0) return shown.alias === known.alias ? 'same' : 'later'
  return gain > 0 ? 'later' : 'earlier'
}

/** Without a history, a status is later if it is new and can follow what is known. */
function compareUndated(shown: OrderState, known: OrderState, stageOf: StageOf): Change {
  if (shown.alias === known.alias) return 'same'
  return !known.history.includes(shown.alias) && canFollow(stageOf(shown.alias), known) ? 'later' : 'earlier'
}

function canFollow(stage: Stage | null, known: OrderState): boolean {
  if (known.stage === 'cancelled') return stage === 'paid' && !known.paid
  if (stage === null || stage === 'cancelled') return true
  if (stage === 'refused') return !known.paid
  if (stage === 'problem') return known.stage !== 'delivered'
  if (known.stage === 'problem') return stage === 'delivered'
  if (known.stage === 'refused') return stage !== 'unpaid'
  return progress(stage) >= progress(known.stage)
}
