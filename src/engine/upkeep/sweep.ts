// Clears names, phones and texts that are older than `retention`. Events never held any.
import { buyerKeysAfter, clearIdleBuyers } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { closedAfter } from '../../database/history.ts'
import { updateMessage } from '../../database/messages.ts'
import { oldestOpenId } from '../../database/queue.ts'
import { deleteEarlyReceipts } from '../../database/receipts.ts'
import { changeState, loadState } from '../../database/stores.ts'
import { clearOldUnmatched } from '../../database/unmatched.ts'
import { DAY, HOUR, SECOND } from '../../domain/time/duration.ts'
import type { Store } from '../store/store.ts'

// Small, so that webhooks get their turn between two transactions.
const ROWS_A_COMMIT = 500

export const sweepInterval = ({ settings }: Store): number =>
  Math.min(DAY, Math.max(SECOND, Math.round(settings.retention / 10)))

/** Clears a page of messages, and gives the id to go on from; null at the end. */
async function sweepMessages(tx: Session, after: number, before: number, firstOpen: number): Promise<number | null> {
  const page = await closedAfter(tx, { after, limit: ROWS_A_COMMIT })
  const firstYoung = page.findIndex(({ created_at }) => created_at >= before)
  const old = firstYoung < 0 ? page : page.slice(0, firstYoung)
  for (const message of old) {
    if (message.phone || message.text) await updateMessage(tx, message, { phone: null, text: null, sender_id: null })
  }
  const last = old.at(-1)?.id ?? after
  // A message that is still open is cleared by a later sweep, which must start no further on.
  await changeState(tx, (state) => Object.assign(state, { sweptTo: Math.min(last, firstOpen - 1) }))
  return old.length === ROWS_A_COMMIT ? last : null
}

async function sweepBuyers(tx: Session, after: string, before: number): Promise<string | null> {
  const page = await buyerKeysAfter(tx, { after, limit: ROWS_A_COMMIT })
  const upTo = page.at(-1)?.buyer
  if (upTo) await clearIdleBuyers(tx, { after, upTo, before })
  return upTo && page.length === ROWS_A_COMMIT ? upTo : null
}

async function inPages<Place>(store: Store, first: Place, page: (tx: Session, after: Place) => Promise<Place | null>) {
  for (let place: Place | null = first; place !== null; await store.sleep(0)) {
    const after: Place = place
    place = await store.write((tx) => page(tx, after))
  }
}

/** The task. */
export async function sweep(store: Store): Promise<number> {
  const before = store.now() - store.settings.retention
  const firstOpen = (await oldestOpenId(store.read, {}))[0]?.id ?? Infinity
  await inPages(store, (await loadState(store.read)).sweptTo, (tx, after) =>
    sweepMessages(tx, after, before, firstOpen),
  )
  await inPages(store, '', (tx, after) => sweepBuyers(tx, after, before))
  await store.write(async (tx) => {
    await clearOldUnmatched(tx, { before })
    await deleteEarlyReceipts(tx, { before: store.now() - HOUR })
  })
  return store.now() + sweepInterval(store)
}
