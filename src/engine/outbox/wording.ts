// A message is worded as it leaves, from the latest facts and the present settings.

import { type Buyer, buyerOrNew } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { messagesOfBuyer } from '../../database/messages.ts'
import { loadAbout } from '../../database/purchases.ts'
import type { Message } from '../../database/tables.ts'
import { stepsOf } from '../../domain/messages/rules.ts'
import { paidOrdersOf } from '../../domain/orders/buyer-orders.ts'
import type { About } from '../../domain/orders/purchase.ts'
import { answerVariables } from '../../domain/replies/answer.ts'
import type { Outgoing } from '../../domain/sender.ts'
import type { Variables } from '../../domain/texts/template.ts'
import { factVariables, nameVariables, storeVariables } from '../../domain/texts/variables.ts'
import { campaignStep } from '../campaigns/text.ts'
import { errorText } from '../store/log.ts'
import type { Store } from '../store/store.ts'
import type { Objection } from './close.ts'
import { carriedCode } from './codes.ts'

export type Wording = Pick<Outgoing, 'text' | 'image' | 'madeFrom' | 'code'>

/** Whether the buyer has been given another tracking code for this order. */
async function correctsACode(session: Session, message: Message, { purchase }: About): Promise<boolean> {
  if (purchase.planned.filter((key) => key.startsWith('order_shipped:0:tracked')).length < 2) return false
  return (await messagesOfBuyer(session, message.buyer ?? '', 100)).some(
    ({ id, purchase, variant, sent_at, status }) =>
      id < message.id &&
      purchase === message.purchase &&
      variant.startsWith('tracked') &&
      (sent_at ?? status === 'unconfirmed'),
  )
}

async function variablesOf(store: Store, session: Session, message: Message, buyer: Buyer, about?: About) {
  const { settings } = store
  const variables: Variables = about?.facts
    ? factVariables(about.facts, settings)
    : { ...nameVariables(buyer.name), ...storeVariables(settings) }
  variables.paid_orders = paidOrdersOf(buyer.record)
  if (about && message.kind === 'order_shipped' && message.step === 0)
    variables.tracking_changed = await correctsACode(session, message, about)
  if (about && message.kind === 'order_answer') return answerVariables(variables, about, settings.locale, store.now())
  return variables
}

/** What the message would say now, or why it has nothing to say. */
export async function word(
  store: Store,
  session: Session,
  message: Message,
  buyer: Buyer,
  about: About | undefined,
): Promise<Wording | Objection> {
  const campaign = message.campaign ? await campaignStep(session, message.campaign, buyer) : undefined
  const step = campaign?.step ?? stepsOf(message.kind, store.settings)[message.step]
  const variables = Object.assign(await variablesOf(store, session, message, buyer, about), campaign?.names)
  const code = carriedCode(store, message, about)
  if (code) variables.pix_code_inline = null
  const madeFrom = step && (about?.facts || !about) ? { template: step.text, variables } : null
  // A try that may have left is looked for by its text, so a second one must say the same.
  if (message.text && (message.worded || message.resent_blind))
    return { text: message.text, image: message.image, madeFrom, code }
  if (!step || !madeFrom) return { reason: 'cancelled' }
  try {
    if (step.when && !step.when(variables)) return { reason: 'condition' }
    const text = step.text(variables)
    return text ? { text, image: step.image ?? null, madeFrom, code } : { reason: 'cancelled', note: 'empty_text' }
  } catch (error) {
    return { reason: 'rejected', note: 'template_failed', detail: errorText(error) }
  }
}

/** For showing: a message that has not been tried has no stored text, and gets what it would say now. */
export async function withTexts<Shown extends Message>(store: Store, messages: Shown[]): Promise<Shown[]> {
  const shown: Shown[] = []
  for (const message of messages) {
    const isUnworded = message.text === null || (message.status === 'queued' && !message.worded)
    if (!isUnworded || !message.buyer || !message.phone) {
      shown.push(message)
      continue
    }
    const buyer = await buyerOrNew(store.read, message.buyer, store.now())
    const about = await loadAbout(store.read, message.purchase).catch(() => undefined)
    const wording = await word(store, store.read, message, buyer, about)
    shown.push({ ...message, text: 'text' in wording ? wording.text : message.text })
    // A page of a thousand must not keep webhooks waiting.
    if (shown.length % 50 === 0) await store.sleep(0)
  }
  return shown
}
