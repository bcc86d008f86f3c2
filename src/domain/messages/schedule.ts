import type { OrderEvent } from '../orders/event.ts'
import { deadlineOf } from '../orders/state.ts'
import { HOUR, MINUTE } from '../time/duration.ts'
import { afterQuietHours, quietSince } from '../time/quiet-hours.ts'
import { onDay } from '../time/zone.ts'
import { KINDS, type Kind, URGENT } from './kinds.ts'
import type { Rules, Step } from './rules.ts'

export interface Timing {
  dueAt: number
  expiresAt: number
  /** The payment's own deadline, which nothing extends. */
  deadline: number | null
  /** Whether it leaves during quiet hours too. */
  anytime: boolean
}

/** For so long after an order its buyer is still awake, and may be reminded of it at any hour. */
export const STILL_AWAKE = HOUR
/** The least time to pay in that makes a reminder worth sending, and how long before quiet hours the last one goes. */
const TIME_TO_PAY = 10 * MINUTE
const BEFORE_THE_NIGHT = 30 * MINUTE

/** When a step falls due and expires; null for a reminder that has no moment to be sent at. */
export function schedule(kind: Kind, step: Step, order: OrderEvent | null, rules: Rules, now: number): Timing | null {
  const wanted = step.delay === undefined ? usualTime(kind, order, rules, now) : now + step.delay
  if (wanted === null) return null
  const remindsOfPix = kind === 'payment_reminder' && order?.pix
  const anytime =
    KINDS[kind].priority === URGENT ||
    Boolean(remindsOfPix && wanted - (order.pix?.issuedAt ?? order.time) <= STILL_AWAKE)
  const deadline = order && deadlineFor(kind, order)
  let dueAt = anytime ? wanted : afterQuietHours(wanted, rules.quietHours, rules.timezone)
  if (remindsOfPix && step.delay === undefined && dueAt > wanted && dueAt + TIME_TO_PAY > (deadline ?? Infinity)) {
    const evening = quietSince(wanted, rules.quietHours, rules.timezone) - BEFORE_THE_NIGHT
    if (evening > now) dueAt = evening
  }
  const life = step.expires ?? (deadline === null ? KINDS[kind].expires : Infinity)
  return { dueAt, expiresAt: Math.min(dueAt + life, deadline ?? Infinity), deadline, anytime }
}

function deadlineFor(kind: Kind, order: OrderEvent): number | null {
  if (kind === 'payment_reminder') return deadlineOf(order)
  return kind === 'order_created' || kind === 'pix_code' ? (order.pix?.expiresAt ?? null) : null
}

function usualTime(kind: Kind, order: OrderEvent | null, rules: Rules, now: number): number | null {
  // A card is usually approved or refused within seconds, which makes "awaiting payment" needless.
  if (kind === 'order_created' && order?.byCard) return now + MINUTE
  if (kind !== 'payment_reminder') return now + KINDS[kind].delay
  if (order?.pix?.expiresAt) {
    const life = order.pix.expiresAt - (order.pix.issuedAt ?? order.time)
    return Math.max(now, order.pix.expiresAt - Math.round(Math.min(life / 3, 2 * HOUR)))
  }
  return order?.boleto?.dueDay ? Math.max(now, onDay(order.boleto.dueDay, 9 * HOUR, rules.timezone)) : null
}
