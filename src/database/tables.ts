// Times are milliseconds since the epoch. A `buyer` is a keyed hash of the phone, never the phone.
import type { Generated } from 'kysely'
import type { Cause, Kind, Note, Reason, Status } from '../domain/messages/kinds.ts'
import type { SenderName } from '../domain/sender.ts'

export interface Message {
  id: number
  /** The order or cart that it is about; null on a confirmation. */
  purchase: string | null
  buyer: string | null
  phone: string | null
  order_number: string | null
  kind: Kind
  step: number
  variant: string
  priority: number
  /** What was sent, or last tried. Null until then, unless it was written beforehand. */
  text: string | null
  /** 1 if `text` is final. Otherwise it is worded anew, from the facts and the settings, each time that it leaves. */
  worded: 0 | 1
  image: string | null
  /** The message whose Pix code or boleto line this one carries. */
  follows: number | null
  campaign: string | null
  status: Status
  reason: Reason | null
  cause: Cause | null
  /** What went wrong, in our code and in the sender's or a library's words. */
  note: Note | null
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
  /** When its last try was known to have ended without an answer. */
  lost_at: number | null
  /** A message that was sent after that. Once the history shows it, this one's absence there is proof. */
  witness: number | null
  sent_at: number | null
  /** When it ended unsent. */
  closed_at: number | null
  /** Who was last asked to send it, and what they call it. */
  sender: SenderName
  sender_id: string | null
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
  scoped_lid: string | null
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
  reading: 'stop' | 'resume' | 'unsure' | 'stop_marketing' | 'resume_marketing' | 'keyword'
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
  'unconfirmed',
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
  purchases: OfStore & { purchase: string; state: string; facts: string | null; facts_at: number | null }
  buyers: OfStore & BuyerRow
  messages: OfStore & Omit<Message, 'id'> & { id: Generated<number> }
  events: OfStore & { id: string; received_at: number; outcome: string }
  early_receipts: OfStore & {
    sender_id: string
    status: 'sent' | 'failed' | 'delivered' | 'read'
    detail: string | null
    at: number
  }
  unmatched_replies: OfStore & UnmatchedReply
  counts: OfStore & { day: string; open: Generated<number> } & Counts
  notes: OfStore & { name: string; value: string }
}
