import type { Buyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { insertMessage } from '../../database/messages.ts'
import { purchasesOf } from '../../database/purchases.ts'
import type { Message } from '../../database/tables.ts'
import { draftKind } from '../../domain/messages/draft.ts'
import { ordersToTell } from '../../domain/replies/answer.ts'
import { type Asked, mayAnswer, withAnswer } from '../../domain/replies/chat.ts'
import { compose } from '../outbox/compose.ts'
import type { Store } from '../store/store.ts'

/**
 * Queues a message for each order that answers the question, and tells whether there was any. The buyer is then to be
 * saved. `messages` are their latest, which also lead to orders from before facts were kept.
 */
export async function answer(store: Store, tx: Session, buyer: Buyer, messages: Message[], asked: Asked) {
  const [now, chat] = [store.now(), buyer.record.chat ?? {}]
  // An unsure reply may have said that this phone is not the buyer's.
  if (buyer.consent === 'opted_out' || buyer.unsure_at !== null || !mayAnswer(chat, asked, now)) return false
  const orders = ordersToTell(asked.question, await purchasesOf(tx, buyer, messages), now)
  // A millisecond apart, so that each order's code stands in line right behind its own text.
  const answers = orders.flatMap((about, place) =>
    draftKind('order_answer', null, null, store.settings, now - orders.length + 1 + place).map((draft) =>
      compose(store, draft, buyer, about),
    ),
  )
  if (answers.length === 0) return false
  for (const message of answers) await insertMessage(tx, message)
  buyer.record.chat = withAnswer(chat, asked, now)
  return true
}
