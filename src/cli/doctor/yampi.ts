import type { StoreSettings } from '../../config/settings.ts'
import { secretName } from '../../config/stores.ts'
import type { Transport } from '../../net/transport.ts'
import { ownWebhook } from '../../upkeep/watchdog.ts'
import { createYampiApi, WEBHOOK_EVENTS, YampiError } from '../../yampi/api.ts'
import { type Finding, findingsOn } from './finding.ts'

const { ok, warn, fail } = findingsOn('Yampi hook')
const MEND = "Run yampi-relay connect with the relay's public address"

export async function checkYampi(store: StoreSettings, transport: Transport): Promise<Finding> {
  const keys = ['yampi_alias', 'yampi_user_token', 'yampi_user_secret_key']
    .map((key) => secretName(store.id, key))
    .join(', ')
  if (!store.yampiKeys) return warn(`not checked, and not watched. Set ${keys}`)
  try {
    const hook = ownWebhook(await createYampiApi(store.yampiKeys, transport).webhooks(), store)
    if (!hook) return fail(`none points at the relay. ${MEND}`)
    if (!hook.active) return fail(`it is switched off. ${MEND}`)
    if (hook.secret && !store.yampiSecrets.includes(hook.secret)) {
      return fail(
        `its key is not ${secretName(store.id, 'yampi_webhook_secret')}, so every event is refused. ${MEND} to see the key`,
      )
    }
    const missing = WEBHOOK_EVENTS.filter((event) => !hook.events.includes(event))
    return missing.length > 0
      ? warn(`it does not send ${missing.join(', ')}. ${MEND}`)
      : ok(`on, and points at ${hook.url}`)
  } catch (error) {
    if (!(error instanceof YampiError)) throw error
    return fail(
      error.keysRefused ? `${error.message}; they change with the user's password. Check ${keys}` : error.message,
    )
  }
}
