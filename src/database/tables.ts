// Times are milliseconds since the epoch. A `buyer` is a keyed hash of the phone, never the phone.
import type { Generated } from 'kysely'
import type { Kind, Reason, Status } from '../domain/messages/kinds.ts'

export interface Message {
  id: number
  /** The order or cart that it is about; null on a confirmation. */
  subject: string | null
  buyer: string | null
  phone: string | null
  order_number: string | null
  kind: Kind
  step: number
  variant: string
  priority: number
  text: string | null
  status: Status
  reason: Reason | null
  detail: string | null
  created_at: number
  due_at: number
  expires_at: number
  /** 1 while quiet hours may still restart its expiry, which they do once and never past a payment's deadline. */
  extensible: 0 | 1
  /** 1 if it leaves during quiet hours too. */
  anytime: 0 | 1
  /** When the dispatcher next looks at it: to send it, or because its lease ran out. Null once it is closed. */
  next_at: number | null
  attempts: number
  attempted_at: number | null
  /** 1 once it has been sent again without proof that the first try was lost. */
  resent_blind: 0 | 1
  sent_at: number | null
  whapi_id: string | null
}

export type Consent = 'opted_in' | 'opted_out' | 'unknown'

export interface BuyerRow {
  buyer: string
  phone: string | null
  name: string | null
  seen_at: number
  consent: Consent
  /** Null after a check means that the phone has no account. */
  chat_id: string | null
  checked_at: number | null
  lid: string | null
  /** Set while an unclear reply waits for staff. */
  unsure_at: number | null
  unsure_text: string | null
  /** JSON: see BuyerRecord. */
  record: string
}

/** A reply from a LID that no phone has been found for yet. */
export interface UnmatchedReply {
  id: string
  lid: string
  reading: 'stop' | 'resume' | 'unsure'
  text: string
  at: number
}

export const COUNTERS = [
  'events',
  'ignored',
  'sent',
  'delivered',
  'read',
  'failed',
  'skipped',
  'recovered_orders',
  'recovered_cents',
] as const
export type Counts = Record<(typeof COUNTERS)[number], number>

interface OfStore {
  store: string
}

export interface Tables {
  format: { version: number; probe: string }
  stores: OfStore & { hash_key: string; state: string }
  subjects: OfStore & { subject: string; state: string }
  buyers: OfStore & BuyerRow
  messages: OfStore & Omit<Message, 'id'> & { id: Generated<number> }
  events: OfStore & { id: string; received_at: number; outcome: string }
  early_receipts: OfStore & {
    whapi_id: string
    status: 'failed' | 'delivered' | 'read'
    detail: string | null
    at: number
  }
  strays: OfStore & UnmatchedReply
  tallies: OfStore & { day: string } & Counts
}
