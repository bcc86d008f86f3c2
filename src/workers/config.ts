import bundled from '../../relay.yaml'
import { jsonLine } from '../engine/store/log.ts'
import { warnOfOptInDuty } from '../engine/store/opt-in-duty.ts'
import { loadConfig } from '../settings/load.ts'
import { describeWarning } from '../settings/problems.ts'
import type { Config } from '../settings/settings.ts'
import { type Env, log } from './env.ts'

let config: Config | undefined

/** Read once an isolate, and only by an object: a change of variables is a new deployment. Throws a ConfigError. */
export function configOf(env: Env): Config {
  if (config) return config
  const variables = Object.entries(env).filter(([, value]) => typeof value === 'string')
  config = loadConfig(Object.fromEntries(variables), bundled)
  for (const warning of config.warnings) console.warn(jsonLine('warn', describeWarning(warning)))
  warnOfOptInDuty(config, log)
  return config
}
