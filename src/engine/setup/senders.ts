// The one place in set-up that knows the senders by name.
import type { HookName } from '../../database/stores.ts'
import { SENDERS, type SenderName } from '../../domain/sender.ts'
import type { SenderSetup } from '../../domain/setup.ts'
import { hidingSecrets } from '../../services/hide-secrets.ts'
import type { Transport } from '../../services/http/transport.ts'
import { createMetaSetup } from '../../services/meta/setup.ts'
import { createWhapiSetup } from '../../services/whapi/setup.ts'
import type { StoreSettings } from '../../settings/settings.ts'

/** Connecting and checking need no database, so a command can do both with the relay stopped. */
export interface Caller {
  settings: StoreSettings
  transport: Transport
  now(): number
}

const SETUPS = { whapi: createWhapiSetup, meta: createMetaSetup }

export const setupOf = ({ settings, transport }: Omit<Caller, 'now'>, sender = settings.sender): SenderSetup =>
  SETUPS[sender](settings, hidingSecrets(settings, transport))

/** The store's sender, then any other that it has secrets for: buyers still answer the former number. */
export const sendersOf = (settings: StoreSettings): SenderName[] => [
  ...new Set([settings.sender, ...SENDERS.filter((name) => hookSecrets(settings)[name].length > 0)]),
]

/** What each of a store's hooks is authenticated with. */
export const hookSecrets = ({ yampiSecrets, whapiSecret, meta }: StoreSettings): Record<HookName, string[]> => ({
  yampi: yampiSecrets,
  whapi: whapiSecret ? [whapiSecret] : [],
  meta: meta ? [meta.appSecret] : [],
})

/** It differs whenever a sender's hook must be registered again. */
export const registrationOf = ({ whapi, whapiSecret, meta }: StoreSettings, sender: SenderName): string =>
  JSON.stringify(
    { whapi: [whapi.token, whapiSecret], meta: [meta?.appId, meta?.appSecret, meta?.wabaId, meta?.verifyToken] }[
      sender
    ],
  )
