import { DAY, HOUR } from '../time/duration.ts'

/** A message's class is its priority: the lowest leaves first. */
export const URGENT = 0
export const UPDATE = 1
export const MARKETING = 2
export const CAMPAIGN = 3
export const PRIORITIES = [URGENT, UPDATE, MARKETING, CAMPAIGN]

export const isMarketing = ({ priority }: { priority: number }): boolean => priority >= MARKETING

export const KINDS = {
  order_created: { priority: URGENT, delay: 0, expires: 6 * HOUR },
  pix_code: { priority: URGENT, delay: 0, expires: 6 * HOUR },
  boleto_line: { priority: URGENT, delay: 0, expires: 6 * HOUR },
  payment_reminder: { priority: UPDATE, delay: 0, expires: 6 * HOUR },
  order_paid: { priority: URGENT, delay: 0, expires: DAY },
  payment_refused: { priority: URGENT, delay: 60_000, expires: 2 * HOUR },
  order_shipped: { priority: UPDATE, delay: 0, expires: 3 * DAY },
  order_delivered: { priority: UPDATE, delay: 0, expires: 2 * DAY },
  delivery_problem: { priority: UPDATE, delay: 0, expires: 2 * DAY },
  order_status: { priority: UPDATE, delay: 0, expires: DAY },
  order_cancelled: { priority: UPDATE, delay: 0, expires: 2 * DAY },
  payment_expired: { priority: UPDATE, delay: 0, expires: 6 * HOUR },
  cart_reminder: { priority: MARKETING, delay: 0, expires: DAY },
  review_request: { priority: MARKETING, delay: 3 * DAY, expires: 3 * DAY },
  upsell: { priority: MARKETING, delay: 14 * DAY, expires: 3 * DAY },
  win_back: { priority: MARKETING, delay: DAY, expires: 2 * DAY },
  order_answer: { priority: URGENT, delay: 0, expires: HOUR },
  opt_out_confirmation: { priority: URGENT, delay: 0, expires: HOUR },
  opt_in_confirmation: { priority: URGENT, delay: 0, expires: HOUR },
  staff_message: { priority: URGENT, delay: 0, expires: DAY },
  test_message: { priority: URGENT, delay: 0, expires: HOUR },
  campaign: { priority: CAMPAIGN, delay: 0, expires: DAY },
}

export type Kind = keyof typeof KINDS
export const KIND_NAMES = Object.keys(KINDS) as [Kind, ...Kind[]]

/** The kinds whose text comes with each message. The settings word all the others. */
const WRITTEN_KINDS = ['staff_message', 'test_message', 'campaign'] as const
export type WrittenKind = (typeof WRITTEN_KINDS)[number]
export const isWritten = (kind: Kind): kind is WrittenKind => (WRITTEN_KINDS as readonly Kind[]).includes(kind)
export const EDITABLE_KINDS = KIND_NAMES.filter((kind): kind is Exclude<Kind, WrittenKind> => !isWritten(kind))

export const STATUSES = ['queued', 'sending', 'unconfirmed', 'sent', 'delivered', 'read', 'failed', 'skipped'] as const
export type Status = (typeof STATUSES)[number]

export const REASONS = [
  'opted_out',
  'no_opt_in',
  'invalid_phone',
  'not_on_whatsapp',
  'superseded',
  'expired',
  'frequency_cap',
  'cancelled',
  'rejected',
  'condition',
  'holdout',
] as const
export type Reason = (typeof REASONS)[number]

/** What made a message `superseded`. */
export const CAUSES = [
  'paid',
  'ordered',
  'cancelled',
  'newer_status',
  'newer_cart',
  'phone_changed',
  'choice_changed',
] as const
export type Cause = (typeof CAUSES)[number]

/** What the relay itself has to add to a message's `detail`. */
export type Note =
  'empty_text' | 'template_failed' | 'relay_fault' | 'undelivered' | 'awaits_review' | 'picture_refused'
