// `backup` and `restore` go through the running relay, which must learn of a restore. With none, they open the database.
import { createReadStream, createWriteStream, existsSync, statSync } from 'node:fs'
import { rename, rm } from 'node:fs/promises'
import { pipeline } from 'node:stream/promises'
import { request } from 'undici'
import { parseJson } from '../domain/loose.ts'
import { BACKUP_TYPE, streamBackup } from '../engine/backup/backup.ts'
import { type Bytes, decode } from '../engine/backup/file.ts'
import { restoreBackup } from '../engine/backup/restore.ts'
import { errorText } from '../engine/store/log.ts'
import type { Store } from '../engine/store/store.ts'
import type { Stores } from '../engine/stores/stores.ts'
import { withIdleStores } from '../node/idle-stores.ts'
import { sqlitePath } from '../node/open-database.ts'
import { type Config, DEFAULT_STORE } from '../settings/settings.ts'
import { describeRestore, type RestoreAnswer } from '../web/api/backup.ts'
import { refusalOf, relayUrl } from './running-relay.ts'
import { ALL_SECRETS, pickStore, readConfig, readSavedConfig } from './settings.ts'

interface Options {
  store?: string
  url?: string
  replace?: boolean
  check?: boolean
}

const isRunning = (url: string) =>
  request(`${url}/health`).then(
    ({ body }) => body.dump().then(() => true),
    (error: NodeJS.ErrnoException) => error.code !== 'ECONNREFUSED',
  )

/** The store's place in the running relay's API, or no `api` if none runs here. */
async function locate({ store, url }: Options) {
  const config: Config = url ? readConfig(ALL_SECRETS) : await readSavedConfig(ALL_SECRETS)
  // A relay elsewhere may have stores that this machine knows nothing of.
  const id = url && (store || config.stores.size === 0) ? (store ?? DEFAULT_STORE) : pickStore(config, store).id
  const address = relayUrl(config, url)
  if (!url && !(await isRunning(address))) return { config, id }
  const token = config.adminToken ?? config.stores.get(id)?.adminToken
  if (!token) throw new Error("Set ADMIN_TOKEN to the running relay's admin token, or to an owner's key")
  return { config, id, api: { url: `${address}/api/stores/${encodeURIComponent(id)}`, token } }
}

async function call({ url, token }: { url: string; token: string }, path: string, file?: string) {
  const upload = file && { 'content-type': BACKUP_TYPE, 'content-length': String(statSync(file).size) }
  const { statusCode, body } = await request(url + path, {
    method: file ? 'POST' : 'GET',
    headers: { authorization: `Bearer ${token}`, ...upload },
    body: file && createReadStream(file),
    // A large restore answers after minutes.
    headersTimeout: 0,
    reset: true,
  }).catch((error: unknown) => {
    throw new Error(`No answer came from ${url + path}: ${errorText(error)}`)
  })
  if (statusCode === 200) return body
  throw refusalOf(statusCode, parseJson(await body.text()))
}

const onDatabase = <Result>(config: Config, id: string, use: (store: Store, stores: Stores) => Promise<Result>) =>
  withIdleStores(config, (stores) => {
    const store = stores.store(id)
    if (!store) throw new Error(`There is no store "${id}"`)
    return use(store, stores)
  })

/** An earlier backup of that name is replaced only by one that has been read back whole. */
async function save(bytes: Bytes, path: string): Promise<void> {
  const partial = `${path}.partial`
  try {
    await pipeline(bytes, createWriteStream(partial, { mode: 0o600, flush: true }))
    for await (const _ of decode(createReadStream(partial)));
    await rename(partial, path)
  } catch (error) {
    await rm(partial, { force: true })
    throw new Error(`${path} was not written: ${errorText(error)}`)
  }
}

export async function backup(path: string, options: Options): Promise<void> {
  const { config, id, api } = await locate(options)
  const { databaseUrl } = config
  if (api) await save(await call(api, '/backup'), path)
  else if (databaseUrl.startsWith('file:') && !existsSync(sqlitePath(databaseUrl)))
    throw new Error(`No relay is running, and there is no database at ${sqlitePath(databaseUrl)}; give --url`)
  else await onDatabase(config, id, async (store) => save(await streamBackup(store), path))
  console.log(`Store "${id}" is backed up in ${path}. It holds buyers' names and phones, so keep it private`)
}

export async function restore(path: string, options: Options): Promise<void> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    throw new Error(`${path} could not be read: there is no such file`)
  const [{ config, id, api }, { replace = false, check = false }] = [await locate(options), options]
  const { store, made_at, rows, warnings } = api
    ? ((await (await call(api, `/restore?replace=${replace}&check=${check}`, path)).json()) as RestoreAnswer)
    : await onDatabase(config, id, async (target, stores) =>
        describeRestore(await restoreBackup(stores, target, createReadStream(path), { replace, check, who: 'admin' })),
      )
  for (const warning of warnings) console.error(`Warning: ${warning}`)
  console.log(`The backup of "${store}" from ${made_at} has ${rows.messages} messages and ${rows.buyers} buyers`)
  console.log(
    check
      ? `It is whole, and can be restored into "${id}". Nothing was changed`
      : `It is restored into "${id}", which is paused. Resume it in the dashboard once no other relay sends for it`,
  )
}
