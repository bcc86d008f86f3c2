import type { Warning } from './problems.ts'
import { type Config, DEFAULT_STORE, type StoreSettings } from './settings.ts'

/** The warnings that concern a store as it now stands. */
export function warningsOf(config: Config, settings: StoreSettings): Warning[] {
  const { id } = settings
  const warnings = config.warnings.filter(({ store, problem }) => (store ?? id) === id && problem.code !== 'no_name')
  const path = id === DEFAULT_STORE ? 'name' : `stores.${id}.name`
  return settings.name ? warnings : [...warnings, { store: id, path, problem: { code: 'no_name' } }]
}
