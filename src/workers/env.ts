import bundled from '../../relay.yaml'
import { loadConfig } from '../config/load.ts'
import { type Config, OPT_IN_DUTY } from '../config/settings.ts'
import { jsonLine, type Log } from '../store/log.ts'
import type { StoreObject } from './store-object.ts'

export interface Env {
  STORES: DurableObjectNamespace<StoreObject>
}

/** The object for what belongs to no store. No store can have this id. */
export const FRONT = '.front'

export const log: Log = (level, message, details) => console.log(jsonLine(level, message, details))

let config: Config | undefined

/** Read once an isolate: a change of settings or secrets is a new deployment. Throws a ConfigError. */
export function configOf(env: Env): Config {
  if (config) return config
  const variables = Object.entries(env).filter(([, value]) => typeof value === 'string')
  config = loadConfig(Object.fromEntries(variables), bundled)
  const stores = [...config.stores.values()].filter(({ requireOptIn }) => requireOptIn === null).map(({ id }) => id)
  if (stores.length > 0) log('warn', OPT_IN_DUTY, { stores })
  return config
}

export const objectOf = (env: Env, name: string) => env.STORES.getByName(name)
