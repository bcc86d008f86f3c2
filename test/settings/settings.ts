import { ConfigError, loadConfig } from '../../src/settings/load.ts'

export const ENV = { YAMPI_WEBHOOK_SECRET: 'yampi-secret', WHAPI_TOKEN: 'whapi-token' }

export const load = (yaml = '', env = {}) => loadConfig({ ...ENV, ...env }, yaml)

export const defaultStore = (yaml, env) => load(yaml, env).stores.get('default')

/** The faults that `read` is refused for; none if it is not. */
export function faultsFrom(read) {
  try {
    read()
    return []
  } catch (error) {
    if (error instanceof ConfigError) return error.faults
    throw error
  }
}

export const faultsOf = (yaml, env) => faultsFrom(() => load(yaml, env))
