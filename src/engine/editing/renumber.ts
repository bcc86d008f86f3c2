// A waiting message knows its step by its place, and taking a step out, or putting one in, moves the others.
import type { Session } from '../../database/database.ts'
import { updateMessage } from '../../database/messages.ts'
import { loadAbout, savePurchases } from '../../database/purchases.ts'
import { waitingOfKind } from '../../database/queue.ts'
import type { Message } from '../../database/tables.ts'
import { EDITABLE_KINDS } from '../../domain/messages/kinds.ts'
import { newPlaces, type Rules, stepsOf } from '../../domain/messages/rules.ts'
import { onceKey } from '../../domain/orders/purchase.ts'
import { closeUnsent } from '../outbox/close.ts'
import type { Store } from '../store/store.ts'

const PAGE = 200

async function move(store: Store, tx: Session, message: Message, step: number | null): Promise<void> {
  if (step === null) return closeUnsent(store, tx, message, { reason: 'cancelled' })
  await updateMessage(tx, message, { step })
  const about = await loadAbout(tx, message.purchase)
  // Else the same event, coming again, would plan the step under its new place too.
  if (!about || about.purchase.planned.includes(onceKey(message))) return
  about.purchase.planned.push(onceKey(message))
  await savePurchases(tx, [about], store.now())
}

/** Call it once the store has taken new settings. Each waiting message stays with its step, or ends with it. */
export async function renumberWaiting(store: Store, before: Rules): Promise<void> {
  for (const kind of EDITABLE_KINDS) {
    const steps = stepsOf(kind, store.settings)
    const places = newPlaces(stepsOf(kind, before), steps)
    const hasMoved = ({ step }: Message) => places[step] !== undefined && places[step] !== step
    // Steps that are only gone from the end may yet be put back. If not, their messages end as they fall due.
    if (places.slice(0, steps.length).every((place, step) => place === step)) continue
    for (let [afterId, isDone] = [0, false]; !isDone; ) {
      const page = await store.write(async (tx) => {
        const waiting = await waitingOfKind(tx, { kind, afterId, limit: PAGE })
        for (const message of waiting.filter(hasMoved)) await move(store, tx, message, places[message.step] ?? null)
        return waiting
      })
      afterId = page.at(-1)?.id ?? afterId
      isDone = page.length < PAGE
    }
  }
}
