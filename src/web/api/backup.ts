import * as z from 'zod'
import { FREE_ROWS_A_DAY } from '../../database/database.ts'
import { isoTime } from '../../domain/time/duration.ts'
import { BACKUP_TYPE, backupName, streamBackup } from '../../engine/backup/backup.ts'
import { RestoreRefusal } from '../../engine/backup/refusal.ts'
import { type Restored, restoreBackup } from '../../engine/backup/restore.ts'
import { asFile } from '../http/download.ts'
import { refuse } from '../http/errors.ts'
import { chunksOf } from '../http/upload.ts'
import { storeRoute } from './route.ts'

const flag = (description: string) => z.enum(['true', 'false']).optional().describe(description)

const restored = z.object({
  restored: z.boolean().describe('False after a check. A restored store is paused until POST /resume'),
  store: z.string().describe('The id that the store had where the backup was made'),
  made_at: z.string().nullable(),
  rows: z.record(z.string(), z.number()).describe('By table, without those that were added during the backup'),
  warnings: z.array(z.string()),
})
export type RestoreAnswer = z.output<typeof restored>

export function describeRestore({ store, madeAt, rows, billedRows, settingsLeftOut }: Restored, check = false) {
  const warnings = settingsLeftOut.map((key) => `the setting ${key.slice(0, 60)} is not valid here, and is left out`)
  if (billedRows) {
    warnings.push(
      `this restore writes about ${billedRows} rows, and Cloudflare's free plan allows ${FREE_ROWS_A_DAY} a day; ` +
        'once they are spent, every webhook fails until 00:00 UTC',
    )
  }
  return { restored: !check, store, made_at: isoTime(madeAt), rows, warnings }
}

/** For the audit line. */
export const restoreDetail = ({ store, madeAt }: Restored, check: boolean): string =>
  `${store} ${isoTime(madeAt)}${check ? ', check only' : ''}`

export const backupRoutes = [
  storeRoute({
    method: 'get',
    path: '/backup',
    summary: 'Download the whole store, without its secrets and keys',
    role: 'owner',
    audit: 'backup.download',
    answer: BACKUP_TYPE,
    handle: async ({ c, store }) =>
      // Hono answers HEAD through this route, and would never read the stream.
      c.newResponse(
        c.req.method === 'HEAD' ? null : await streamBackup(store),
        200,
        asFile(backupName(store), BACKUP_TYPE),
      ),
  }),
  storeRoute({
    method: 'post',
    path: '/restore',
    summary: 'Restore a backup, which leaves the store paused',
    role: 'owner',
    audit: 'backup.restore',
    // The body is never held whole.
    limit: () => (_, next) => next(),
    query: z.object({
      replace: flag('Go ahead in a store that has messages or consent, if the backup is its own'),
      check: flag('Only read the file, and answer as a restore would'),
    }),
    raw: { [BACKUP_TYPE]: z.file() },
    answer: restored,
    async handle({ c, relay, store, person, query, detail }) {
      const options = { replace: query.replace === 'true', check: query.check === 'true', who: person.name }
      const result = await restoreBackup(relay, store, chunksOf(c.req.raw), options).catch((error: unknown) => {
        if (error instanceof RestoreRefusal) refuse(error.status, error.message)
        throw error
      })
      detail(restoreDetail(result, options.check))
      return describeRestore(result, options.check)
    },
  }),
]
