import { changeSaved, loadSaved } from '../../database/saved.ts'
import type { Fields } from '../../domain/loose.ts'
import { fixedSecrets, mergeSecrets } from '../../settings/saved.ts'
import { SECRET_NAMES, type SecretName, type Secrets } from '../../settings/secrets.ts'
import type { Config } from '../../settings/settings.ts'
import type { Person } from '../people/roles.ts'
import type { Store } from '../store/store.ts'
import { fingerprintsOf, uniqueSecretsOf } from './fingerprints.ts'
import { type Refused, refusal, refusalOf } from './refusal.ts'
import { openSecrets, sealSecrets } from './sealed.ts'
import type { Stores } from './stores.ts'

export const savedSecrets = async (relay: Stores, store: Store): Promise<Secrets> =>
  openSecrets((await loadSaved(store.read)).secrets, relay.storageKey.read(), store.settings.id) ?? {}

/** Which secrets a store has, and from where; never what they are. */
export async function secretStates(relay: Stores, store: Store) {
  const { id } = store.settings
  const saved = openSecrets((await loadSaved(store.read)).secrets, relay.storageKey.read(), id)
  const fixed = fixedSecrets(relay.config, id)
  const stateOf = (name: SecretName) => (fixed.includes(name) ? 'environment' : saved?.[name] ? 'saved' : 'missing')
  const canSeal = relay.storageKey.canBeMade || relay.storageKey.read() !== null
  return {
    states: Object.fromEntries(SECRET_NAMES.map((name) => [name, stateOf(name)])) as Record<
      SecretName,
      ReturnType<typeof stateOf>
    >,
    storageKey: !canSeal ? ('unset' as const) : saved ? ('ok' as const) : ('lost' as const),
    made: !relay.config.stores.has(id),
  }
}

/** The name of a secret that the admin, or another store of the settings, has too. */
function sharedWithSettings({ adminToken, written }: Config, id: string, secrets: Secrets): string | undefined {
  const others = [...written.own].filter(([other]) => other !== id).map(([, keys]): Fields => keys)
  const isTaken = ([name, value]: [string, string]) =>
    [{ admin_token: adminToken }, ...others].some((keys: Fields) => keys[name] === value)
  return uniqueSecretsOf(secrets).find(isTaken)?.[0]
}

/** Reserves for this store the secrets that none may share, and seals them all. */
export async function claimAndSeal(relay: Stores, id: string, secrets: Secrets) {
  const isEmpty = Object.keys(secrets).length === 0
  const key = isEmpty ? '' : relay.storageKey.ensure()
  if (key === null) return refusal('no_storage_key')
  const shared =
    sharedWithSettings(relay.config, id, secrets) ?? (await relay.catalog.claim(id, fingerprintsOf(key, secrets)))
  return shared ? refusal('shared_secret', shared) : { sealed: isEmpty ? null : sealSecrets(secrets, key, id) }
}

/** Replaces some secrets, or removes them with null. They are in force here when it resolves. */
export async function saveSecrets(
  relay: Stores,
  store: Store,
  given: unknown,
  { role }: Pick<Person, 'role'>,
): Promise<{ changed: SecretName[] } | Refused> {
  const { id } = store.settings
  for (;;) {
    const read = (await loadSaved(store.read)).secrets
    const before = openSecrets(read, relay.storageKey.read(), id) ?? {}
    const merged = mergeSecrets(relay.config, id, before, given, { isAdmin: role === 'admin' })
    if (merged.faults) return refusalOf(merged.faults)
    const changed = SECRET_NAMES.filter((name) => before[name] !== merged.value[name])
    if (changed.length === 0) return { changed }

    const claimed = await claimAndSeal(relay, id, merged.value)
    if ('refusal' in claimed) return claimed
    // If another request saved in between, this one is laid on top of it.
    const isSaved = await store.write(async (tx) => {
      const isCurrent = (await loadSaved(tx)).secrets === read
      if (isCurrent) await changeSaved(tx, { secrets: claimed.sealed })
      return isCurrent
    })
    if (!isSaved) continue
    await relay.reload(id)
    return { changed }
  }
}
