import type { Kind } from '../messages/kinds.ts'
import type { Rules } from '../messages/rules.ts'

/** An order's life, in order. */
const LIFE = ['unpaid', 'paid', 'preparing', 'shipped', 'delivered'] as const
export type Stage = (typeof LIFE)[number] | 'refused' | 'problem' | 'cancelled'

/** How far along its life an order is; -1 for a detour from it. */
export const progress = (stage: Stage | null): number => (LIFE as readonly unknown[]).indexOf(stage)

export const impliesPayment = (stage: Stage | null): boolean => progress(stage) > 0 || stage === 'problem'

interface Meaning {
  /** Null for a store's own status, which leaves the order where it was. */
  stage: Stage | null
  kind: Kind | null
}

const ALIASES = new Map<string, Meaning>([
  ['created', { stage: 'unpaid', kind: null }],
  ['authorized', { stage: 'unpaid', kind: null }],
  ['waiting_payment', { stage: 'unpaid', kind: 'order_created' }],
  ['refused', { stage: 'refused', kind: 'payment_refused' }],
  ['paid', { stage: 'paid', kind: 'order_paid' }],
  ['handling_products', { stage: 'preparing', kind: 'order_status' }],
  ['invoiced', { stage: 'preparing', kind: null }],
  ['ready_for_shipping', { stage: 'preparing', kind: null }],
  ['on_carriage', { stage: 'shipped', kind: 'order_shipped' }],
  ['shipment_exception', { stage: 'problem', kind: 'delivery_problem' }],
  ['delivered', { stage: 'delivered', kind: 'order_delivered' }],
  ['cancelled', { stage: 'cancelled', kind: 'order_cancelled' }],
])

/** The kinds that `statuses` can give an alias, with the stage that each puts the order in. */
export const STATUS_KINDS = new Map<Kind, Stage | null>([
  ['order_created', 'unpaid'],
  ['payment_refused', 'refused'],
  ['order_paid', 'paid'],
  ['order_shipped', 'shipped'],
  ['delivery_problem', 'problem'],
  ['order_delivered', 'delivered'],
  ['order_cancelled', 'cancelled'],
  ['payment_expired', 'cancelled'],
  ['order_status', null],
])

export const isYampiAlias = (alias: string): boolean => ALIASES.has(alias)

export function meaningOf(alias: string, rules: Rules): Meaning {
  const usual = ALIASES.get(alias) ?? { stage: null, kind: 'order_status' }
  const own = rules.statuses.get(alias)
  if (!own) return usual
  return own === 'off' ? { stage: usual.stage, kind: null } : { stage: STATUS_KINDS.get(own) ?? usual.stage, kind: own }
}

/** The kinds that come with another's status. */
const COMES_WITH: Partial<Record<Kind, Kind>> = {
  payment_reminder: 'order_created',
  review_request: 'order_delivered',
  upsell: 'order_delivered',
  payment_expired: 'order_cancelled',
  win_back: 'order_cancelled',
}

/** Whether the status that called for a message has been switched off since. */
export function isSwitchedOff(
  { kind, variant }: { kind: Kind; variant: string },
  history: string[],
  rules: Rules,
): boolean {
  if (rules.statuses.size === 0) return false
  if (kind === 'order_status') return rules.statuses.get(variant) === 'off'
  const ofStatus = COMES_WITH[kind] ?? kind
  const wasItsStatus = history.some(
    (alias) => ALIASES.get(alias)?.kind === ofStatus && rules.statuses.get(alias) === 'off',
  )
  return wasItsStatus && !history.some((alias) => meaningOf(alias, rules).kind === ofStatus)
}
