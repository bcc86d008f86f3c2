// Some secrets must be one store's alone. Stores are compared by keyed hashes, as on Workers none sees another's.
import { createHmac } from 'node:crypto'
import { type Secrets, UNIQUE_SECRETS } from '../../settings/secrets.ts'

/** By the secret's name. */
export type Fingerprints = Record<string, string>

export const fingerprintOf = (key: string, name: string, value: string): string =>
  createHmac('sha256', key).update(`fingerprint ${name} ${value}`).digest('base64url')

export const uniqueSecretsOf = (secrets: Secrets) =>
  Object.entries(secrets).filter(([name]) => Object.hasOwn(UNIQUE_SECRETS, name))

export const fingerprintsOf = (key: string, secrets: Secrets): Fingerprints =>
  Object.fromEntries(uniqueSecretsOf(secrets).map(([name, value]) => [name, fingerprintOf(key, name, value)]))
