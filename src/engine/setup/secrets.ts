// Secrets as set-up saves them: tried at their vendor before, and followed by their hooks after.
import { readRelayAddress } from '../../domain/addresses.ts'
import type { Fields } from '../../domain/loose.ts'
import type { SenderName } from '../../domain/sender.ts'
import type { Finding } from '../../domain/setup.ts'
import { findShops, type Shop } from '../../services/yampi/api.ts'
import { orYampiError, YampiError } from '../../services/yampi/call.ts'
import { connectYampi } from '../../services/yampi/connect.ts'
import { found as atYampi, findingOf } from '../../services/yampi/findings.ts'
import { mergeSecrets, settleStore } from '../../settings/saved.ts'
import type { SecretName } from '../../settings/secrets.ts'
import type { StoreSettings } from '../../settings/settings.ts'
import type { Person } from '../people/roles.ts'
import type { Store } from '../store/store.ts'
import { type Refused, refusalOf } from '../stores/refusal.ts'
import { savedSecrets, saveSecrets } from '../stores/secrets.ts'
import { type Stores, storeIds } from '../stores/stores.ts'
import { noteChannel } from './channel-watch.ts'
import { testAlert } from './checks.ts'
import { keepKey } from './connect.ts'
import { found } from './findings.ts'
import { hookSecrets, registrationOf, sendersOf, setupOf } from './senders.ts'

/** The store's settings as they would be with these secrets. */
async function withSecrets(
  relay: Stores,
  store: Store,
  given: Fields,
  isAdmin = false,
): Promise<StoreSettings | Refused> {
  const { id } = store.settings
  const merged = mergeSecrets(relay.config, id, await savedSecrets(relay, store), given, { isAdmin })
  return merged.faults ? refusalOf(merged.faults) : settleStore(relay.config, id, merged.value)
}

export async function trySender(
  relay: Stores,
  store: Store,
  sender: SenderName,
  given: Fields,
): Promise<Finding | Refused> {
  const settings = await withSecrets(relay, store, given)
  if ('refusal' in settings) return settings
  if (hookSecrets(settings)[sender].length === 0) return found.sender_unset()
  return setupOf({ settings, transport: store.transport }, sender).checkSecrets()
}

/** The active stores that a user's two keys open at Yampi. It saves nothing. */
export async function shopsOf(
  relay: Stores,
  store: Store,
  keys: Fields,
): Promise<{ shops: Shop[] } | { finding: Finding } | Refused> {
  const settings = await withSecrets(relay, store, { ...keys, yampi_alias: 'not-known-yet' })
  if ('refusal' in settings) return settings
  const all = settings.yampiKeys ? await orYampiError(findShops(settings.yampiKeys, store.transport)) : []
  if (all instanceof YampiError) return { finding: findingOf(all, 'yampi_hook', (name) => name) }
  const shops = all.filter(({ active }) => active)
  return shops.length > 0 ? { shops } : { finding: atYampi.yampi_no_shop() }
}

/** Keeps an address for alerts once a test has arrived there; if not, it tells why. */
export async function saveAlertUrl(
  relay: Stores,
  store: Store,
  url: string,
  person: Person,
): Promise<Finding | Refused | null> {
  const given = { alert_webhook_url: url }
  const tried = await withSecrets(relay, store, given, person.role === 'admin')
  if ('refusal' in tried) return tried
  const { transport, log, settings } = store
  const finding = await testAlert({ transport, log, settings: { ...settings, alertUrl: tried.alertUrl } })
  if (finding.verdict !== 'ok') return finding
  const saved = await saveSecrets(relay, store, given, person)
  return 'refusal' in saved ? saved : null
}

/** A store that was connected from a terminal has no address here, but its sender knows it. */
async function knownAddress(relay: Stores, settings: StoreSettings): Promise<string | null> {
  const address = await relay.catalog.address()
  return address ?? readRelayAddress((await setupOf({ settings, transport: relay.transport }).check()).hookUrl ?? '')
}

async function reconnect(relay: Stores, store: Store, before: StoreSettings): Promise<Finding[]> {
  const { settings } = store
  const senders = sendersOf(settings).filter(
    (name) => hookSecrets(settings)[name].length > 0 && registrationOf(settings, name) !== registrationOf(before, name),
  )
  const hasMoved = before.yampiKeys && settings.yampiKeys && before.yampiKeys.alias !== settings.yampiKeys.alias
  if (senders.length === 0 && !hasMoved) return []
  const address = await knownAddress(relay, before)
  if (!address) return [found.hook_not_renewed()]

  const findings = (await Promise.all(senders.map((name) => setupOf(store, name).connect(address)))).flat()
  if (!hasMoved || before.yampiSecrets.length === 0) return findings
  const yampi = await connectYampi(settings, store.transport, address, await storeIds(relay))
  return [...findings, ...(await keepKey(relay, store, yampi))]
}

/** Saves secrets, and registers again the hooks that they change. They stay saved even if that fails. */
export async function replaceSecrets(
  relay: Stores,
  store: Store,
  given: unknown,
  person: Person,
): Promise<{ changed: SecretName[]; findings: Finding[] } | Refused> {
  const before = store.settings
  const saved = await saveSecrets(relay, store, given, person)
  if ('refusal' in saved) return saved
  // A token that is taken away on purpose leaves its channel, so that a new one can be made.
  if (before.whapi.token && !store.settings.whapi.token) await noteChannel(store, null)
  return { ...saved, findings: await reconnect(relay, store, before) }
}
