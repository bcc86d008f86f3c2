import type { Buyer } from '../../database/buyers.ts'
import type { NewMessage } from '../../database/messages.ts'
import type { Draft } from '../../domain/messages/draft.ts'
import { KINDS, type Reason } from '../../domain/messages/kinds.ts'
import type { About } from '../../domain/orders/purchase.ts'
import type { Variables } from '../../domain/texts/template.ts'
import { errorText } from '../store/log.ts'
import type { Store } from '../store/store.ts'
import { statusFor } from './close.ts'
import { objection } from './judge.ts'

export interface Addressing {
  buyer: Buyer
  about: About | null
  variables: Variables
}

type Wording = { text: string; reason?: never; detail?: never } | { text: null; reason: Reason; detail: string }

export function word({ template }: Draft, variables: Variables): Wording {
  try {
    const text = template(variables)
    return text ? { text } : { text: null, reason: 'cancelled', detail: 'its text came out empty' }
  } catch (error) {
    return { text: null, reason: 'rejected', detail: `its template failed: ${errorText(error)}` }
  }
}

/** The row for a draft: queued, or closed with its reason. */
export function compose(store: Store, draft: Draft, { buyer, about, variables }: Addressing): NewMessage {
  const { kind, step, variant, dueAt } = draft
  const { priority } = KINDS[kind]
  // A text without a phone could never be found for export or erasure.
  const wording = buyer.phone ? word(draft, variables) : null
  const objected = objection(store, { kind, step, variant, priority, due_at: dueAt }, buyer, about?.purchase)
  const reason = wording ? (objected ?? draft.skip ?? wording.reason ?? null) : 'invalid_phone'
  return {
    purchase: about?.key ?? null,
    buyer: buyer.buyer,
    phone: buyer.phone,
    order_number: variables.order_number ?? null,
    kind,
    step,
    variant,
    priority,
    text: wording?.text ?? null,
    status: reason ? statusFor(reason) : 'queued',
    reason,
    detail: (reason === wording?.reason && wording.detail) || null,
    created_at: store.now(),
    due_at: dueAt,
    // What was no news on arrival must not leave by a retry, whatever other reason it was given.
    expires_at: draft.skip ? Math.min(draft.expiresAt, store.now()) : draft.expiresAt,
    extensible: draft.deadline === null ? 1 : 0,
    anytime: draft.anytime ? 1 : 0,
    next_at: reason ? null : dueAt,
    attempts: 0,
    attempted_at: null,
    resent_blind: 0,
    worded: 1,
    image: null,
    follows: null,
    campaign: null,
    cause: null,
    note: null,
    lost_at: null,
    witness: null,
    closed_at: null,
    sent_at: null,
    sender_id: null,
  }
}
