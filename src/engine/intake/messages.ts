// The messages that an event adds.
import type { NewMessage } from '../../database/messages.ts'
import type { Message } from '../../database/tables.ts'
import type { Draft } from '../../domain/messages/draft.ts'
import type { Plan } from '../../domain/messages/plan.ts'
import { closedBy, type Objection } from '../outbox/close.ts'
import { compose } from '../outbox/compose.ts'
import type { Store } from '../store/store.ts'
import { composeOnce, type Occasion } from './once.ts'

interface Circumstances extends Omit<Occasion, 'about'> {
  /** The waiting messages that the event's news took over. */
  replaced: Message[]
  notThisCart: Objection | null
  hasCartToken: boolean
}

export const leadsTheCode = ({ kind, step }: NewMessage): boolean => kind === 'order_created' && step === 0

export function composeNew(store: Store, { main, cart }: Plan, drafts: Draft[], given: Circumstances): NewMessage[] {
  const { buyer, earlier, movedOn, phoneChanged, replaced, notThisCart } = given
  const messages: NewMessage[] = []
  for (const draft of drafts) {
    if (draft.kind === 'pix_code') {
      // The code is news whenever its text is.
      const isNews = [...messages, ...replaced].some(leadsTheCode) && !replaced.some(({ kind }) => kind === 'pix_code')
      if (isNews && !store.sender.carriesCodes) messages.push(compose(store, draft, buyer, main))
      continue
    }
    // A refusal comes both as a transaction and as a status, and only the cart ties the two together.
    const about = draft.kind === 'payment_refused' && given.hasCartToken ? (cart ?? main) : main
    const message = composeOnce(store, draft, { buyer, about, earlier, movedOn, phoneChanged })
    if (!message) continue
    const isTurnedAway = notThisCart && message.kind === 'cart_reminder' && !message.reason
    messages.push(isTurnedAway ? Object.assign(message, closedBy(notThisCart, store.now())) : message)
  }
  return messages
}
