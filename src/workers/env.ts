import bundled from '../../relay.yaml'
import { jsonLine, type Log } from '../engine/store/log.ts'
import { warnOfOptInDuty } from '../engine/store/opt-in-duty.ts'
import { loadConfig } from '../settings/load.ts'
import type { Config } from '../settings/settings.ts'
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
  warnOfOptInDuty(config, log)
  return config
}

export const objectOf = (env: Env, name: string) => env.STORES.getByName(name)
