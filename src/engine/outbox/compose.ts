import type { Buyer } from '../../database/buyers.ts'
import type { NewMessage } from '../../database/messages.ts'
import type { Draft } from '../../domain/messages/draft.ts'
import { KINDS } from '../../domain/messages/kinds.ts'
import type { About } from '../../domain/orders/purchase.ts'
import type { Store } from '../store/store.ts'
import { closedBy, type Objection } from './close.ts'
import { objection } from './judge.ts'

/** What a message may bring besides its draft. With a `text`, it leaves as written. */
export type Extras = Partial<Pick<NewMessage, 'text' | 'image' | 'follows' | 'campaign'>>

function whyNoNews({ skip }: Draft): Objection | null {
  return skip && { reason: skip, cause: skip === 'superseded' ? 'newer_status' : undefined }
}

/** The row for a draft: queued, or closed with its reason. */
export function compose(store: Store, draft: Draft, buyer: Buyer, about?: About, extras: Extras = {}): NewMessage {
  const [{ kind, step, variant, dueAt }, now] = [draft, store.now()]
  const message: NewMessage = {
    purchase: about?.key ?? null,
    buyer: buyer.buyer,
    phone: buyer.phone,
    order_number: about?.facts?.number ?? null,
    kind,
    step,
    variant,
    priority: KINDS[kind].priority,
    text: extras.text ?? null,
    worded: extras.text ? 1 : 0,
    image: extras.image ?? null,
    follows: extras.follows ?? null,
    campaign: extras.campaign ?? null,
    status: 'queued',
    reason: null,
    cause: null,
    note: null,
    detail: null,
    created_at: now,
    due_at: dueAt,
    // What was no news on arrival must not leave by a retry, whatever other reason it was given.
    expires_at: draft.skip ? Math.min(draft.expiresAt, now) : draft.expiresAt,
    extensible: draft.deadline === null ? 1 : 0,
    anytime: draft.anytime ? 1 : 0,
    next_at: dueAt,
    attempts: 0,
    attempted_at: null,
    resent_blind: 0,
    lost_at: null,
    witness: null,
    sent_at: null,
    closed_at: null,
    sender: store.sender.name,
    sender_id: null,
  }
  const objected = buyer.phone
    ? (objection(store, message, buyer, about) ?? whyNoNews(draft))
    : ({ reason: 'invalid_phone' } as const)
  return objected ? Object.assign(message, closedBy(objected, now)) : message
}
