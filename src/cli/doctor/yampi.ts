import { ownWebhook } from '../../engine/upkeep/watchdog.ts'
import type { Transport } from '../../services/http/transport.ts'
import { createYampiApi, WEBHOOK_EVENTS, YampiError } from '../../services/yampi/api.ts'
import { type StoreSettings, storeOfHook } from '../../settings/settings.ts'
import { secretName, YAMPI_KEYS } from '../../settings/stores.ts'
import { type Finding, findingsOn } from './finding.ts'

const { ok, warn, fail } = findingsOn('Yampi hook')
const MEND = "Run yampi-relay connect with the relay's public address"

export async function checkYampi(store: StoreSettings, transport: Transport): Promise<Finding> {
  const keys = YAMPI_KEYS.map((key) => secretName(store.id, key)).join(', ')
  if (!store.yampiKeys) return warn(`not checked, and not watched. Set ${keys}`)
  try {
    const hooks = await createYampiApi(store.yampiKeys, transport).webhooks()
    const hook = ownWebhook(hooks, store)
    if (!hook) {
      const likely = hooks.find(({ url }) => storeOfHook('yampi', url) === store.id)
      if (!likely) return fail(`none points at the relay. ${MEND}`)
      const name = secretName(store.id, 'yampi_webhook_secret')
      return fail(`the key of ${likely.url} is not ${name}, so its events are refused. ${MEND} to see the key`)
    }
    if (!hook.active) return fail(`it is switched off. ${MEND}`)
    const missing = WEBHOOK_EVENTS.filter((event) => !hook.events.includes(event))
    return missing.length > 0
      ? warn(`it does not send ${missing.join(', ')}. ${MEND}`)
      : ok(`on, and points at ${hook.url}`)
  } catch (error) {
    if (!(error instanceof YampiError)) throw error
    return fail(
      error.keysRefused
        ? `${error.message}. Check ${keys}; the last two change with the user's password`
        : `${error.message}. Check the network, and try again in a minute`,
    )
  }
}
