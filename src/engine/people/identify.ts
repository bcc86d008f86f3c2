import { sameSecret } from '../../domain/secrets.ts'
import type { Config } from '../../settings/settings.ts'
import { fingerprintOf } from '../stores/fingerprints.ts'
import type { Stores } from '../stores/stores.ts'
import type { Person } from './roles.ts'
import { digestOf, storeOfKey } from './tokens.ts'

/** A token's digest, and the store that can tell whose it is: null for an admin's. */
export interface Credential {
  store: string | null
  digest: string
}

const ownersByConfig = new WeakMap<Config, Map<string, string>>()

/** The stores of the settings, by the digest of their own token. */
function ownersOf(config: Config): Map<string, string> {
  const owners =
    ownersByConfig.get(config) ??
    new Map(
      [...config.stores.values()].flatMap(({ id, adminToken }) => (adminToken ? [[digestOf(adminToken), id]] : [])),
    )
  ownersByConfig.set(config, owners)
  return owners
}

/** Null when nobody could hold this token. */
export async function credentialOf(relay: Stores, token: string): Promise<Credential | null> {
  const [{ config }, digest] = [relay, digestOf(token)]
  if (config.adminToken && sameSecret(token, config.adminToken)) return { store: null, digest }
  const store = ownersOf(config).get(digest) ?? storeOfKey(token)
  if (store !== undefined) return { store, digest }
  const key = relay.storageKey.read()
  const owner = key && (await relay.catalog.ownerOf(fingerprintOf(key, 'admin_token', token)))
  return owner ? { store: owner, digest } : null
}

/** Who holds it now; null once it was revoked or replaced, or has expired. */
export async function holderOf(relay: Stores, { store, digest }: Credential): Promise<Person | null> {
  if (store !== null) return relay.ask(store, 'holder', digest)
  const { adminToken } = relay.config
  if (adminToken && sameSecret(digest, digestOf(adminToken))) return { role: 'admin', store, name: 'ADMIN_TOKEN' }
  return (await relay.catalog.isAdminKey(digest)) ? { role: 'admin', store, name: 'admin' } : null
}

export async function identify(relay: Stores, token: string): Promise<Person | null> {
  const credential = await credentialOf(relay, token)
  return credential && holderOf(relay, credential)
}

export const hasNoToken = (config: Config): boolean => !config.adminToken && ownersOf(config).size === 0

/** Whether there is no token or key that could open anything. */
export const isClosed = async ({ config, catalog }: Stores): Promise<boolean> =>
  hasNoToken(config) && !(await catalog.mayHaveKeys())
