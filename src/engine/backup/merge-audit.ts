import { newestAudit } from '../../database/audit.ts'
import { pagesOf, putRows, type Row } from '../../database/rows.ts'
import type { Shape } from '../../database/shapes.ts'
import type { Store } from '../store/store.ts'

const markOf = ({ at, who, action, detail }: Row) => JSON.stringify([at, who, action, detail])

/** The store's own trail stays, and the entries that it lacks follow it, so no file can rewrite it. */
export async function mergeAudit(store: Store, shape: Shape, pages: AsyncIterable<Row[]>): Promise<void> {
  // A trail is never longer than some thousands of entries.
  const known = new Set<string>()
  for await (const page of pagesOf(store.read, shape)) for (const row of page) known.add(markOf(row))
  for await (const page of pages) {
    const missing = page.filter((row) => !known.has(markOf(row)))
    await store.write(async (tx) => {
      const last = (await newestAudit(tx, { limit: 1 }))[0]?.id ?? 0
      const entries = missing.map((row, place) => ({ ...row, id: last + 1 + place }))
      await putRows(tx, shape, entries)
    })
  }
}
