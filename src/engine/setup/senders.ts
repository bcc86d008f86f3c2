// The one place in set-up that knows the senders by name.
import type { SenderName } from '../../domain/sender.ts'
import type { SenderSetup } from '../../domain/setup.ts'
import type { Transport } from '../../services/http/transport.ts'
import { createWhapiSetup } from '../../services/whapi/setup.ts'
import type { StoreSettings } from '../../settings/settings.ts'

export type HookName = 'yampi' | SenderName

/** Connecting and checking need no database, so a command can do both with the relay stopped. */
export interface Caller {
  settings: StoreSettings
  transport: Transport
  now(): number
}

export const setupOf = ({ settings, transport }: Caller): SenderSetup => createWhapiSetup(settings, transport)

/** What each of a store's hooks is authenticated with. */
export const hookSecrets = ({ yampiSecrets, whapiSecret, meta }: StoreSettings): Record<HookName, string[]> => ({
  yampi: yampiSecrets,
  whapi: whapiSecret ? [whapiSecret] : [],
  meta: meta ? [meta.appSecret] : [],
})

/** It differs whenever the sender's hook must be registered again. */
export const registrationOf = ({ sender, whapi, whapiSecret, meta }: StoreSettings): string =>
  JSON.stringify(sender === 'meta' ? meta : [whapi.token, whapiSecret])
