// What a payment is put down to: a reminder, a campaign, and its buyer's place in the holdout's comparison.
import { countForCampaign } from '../../database/campaign-ledger.ts'
import type { Session } from '../../database/database.ts'
import { insertRecovery, notePaid } from '../../database/earnings.ts'
import type { Counts, Message } from '../../database/tables.ts'
import type { Kind } from '../../domain/messages/kinds.ts'
import { SECOND } from '../../domain/time/duration.ts'
import { isMeasured, WINDOW } from '../lift/holdout.ts'
import type { Store } from '../store/store.ts'

export const REMINDERS: [Kind, ...Kind[]] = ['cart_reminder', 'payment_refused', 'payment_reminder']

interface Payment {
  purchase: string
  paidAt: number
  reais: number | null
}

/** `messages` are the buyer's. Returns what it adds to "paid after a reminder". */
export async function creditPayment(
  store: Store,
  tx: Session,
  messages: Message[],
  { purchase, paidAt, reais }: Payment,
): Promise<Partial<Counts>> {
  const cents = Math.round((reais ?? 0) * 100)
  // Yampi's times drop their fraction of a second.
  const [from, to] = [paidAt - WINDOW, paidAt + SECOND]
  const before = messages
    .filter(({ status, sent_at }) => status !== 'failed' && sent_at !== null && sent_at >= from && sent_at < to)
    .sort((a, b) => (b.sent_at ?? 0) - (a.sent_at ?? 0))

  const compared = store.settings.holdout > 0 ? messages.filter(({ kind }) => isMeasured(kind)) : []
  for (const buyer of new Set(compared.flatMap(({ buyer }) => buyer ?? [])))
    await notePaid(tx, { buyer, cents, from, to })

  const campaign = before.find((message) => message.campaign)?.campaign
  if (campaign) {
    countForCampaign(tx, campaign, 'orders')
    countForCampaign(tx, campaign, 'cents', cents)
  }

  const reminder = before.find(({ kind }) => REMINDERS.includes(kind))
  if (!reminder) return {}
  await insertRecovery(tx, { at: store.now(), purchase, kind: reminder.kind, cents })
  return { recovered_orders: 1, recovered_cents: cents }
}
