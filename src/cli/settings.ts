import { existsSync, readFileSync } from 'node:fs'
import { parseEnv } from 'node:util'
import { ConfigError, loadConfig } from '../config/load.ts'
import { type Config, DEFAULT_STORE, type StoreSettings } from '../config/settings.ts'
import { decodeText } from '../contacts/decode.ts'

export const ALL_SECRETS = ['yampi_webhook_secret', 'whapi_token']

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path)
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    throw new Error(`${path} could not be read: ${code === 'ENOENT' ? 'there is no such file' : message}`)
  }
}

const textIfAny = (path: string) => (existsSync(path) ? decodeText(readBytes(path)) : '')

/** The settings from the environment, `.env` and the settings file. `optional` names secrets that may be missing. */
export function readConfig(optional: string[] = []): Config {
  const set = Object.entries(process.env).filter(([, value]) => value)
  const env = { ...parseEnv(textIfAny('.env')), ...Object.fromEntries(set) } as NodeJS.ProcessEnv
  if (env.RELAY_CONFIG_YAML) return loadConfig(env, '', optional)
  const path = env.RELAY_CONFIG || 'relay.yaml'
  if (path !== 'relay.yaml' && !existsSync(path)) throw new ConfigError([`RELAY_CONFIG: there is no file ${path}`])
  return loadConfig(env, textIfAny(path), optional)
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
