// A new tracking code, way to pay or deadline takes over the message that still waits with the old one.
import type { Session } from '../../database/database.ts'
import { updateMessage } from '../../database/messages.ts'
import type { Message } from '../../database/tables.ts'
import type { Draft } from '../../domain/messages/draft.ts'
import type { Plan } from '../../domain/messages/plan.ts'
import { presentVariant } from '../../domain/messages/variants.ts'
import { type About, onceKey } from '../../domain/orders/purchase.ts'
import { timesPlanned } from './once.ts'

/** A message of format 1 leaves as it was written, unless that lacks the code as it is now. */
function isOutdated({ kind, worded, text, variant }: Message, draft: Draft, { facts }: About): boolean {
  const code = kind === 'order_shipped' ? facts?.trackingCode : null
  return !worded || variant !== draft.variant || Boolean(code && !text?.includes(code))
}

/** `messages` are the present buyer's. Returns those that were taken over. */
export async function replaceWaiting(tx: Session, { main, drafts }: Plan, messages: Message[]): Promise<Message[]> {
  const { order, planned } = main.purchase
  const waiting = messages.filter((one) => one.purchase === main.key && one.status === 'queued' && !one.resent_blind)
  const replaced: Message[] = []

  for (const draft of drafts) {
    const message = waiting.find(({ kind, step }) => kind === draft.kind && step === draft.step)
    if (!order || !message || draft.skip || presentVariant(draft, order) === null) continue
    if (!isOutdated(message, draft, main)) continue
    const lead = replaced.find(({ kind }) => kind === 'order_created')
    if (draft.kind === 'pix_code') {
      // Once its text has left, a new code needs a new text before it.
      if (!lead) continue
    } else {
      const place = planned.lastIndexOf(onceKey(message))
      if (place >= 0) planned.splice(place, 1)
      // Back to what the buyer was last told: the waiting message is simply dropped.
      if (message.variant !== draft.variant && timesPlanned(draft, main) > 0) continue
      planned.push(onceKey(draft))
    }
    const due_at = draft.kind === 'payment_reminder' ? draft.dueAt : Math.min(message.due_at, draft.dueAt)
    await updateMessage(tx, message, {
      variant: draft.variant,
      worded: 0,
      follows: draft.kind === 'pix_code' ? lead?.id : message.follows,
      due_at,
      next_at: due_at,
      expires_at: draft.expiresAt,
      extensible: draft.deadline === null ? 1 : 0,
      anytime: draft.anytime ? 1 : 0,
    })
    replaced.push(message)
  }
  return replaced
}
