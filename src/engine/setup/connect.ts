// Connecting from inside a running relay, which knows its own address and can keep the key that Yampi gives it.
import { readRelayAddress } from '../../domain/addresses.ts'
import { type Finding, hasFailed } from '../../domain/setup.ts'
import type { YampiConnection } from '../../services/yampi/connect.ts'
import { hookPath } from '../../settings/settings.ts'
import type { Store } from '../store/store.ts'
import { refusalText } from '../stores/refusal.ts'
import { saveSecrets } from '../stores/secrets.ts'
import { type Stores, storeIds } from '../stores/stores.ts'
import { found } from './findings.ts'
import { registerHooks } from './hooks.ts'
import { oneAtATime } from './lease.ts'
import { askHook, isReachable } from './reach.ts'
import { hookSecrets } from './senders.ts'

/** An admin's alone. The address is kept only once the relay has reached itself there; if not, this tells why. */
export async function setAddress(relay: Stores, store: Store, typed: string): Promise<Finding | null> {
  const { id, sender } = store.settings
  const address = readRelayAddress(typed.trim())
  if (!address) return found.address_invalid()
  if (hookSecrets(store.settings)[sender].length === 0) return found.sender_unset()
  if (!isReachable(store, address)) return found.address_private(address)
  const proof = await askHook(store, sender, address + hookPath(sender, id))
  if (hasFailed(proof)) return proof
  await relay.catalog.setAddress(address)
  return null
}

/** Saves the webhook's key if the store lacks it, and gives what to tell of Yampi. */
export async function keepKey(
  relay: Stores,
  store: Store,
  { finding, missingKey }: YampiConnection,
): Promise<Finding[]> {
  if (missingKey) {
    const saved = await saveSecrets(relay, store, { yampi_webhook_secret: missingKey }, { role: 'owner' })
    return 'refusal' in saved ? [finding, found.key_not_saved(refusalText(saved.refusal))] : [finding]
  }
  return missingKey === null && store.settings.yampiSecrets.length === 0 ? [finding, found.key_not_shown()] : [finding]
}

export async function connectStore(relay: Stores, store: Store): Promise<Finding[]> {
  const address = await relay.catalog.address()
  if (!address) return [found.address_unset()]
  if (!isReachable(store, address)) return [found.address_private(address)]
  const findings = await oneAtATime(store, 'connect', async () => {
    const { senders, yampi } = await registerHooks(store, address, await storeIds(relay))
    return [...senders.flatMap(({ findings }) => findings), ...(await keepKey(relay, store, yampi))]
  })
  return findings ?? [found.under_way()]
}
