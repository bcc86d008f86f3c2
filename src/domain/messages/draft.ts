import type { CartEvent, OrderEvent } from '../orders/event.ts'
import type { Identity } from '../orders/purchase.ts'
import { impliesPayment, meaningOf } from '../orders/stages.ts'
import { endingOf, type OrderState, statusTime } from '../orders/state.ts'
import { KINDS, type Kind } from './kinds.ts'
import { type Rules, stepsOf } from './rules.ts'
import { schedule, type Timing } from './schedule.ts'
import { presentVariant } from './variants.ts'

/** A message that an event calls for, before anyone has asked whether it was already planned or may be sent. */
export interface Draft extends Identity, Timing {
  /** Set when it is no news, even on arrival. */
  skip: 'expired' | 'superseded' | null
}

/** When the change happened and when we were told, both by Yampi's clock. */
interface News {
  at: number | null
  toldAt: number
  since?: number
}

/** A draft for each step of a kind. */
export function draftKind(kind: Kind, order: OrderEvent | null, news: News | null, rules: Rules, now: number): Draft[] {
  return stepsOf(kind, rules).flatMap((step, place) => {
    const timing = schedule(kind, step, order, rules, now)
    if (!timing) return []
    // A Pix that can still be paid is news, however long ago it was issued.
    const life = timing.deadline === null ? (step.expires ?? KINDS[kind].expires) : Infinity
    const old = news?.at != null && (news.toldAt - news.at > life || news.at < (news.since ?? 0))
    const skip = old || timing.expiresAt <= timing.dueAt ? 'expired' : null
    return [{ kind, step: place, variant: '', skip, ...timing }]
  })
}

export function draftForCart(event: CartEvent, rules: Rules, now: number): Draft[] {
  if (event.about === 'cart') return draftKind('cart_reminder', null, null, rules, now)
  return draftKind('payment_refused', null, { at: event.happenedAt, toldAt: event.time }, rules, now)
}

export const paymentTime = (event: OrderEvent, rules: Rules): number | null =>
  event.history.find(({ alias }) => impliesPayment(meaningOf(alias, rules).stage))?.at ?? null

/** The messages of the status that the event shows. `state` has taken the event in; `before` has not. */
export function draftForOrder(
  event: OrderEvent,
  { state, before, hasNewPhone }: { state: OrderState; before: OrderState | undefined; hasNewPhone: boolean },
  rules: Rules,
  now: number,
): Draft[] {
  // A webhook comes as its change happens; a fetched order may have changed long ago.
  const fetchedChangeAt = event.newsSince === undefined ? null : event.updatedAt
  const changedAt = statusTime(event) ?? fetchedChangeAt
  const isReplaced = (kind: Kind) =>
    before?.stage === state.stage &&
    presentVariant({ kind, step: 0 }, before) !== presentVariant({ kind, step: 0 }, state)
  // A code that comes or changes days after its status is news of its own day.
  const draft = (kind: Kind, at = isReplaced(kind) ? fetchedChangeAt : changedAt) =>
    draftKind(kind, event, { at, toldAt: event.time, since: event.newsSince }, rules, now).map((one) =>
      Object.assign(one, { variant: presentVariant(one, state) ?? '' }),
    )
  const onItsWay = ['shipped', 'problem', 'delivered'].includes(state.stage)

  const { kind } = meaningOf(event.status.alias, rules)
  switch (kind) {
    case 'order_created': {
      const created = draft(kind)
      const [first] = created
      const code = event.pix?.code && first ? draft('pix_code').map((pix) => notBefore(pix, first)) : []
      return [...created, ...code, ...(event.byCard ? [] : draft('payment_reminder'))]
    }
    case 'order_paid':
      return draft(kind).map((paid) => (onItsWay ? { ...paid, skip: 'superseded' } : paid))
    case 'order_delivered':
      return [...draft(kind), ...draft('review_request'), ...draft('upsell')]
    case 'order_cancelled':
    case 'payment_expired': {
      const ranOut = !state.paid && state.deadline !== null && state.deadline <= (changedAt ?? event.time)
      const variant = endingOf(event.history.map(({ alias }) => alias))
      return [...draft(ranOut ? 'payment_expired' : kind), ...draft('win_back')].map((one) => ({ ...one, variant }))
    }
    case 'order_status':
    case null: {
      const own = kind ? draft(kind).map((status) => ({ ...status, variant: event.status.alias })) : []
      const tracked = state.stage === 'problem' ? 'delivery_problem' : 'order_shipped'
      const isUntold = isReplaced(tracked) || hasNewPhone
      if (onItsWay && state.stage !== 'delivered' && isUntold) return [...own, ...draft(tracked).slice(0, 1)]
      // The payment's own event may have been lost.
      const announcesPayment = state.paid && !onItsWay && meaningOf('paid', rules).kind === 'order_paid'
      return own.length === 0 && announcesPayment ? draft('order_paid', paymentTime(event, rules) ?? changedAt) : own
    }
    default:
      return draft(kind)
  }
}

function notBefore(draft: Draft, first: Draft): Draft {
  if (first.dueAt <= draft.dueAt) return draft
  const expiresAt = Math.min(draft.expiresAt + first.dueAt - draft.dueAt, draft.deadline ?? Infinity)
  return { ...draft, dueAt: first.dueAt, expiresAt }
}
