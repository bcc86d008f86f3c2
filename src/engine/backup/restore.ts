// A restore reads and checks the whole file, and only then merges it into the store, a page a transaction.
import { FREE_ROWS_A_DAY } from '../../database/database.ts'
import { hasMessageOrConsent } from '../../database/restores.ts'
import { highestMessageId } from '../../database/rows.ts'
import { eraseIn } from '../consent/erase.ts'
import type { Store } from '../store/store.ts'
import type { Stores } from '../stores/stores.ts'
import { adopt, checkSettings, finish } from './adopt.ts'
import type { Bytes } from './file.ts'
import { withLease } from './lease.ts'
import { addMissing, type Merge, type Merger, mergeUnmatched } from './merge.ts'
import { mergeAudit } from './merge-audit.ts'
import { mergeBuyers, mergeErasures, mergePurchases, readErasures, undoLateOptIns } from './merge-buyers.ts'
import { mergeCampaigns, mergeRecipients } from './merge-campaigns.ts'
import { mergeEvents, mergeMessages } from './merge-messages.ts'
import { MessageIds } from './message-ids.ts'
import { type Received, type RestoreOptions, receive } from './receive.ts'
import { clearParts, stagedRows } from './staging.ts'
import { readShapes, type Shapes, TABLE_NAMES, type TableName, tableOf } from './tables.ts'

export interface Restored {
  /** The id that the store had where the backup was made. */
  store: string
  madeAt: number
  rows: Received['rows']
  settingsLeftOut: string[]
  /** On Workers: about how many rows are billed, if that is much of the free plan's day. */
  billedRows: number | null
}

const MERGERS: Partial<Record<TableName, Merger>> = {
  erasures: mergeErasures,
  buyers: mergeBuyers,
  unmatched_replies: mergeUnmatched,
  purchases: mergePurchases,
  recipients: mergeRecipients,
  messages: mergeMessages,
  campaigns: mergeCampaigns,
  events: mergeEvents,
}

async function mergeTable(merge: Merge, shapes: Shapes, name: TableName): Promise<void> {
  const [{ store }, shape] = [merge, shapes[name]]
  const pages = stagedRows(store, shape)
  if (name === 'audit') return mergeAudit(store, shape, pages)
  for await (const rows of pages) await store.write((tx) => (MERGERS[name] ?? addMissing)(merge, tx, shape, rows))
}

async function mergeAll(store: Store, shapes: Shapes, file: Received): Promise<void> {
  const erased = await readErasures(store, shapes.erasures)
  const merge: Merge = { store, ids: new MessageIds(), erased, ownUpTo: 0 }
  if (await hasMessageOrConsent(store.read)) {
    merge.ownUpTo = await highestMessageId(store.read)
    await undoLateOptIns(store, shapes.buyers, file.made_at)
  }
  await mergeTable(merge, shapes, 'erasures')
  const known = await readErasures(store, shapes.erasures)
  for (const name of TABLE_NAMES) if (name !== 'erasures') await mergeTable(merge, shapes, name)
  // A buyer who was erased meanwhile may have had rows still to come.
  for (const [buyer, times] of await readErasures(store, shapes.erasures))
    if (times !== known.get(buyer)) await store.write((tx) => eraseIn(store, tx, buyer))
  await store.write((tx) => finish(merge, tx, file))
}

function summaryOf({ read }: Store, { store, made_at, rows, settings }: Received): Restored {
  const billed = TABLE_NAMES.reduce((sum, name) => sum + rows[name] * (tableOf(name).cost ?? 1), 0)
  // The store needs the other half for its own day.
  const billedRows = read.metered && billed > FREE_ROWS_A_DAY / 2 ? billed : null
  return { store, madeAt: made_at, rows, settingsLeftOut: checkSettings(settings).leftOut, billedRows }
}

/** Throws a RestoreRefusal, having changed nothing. After any other fault, the same file with `replace` finishes it. */
export async function restoreBackup(
  relay: Pick<Stores, 'reload'>,
  target: Store,
  bytes: Bytes,
  options: RestoreOptions & { who: string },
): Promise<Restored> {
  const shapes = await readShapes(target.read)
  if (options.check) return summaryOf(target, await receive(target, shapes, bytes, options))

  const restored = await withLease(target, async (store) => {
    await clearParts(store)
    try {
      const file = await receive(store, shapes, bytes, options)
      const summary = summaryOf(store, file)
      if (summary.billedRows) store.log('warn', "a restore may spend the free plan's day", { rows: summary.billedRows })
      await adopt(store, shapes, file, options)
      await relay.reload(store.settings.id)
      await mergeAll(store, shapes, file)
      return summary
    } finally {
      // If this fails too, the next sweep clears them.
      await clearParts(store).catch(() => {})
    }
  })
  await target.scrub?.()
  target.log('info', 'restored, and paused', restored.rows)
  await target.wake()
  return restored
}
