import { loadState } from '../../database/stores.ts'
import type { Pairing } from '../../domain/setup.ts'
import type { Store } from '../store/store.ts'
import { afterRestart } from '../upkeep/tasks.ts'
import { found } from './findings.ts'
import { hookSecrets, setupOf } from './senders.ts'

/** Asks for a QR code, for a code to type on a phone, or only whether the number is paired. */
export async function pair(store: Store, ask: 'qr' | 'state' | { phone: string }): Promise<Pairing> {
  const { pairing } = setupOf(store)
  const hasSender = hookSecrets(store.settings)[store.settings.sender].length > 0
  if (!pairing) return { state: 'failed', finding: hasSender ? found.needs_no_pairing() : found.sender_unset() }

  const result = await (typeof ask === 'string' ? pairing[ask]() : pairing.code(ask.phone))
  // The sender's hook tells of it too, but it may not be registered.
  if (result.state === 'paired' && (await loadState(store.read)).hold) await afterRestart(store).then(store.wake)
  return result
}
