// Asks a hook whether it leads to this store, with this secret. The question holds no secret, and stores nothing.

import { createHash } from 'node:crypto'
import type { HookName } from '../../database/stores.ts'
import { isPrivate, withoutSecrets } from '../../domain/addresses.ts'
import { fields } from '../../domain/loose.ts'
import { sameSecret } from '../../domain/secrets.ts'
import type { Finding } from '../../domain/setup.ts'
import { SECOND } from '../../domain/time/duration.ts'
import { callJson } from '../../services/http/json-call.ts'
import type { StoreSettings } from '../../settings/settings.ts'
import { found } from './findings.ts'
import { type Caller, hookSecrets, sendersOf, setupOf } from './senders.ts'

export const CHECK_HEADER = 'x-relay-check'

const fingerprintOf = (settings: StoreSettings, hook: HookName): string =>
  createHash('sha256')
    .update(JSON.stringify(['relay check', hook, hookSecrets(settings)[hook].toSorted()]))
    .digest('hex')

export const answerOf = (settings: StoreSettings, hook: HookName, fingerprint: string) => ({
  store: settings.id,
  hook,
  same_secret: sameSecret(fingerprint, fingerprintOf(settings, hook)),
})

export async function askHook({ settings, transport }: Caller, hook: HookName, url: string): Promise<Finding> {
  const headers = { [CHECK_HEADER]: fingerprintOf(settings, hook) }
  const answer = await callJson(transport, { method: 'POST', url, headers, timeout: 8 * SECOND }, {})
  const [said, shown] = [fields(answer.json), withoutSecrets(url)]
  if (typeof answer.status !== 'number') return found.relay_silent(shown, answer.text)
  if (answer.text.startsWith('error code: 1042')) return found.relay_cannot_call_itself()
  if (!answer.ok || said.store !== settings.id || said.hook !== hook) return found.relay_not_there(shown, answer.status)
  return said.same_secret === true ? found.relay_answers(shown) : found.relay_other_secret(shown)
}

/** Whether the store's services could call this address. Simulators beside the relay can call a private one. */
export function isReachable(caller: Caller, address: string): boolean {
  const { settings } = caller
  const services = [...sendersOf(settings).map((sender) => setupOf(caller, sender)), settings.yampiKeys]
  return !isPrivate(address) || services.every((service) => !service || isPrivate(service.baseUrl))
}
