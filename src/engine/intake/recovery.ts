import type { Counts, Message } from '../../database/tables.ts'
import type { Kind } from '../../domain/messages/kinds.ts'
import { HOUR, SECOND } from '../../domain/time/duration.ts'

const REMINDERS: Kind[] = ['cart_reminder', 'payment_refused', 'payment_reminder']
const WINDOW = 72 * HOUR

/** What a payment adds to "paid after a reminder". Yampi's times drop their fraction of a second. */
export function recovered(messages: Message[], paidAt: number, reais: number | null): Partial<Counts> {
  const reminded = messages.some(
    ({ kind, status, sent_at }) =>
      REMINDERS.includes(kind) &&
      status !== 'failed' &&
      sent_at !== null &&
      sent_at < paidAt + SECOND &&
      paidAt - sent_at <= WINDOW,
  )
  return reminded ? { recovered_orders: 1, recovered_cents: Math.round((reais ?? 0) * 100) } : {}
}
