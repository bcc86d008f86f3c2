// A store's saved secrets, into their row and out of it.
import type { Saved } from '../../database/saved.ts'
import { seal, unseal } from '../../domain/sealing.ts'
import type { Overrides } from '../../settings/overrides.ts'
import { settleStore } from '../../settings/saved.ts'
import type { Secrets } from '../../settings/secrets.ts'
import type { Config } from '../../settings/settings.ts'

export const sealSecrets = (secrets: Secrets, key: string, id: string): string =>
  seal(JSON.stringify(secrets), key, `secrets of ${id}`)

/** Null when the key that they were sealed under is lost. */
export function openSecrets(sealed: string | null, key: string | null, id: string): Secrets | null {
  if (sealed === null) return {}
  const text = key && unseal(sealed, key, `secrets of ${id}`)
  return text ? (JSON.parse(text) as Secrets) : null
}

/** With a lost key the store runs without its saved secrets: its hooks are closed, and its data is whole. */
export function settingsOf(config: Config, key: string | null, id: string, saved: Saved) {
  const secrets = openSecrets(saved.secrets, key, id)
  const settings = settleStore(config, id, secrets ?? {}, JSON.parse(saved.overrides) as Overrides)
  return { settings, isKeyLost: secrets === null }
}
