// Who changed what. It holds no buyer's data and no secret, so neither retention nor an erasure touches it.
import { type AuditRow, deleteAudit, insertAudit, newestAudit } from '../../database/audit.ts'
import type { Session } from '../../database/database.ts'
import { line } from '../../domain/loose.ts'
import { errorText } from '../store/log.ts'
import type { Store } from '../store/store.ts'
import type { Stores } from '../stores/stores.ts'
import type { AuditAction } from './actions.ts'
import type { Person } from './roles.ts'

const ENTRIES_KEPT = 10_000

export type AuditEntry = AuditRow & { action: AuditAction }
export type NewEntry = Omit<AuditEntry, 'id'>

export const entryOf = (at: number, { name, role }: Person, action: AuditAction, detail?: string): NewEntry => ({
  at,
  who: name,
  role,
  action,
  detail: line(detail, 300),
})

export async function appendAudit(tx: Session, entry: NewEntry): Promise<void> {
  const id = ((await newestAudit(tx, { limit: 1 }))[0]?.id ?? 0) + 1
  await insertAudit(tx, { id, ...entry })
  await deleteAudit(tx, { upTo: id - ENTRIES_KEPT })
}

/** Records a change in its store's trail, or in the relay's. The change is made by now, so a failure is only logged. */
export async function recordChange(relay: Stores, store: Store | undefined, entry: NewEntry): Promise<void> {
  await (store ? store.write((tx) => appendAudit(tx, entry)) : relay.catalog.record(entry)).catch((error: unknown) =>
    relay.log('error', 'a change is missing from the audit trail', { ...entry, error: errorText(error) }),
  )
}

/** A page of entries, newest first, and the cursor of the next. */
export async function readAudit(session: Session, { limit, cursor }: { limit: number; cursor?: number }) {
  const rows = (await newestAudit(session, { before: cursor, limit: limit + 1 })) as AuditEntry[]
  const entries = rows.slice(0, limit)
  return { entries, next: rows.length > limit ? (entries.at(-1)?.id ?? null) : null }
}
