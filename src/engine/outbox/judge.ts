// Whether a message may still be sent. It is asked when the message is planned, when news comes, and as it leaves.

import type { Buyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { countMarketingToBuyer, type NewMessage } from '../../database/messages.ts'
import { loadAbout } from '../../database/purchases.ts'
import type { Message } from '../../database/tables.ts'
import { type Cause, isMarketing, isWritten, type Kind } from '../../domain/messages/kinds.ts'
import { stepsOf } from '../../domain/messages/rules.ts'
import { whyFalse } from '../../domain/messages/still-true.ts'
import { hasOrderToPay } from '../../domain/orders/buyer-orders.ts'
import type { About } from '../../domain/orders/purchase.ts'
import { isSwitchedOff } from '../../domain/orders/stages.ts'
import { DAY } from '../../domain/time/duration.ts'
import type { Store } from '../store/store.ts'
import { closeUnsent, type Objection } from './close.ts'

const superseded = (cause: Cause): Objection => ({ reason: 'superseded', cause })

/** These answer the buyer, or go to the store's own phone. */
const NEED_NO_OPT_IN: Kind[] = ['order_answer', 'staff_message', 'test_message']

/** A list always needs an opt-in. Past buyers need none only once the store has said so. */
export const campaignNeedsOptIn = ({ requireOptIn }: Store['settings'], audience: string): boolean =>
  audience === 'list' || requireOptIn !== 'none'

function lacksOptIn({ settings }: Store, message: NewMessage, buyer: Buyer): boolean {
  const { requireOptIn } = settings
  // A code goes where the message that it follows went.
  if (buyer.consent === 'opted_in' || message.follows !== null || NEED_NO_OPT_IN.includes(message.kind)) return false
  if (message.kind === 'campaign') return campaignNeedsOptIn(settings, message.variant)
  return requireOptIn === 'all' || (requireOptIn === 'marketing' && isMarketing(message))
}

export function objection(store: Store, message: NewMessage, buyer: Buyer, about: About | undefined): Objection | null {
  const [{ kind, step }, now] = [message, store.now()]
  const optedOut = buyer.consent === 'opted_out'
  const needsNoStep = isWritten(kind) || (message.worded && message.follows !== null)
  if (!needsNoStep && step >= stepsOf(kind, store.settings).length) return { reason: 'cancelled' }
  const history = about?.purchase.order?.history
  if (history && isSwitchedOff(message, history, store.settings)) return { reason: 'cancelled' }
  if (kind === 'opt_out_confirmation') return optedOut ? null : superseded('choice_changed')
  if (optedOut || (buyer.record.marketing && isMarketing(message))) return { reason: 'opted_out' }
  if (about && about.purchase.buyers.at(-1) !== buyer.buyer) return superseded('phone_changed')
  const cause = about && whyFalse(message, about, buyer.record)
  if (cause) return superseded(cause)

  // Until the message falls due, the order may still run out, and the opt-in may still come.
  if (message.due_at > now) return null
  if (kind === 'cart_reminder' && hasOrderToPay(buyer.record, now)) return superseded('ordered')
  return lacksOptIn(store, message, buyer) ? { reason: 'no_opt_in' } : null
}

/** The objection to a stored message, by what is stored now. */
export const judge = async (
  store: Store,
  session: Session,
  message: Message,
  buyer: Buyer,
): Promise<Objection | null> => objection(store, message, buyer, await loadAbout(session, message.purchase))

/** Whether the buyer has had the week's marketing. It is asked only as a message leaves. */
export async function isCapped(store: Store, session: Session, message: Message, { buyer }: Buyer): Promise<boolean> {
  if (!isMarketing(message)) return false
  // What is dated far ahead was sent under a wrong clock.
  const week = { since: store.now() - 7 * DAY, until: store.now() + DAY }
  const [sent] = await countMarketingToBuyer(session, { buyer, ...week, except: message.id })
  return (sent?.count ?? 0) >= store.settings.marketingPerWeek
}

/** Drops those of a buyer's messages that wait in vain, and returns them. `unsaved` are purchases newer than stored. */
export async function dropObjected(
  store: Store,
  tx: Session,
  messages: Message[],
  buyer: Buyer,
  unsaved: About[] = [],
): Promise<Message[]> {
  const dropped: Message[] = []
  for (const message of messages.filter(({ status }) => status === 'queued')) {
    const about = unsaved.find(({ key }) => key === message.purchase) ?? (await loadAbout(tx, message.purchase))
    const objected = objection(store, message, buyer, about)
    if (!objected) continue
    await closeUnsent(store, tx, message, objected)
    dropped.push(message)
  }
  return dropped
}
