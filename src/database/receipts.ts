// Receipts that came before the answer to their send.
import { query } from './query.ts'
import type { Tables } from './tables.ts'

export const keepEarlyReceipt = query((db, receipt: Omit<Tables['early_receipts'], 'store'>, store) =>
  db
    .insertInto('early_receipts')
    .values({ store, ...receipt })
    .onConflict((conflict) => conflict.doNothing()),
)

export const earlyReceipts = query((db, { sender_id }: { sender_id: string }, store) =>
  db
    .selectFrom('early_receipts')
    .select(['status', 'detail'])
    .where('store', '=', store)
    .where('sender_id', '=', sender_id),
)

/** Those from outside a stretch of time. */
export const deleteEarlyReceipts = query((db, { from, to }: { from: number; to: number }, store) =>
  db
    .deleteFrom('early_receipts')
    .where('store', '=', store)
    .where((eb) => eb.or([eb('at', '<', from), eb('at', '>', to)])),
)
