import type { Kind } from '../domain/messages/kinds.ts'
import type { Warning } from './problems.ts'
import { type Config, DEFAULT_STORE, type StoreSettings } from './settings.ts'

const pathIn = (store: string, key: string) => (store === DEFAULT_STORE ? key : `stores.${store}.${key}`)

/** What a store lacks, whatever was written. `wanted` is the sender that its keys ask for. */
export function lacksOf(settings: StoreSettings, wanted?: string): Warning[] {
  const store = settings.id
  const warnings: Warning[] = []
  if (!settings.name) warnings.push({ store, path: pathIn(store, 'name'), problem: { code: 'no_name' } })
  if (wanted && wanted !== settings.sender) {
    warnings.push({ store, path: pathIn(store, 'sender'), problem: { code: 'sender_without_keys', sender: wanted } })
  }
  return warnings
}

/** Whether the store still uses the value that was warned of, and not one of its own or an edited one. */
function stillHolds({ written }: Config, settings: StoreSettings, { store, path, problem }: Warning): boolean {
  const keys = store === null ? written.inherited : written.own.get(store)
  const [key, kind] = path.replace(/^stores\.[^.]+\./, '').split('.')
  if (problem.code === 'no_name') return false
  if (problem.code === 'sender_without_keys') return problem.sender !== settings.sender
  if (key === 'messages') return settings.messages[kind as Kind] === keys?.messages?.[kind as Kind]
  return key === 'name' || key === 'retention' ? settings[key] === keys?.[key] : true
}

/** The warnings that concern a store as it now stands. */
export const warningsOf = (config: Config, settings: StoreSettings): Warning[] => [
  ...config.warnings.filter((one) => (one.store ?? settings.id) === settings.id && stillHolds(config, settings, one)),
  ...lacksOf(settings),
]
