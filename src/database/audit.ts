import type { Role } from '../domain/roles.ts'
import { query } from './query.ts'

export interface AuditRow {
  id: number
  at: number
  who: string
  role: Role
  action: string
  detail: string | null
}

declare module './tables.ts' {
  interface Tables {
    audit: { store: string } & AuditRow
  }
}

export const insertAudit = query((db, row: AuditRow, store) => db.insertInto('audit').values({ store, ...row }))

export const newestAudit = query((db, { before, limit }: { before?: number; limit: number }, store) =>
  db
    .selectFrom('audit')
    .select(['id', 'at', 'who', 'role', 'action', 'detail'])
    .where('store', '=', store)
    .$if(before !== undefined, (select) => select.where('id', '<', before ?? 0))
    .orderBy('id', 'desc')
    .limit(limit),
)

export const deleteAudit = query((db, { upTo }: { upTo: number }, store) =>
  db.deleteFrom('audit').where('store', '=', store).where('id', '<=', upTo),
)
