import { type Context, Hono, type MiddlewareHandler } from 'hono'
import { MB } from '../../../domain/lists/limits.ts'
import { BACKUP_TYPE, backupName, streamBackup } from '../../../engine/backup/backup.ts'
import type { Bytes } from '../../../engine/backup/file.ts'
import { RestoreRefusal } from '../../../engine/backup/refusal.ts'
import { restoreBackup } from '../../../engine/backup/restore.ts'
import { restoreDetail } from '../../api/backup.ts'
import { limitBody } from '../../http/body.ts'
import { asFile } from '../../http/download.ts'
import { splitUpload } from '../../http/upload.ts'
import type { Feature } from '../feature.ts'
import { readTyped } from '../input.ts'
import { audited } from '../security/roles.ts'
import { type Dashboard, viewOf } from '../view.ts'
import { backupPage, resultPage } from './page.tsx'
import { backupWords } from './words.ts'

const files = new WeakMap<Context, Bytes>()

/** Leaves the form's short fields as the body, for the guard that reads its token, and keeps the file unread. */
const setFileAside: MiddlewareHandler = async (c, next) => {
  const upload = await splitUpload(c.req.raw)
  if (!upload) return limitBody(MB)(c, next)
  const headers = new Headers(c.req.raw.headers)
  headers.set('content-type', 'application/x-www-form-urlencoded')
  c.req.raw = new Request(c.req.url, { method: 'POST', headers, body: upload.fields })
  if (upload.file) files.set(c, upload.file)
  return next()
}

async function download(c: Context<Dashboard>) {
  const { store } = c.var
  return c.body(await streamBackup(store), 200, asFile(backupName(store), BACKUP_TYPE))
}

async function restore(c: Context<Dashboard>) {
  const [{ relay, store, session }, typed, file] = [c.var, await readTyped(c), files.get(c)]
  const options = { replace: 'replace' in typed, check: 'check' in typed, who: session.person.name }
  try {
    if (!file) throw new RestoreRefusal('not_a_backup')
    const result = await restoreBackup(relay, store, file, options)
    c.set('auditDetail', restoreDetail(result, options.check))
    return resultPage(c, result, options.check)
  } catch (error) {
    if (!(error instanceof RestoreRefusal)) throw error
    // A browser shows no answer until it has sent the whole file.
    for await (const _ of file ?? []);
    const why = error.words[viewOf(c).locale]
    return backupPage(c, { typed, errors: { file: `${why.charAt(0).toUpperCase()}${why.slice(1)}.` } }, error.status)
  }
}

export const backup: Feature = {
  routes: new Hono<Dashboard>()
    .get('/backup', (c) => backupPage(c))
    .post('/backup/download', audited('backup.download'), download)
    .post('/backup/restore', audited('backup.restore'), restore),
  links: [{ tab: 'more', path: '/backup', needs: 'owner', icon: 'download', words: backupWords }],
  limitOf: (_, path) => (path.endsWith('/backup/restore') ? setFileAside : undefined),
}
