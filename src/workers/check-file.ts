// Runs before each build, on Node: a relay.yaml that would make the Worker answer 503 must not be deployed.
import { readFileSync } from 'node:fs'
import { ConfigError, loadConfig } from '../settings/load.ts'

const VARIABLES_ON_FREE_PLAN = 64
const UNSET_IN_FILE = /the environment variable (\w+) is not set$/
const UNSET_OF_DEFAULT_STORE = /^[A-Z_]+: not set/

function faultsOf(text: string): string[] {
  try {
    loadConfig({}, text)
    return []
  } catch (error) {
    if (error instanceof ConfigError) return error.faults
    throw error
  }
}

// The Worker's secrets cannot be seen from here, so their absence is no fault.
const all = faultsOf(readFileSync('relay.yaml', 'utf8'))
const faults = all.filter((fault) => !UNSET_IN_FILE.test(fault) && !UNSET_OF_DEFAULT_STORE.test(fault))
const variables = new Set(all.flatMap((fault) => UNSET_IN_FILE.exec(fault)?.[1] ?? []))

// ADMIN_TOKEN and STORAGE_KEY are two more.
if (variables.size + 2 > VARIABLES_ON_FREE_PLAN) {
  console.warn(
    `relay.yaml names ${variables.size} variables, and a Worker on the free plan may have ${VARIABLES_ON_FREE_PLAN} ` +
      'in all. Make further stores in the dashboard, where they need none',
  )
}
if (faults.length > 0) {
  console.error(new ConfigError(faults).message)
  process.exitCode = 1
}
