import { existsSync, readFileSync } from 'node:fs'
import { decodeText } from '../domain/lists/decode.ts'
import { errorText } from '../engine/store/log.ts'
import { NO_SAVED_STORES, readSavedStores } from '../node/saved-stores.ts'
import { misspeltNames, readEnvFile } from '../settings/env-file.ts'
import { ConfigError, loadConfig, missingStoreError } from '../settings/load.ts'
import { SECRETS } from '../settings/secrets.ts'
import { type Config, DEFAULT_STORE, type StoreSettings } from '../settings/settings.ts'

/** For a command that needs none of a store's secrets. */
export const ALL_SECRETS = Object.keys(SECRETS)

export const UNREAD_DATABASE = 'What was saved in the dashboard is left out, as the database could not be read'

export const NO_ADMIN_TOKEN = 'ADMIN_TOKEN is not set, so the dashboard, the API and metrics are closed'

const READ_FAULTS: Record<string, string> = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' }

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path)
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    throw new Error(`${path} could not be read: ${READ_FAULTS[code ?? ''] ?? message}`)
  }
}

const textIfAny = (path: string) => (existsSync(path) ? decodeText(readBytes(path)) : '')

function settingsText({ RELAY_CONFIG_YAML: text, RELAY_CONFIG: path = 'relay.yaml' }: NodeJS.ProcessEnv): string {
  if (text) return text
  if (path !== 'relay.yaml' && !existsSync(path)) throw new ConfigError([`RELAY_CONFIG: there is no file ${path}`])
  return textIfAny(path)
}

/** The settings from the environment, `.env` and the settings file. `optional` names secrets that may be missing. */
export function readConfig(optional: string[] = [], warn: (text: string) => void = console.error): Config {
  const inFile = readEnvFile(textIfAny('.env'))
  const env = { ...inFile, ...Object.fromEntries(Object.entries(process.env).filter(([, value]) => value?.trim())) }
  const text = settingsText(env)
  for (const warning of misspeltNames(inFile, text)) warn(warning)
  return loadConfig(env, text, optional)
}

/**
 * As `readConfig`, with the stores, secrets and overrides that were saved at run time, and the relay's public address.
 * A database that cannot be read earns a warning, as the command may not need it.
 */
export async function readSavedConfig(optional: string[] = [], warn: (text: string) => void = console.error) {
  const config = readConfig(optional, warn)
  const saved = await readSavedStores(config).catch((error: unknown) => {
    warn(`${UNREAD_DATABASE}: ${errorText(error)}`)
    return NO_SAVED_STORES
  })
  for (const id of saved.lostKey) warn(`The saved secrets of "${id}" cannot be opened: STORAGE_KEY is not their key`)
  // A default store with no keys stands in for a command that needs none, but not beside real stores.
  const isStandIn = (id: string) =>
    saved.stores.length > 0 && Object.keys(config.written.own.get(id) ?? {}).length === 0
  const written = [...config.stores.values()].filter(({ id }) => id !== DEFAULT_STORE || !isStandIn(id))
  const stores = new Map([...written, ...saved.stores].map((store) => [store.id, store]))
  if (stores.size === 0) throw missingStoreError()
  return { ...config, stores, address: saved.address }
}

/** The store that `--store` names, or the only one, or the default one. */
export function pickStore({ stores }: Config, id: string | undefined): StoreSettings {
  const store = stores.get(id ?? DEFAULT_STORE) ?? (!id && stores.size === 1 ? [...stores.values()][0] : undefined)
  if (store) return store
  throw new Error(
    `${id ? `There is no store "${id}"` : 'There are several stores'}; give --store with one of: ${[...stores.keys()].join(', ')}`,
  )
}

export const pickStores = (config: Config, id: string | undefined): StoreSettings[] =>
  id ? [pickStore(config, id)] : [...config.stores.values()]
