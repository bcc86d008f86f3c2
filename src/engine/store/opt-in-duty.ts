import { type Config, OPT_IN_DUTY } from '../../settings/settings.ts'
import type { Log } from './log.ts'

/** Warns, as a relay starts, of the stores that have not set `require_opt_in`. */
export function warnOfOptInDuty(config: Config, log: Log): void {
  const stores = [...config.stores.values()].filter(({ requireOptIn }) => requireOptIn === null).map(({ id }) => id)
  if (stores.length > 0) log('warn', OPT_IN_DUTY, { stores })
}
