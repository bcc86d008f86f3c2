import { withoutSecrets } from '../../domain/addresses.ts'
import type { Checks, Finding } from '../../domain/setup.ts'
import { YAMPI_KEYS } from '../../settings/secrets.ts'
import { type StoreSettings, storeOfHook } from '../../settings/settings.ts'
import { secretName } from '../../settings/stores.ts'
import type { Transport } from '../http/transport.ts'
import { createYampiApi, WEBHOOK_EVENTS, type YampiWebhook } from './api.ts'
import { orYampiError, YampiError } from './call.ts'
import { findingOf, found } from './findings.ts'

/** A relay may not know its own address, so it knows its webhook by the key, or by the path if no key is shown. */
export function ownWebhook(hooks: YampiWebhook[], { id, yampiSecrets }: StoreSettings): YampiWebhook | undefined {
  const leadsTo = ({ url }: YampiWebhook) => storeOfHook('yampi', url)
  const byKey = hooks.filter(
    (hook) => hook.secret && yampiSecrets.includes(hook.secret) && (leadsTo(hook) ?? id) === id,
  )
  const byPath = hooks.filter((hook) => !hook.secret && leadsTo(hook) === id)
  return byKey.find(({ active }) => active) ?? byKey[0] ?? (byPath.length === 1 ? byPath[0] : undefined)
}

function whyNone(hooks: YampiWebhook[], id: string): Finding {
  const likely = hooks.find(({ url }) => storeOfHook('yampi', url) === id)
  if (!likely) return found.yampi_hook_missing()
  return found.yampi_hook_other_key(withoutSecrets(likely.url), secretName(id, 'yampi_webhook_secret'))
}

function judge({ active, events, isLimited, url }: YampiWebhook): Finding[] {
  if (!active) return [found.yampi_hook_off()]
  const missing = WEBHOOK_EVENTS.filter((event) => !events.includes(event))
  const warnings = [
    ...(missing.length > 0 ? [found.yampi_hook_lacks_events(missing.join(', '))] : []),
    ...(isLimited ? [found.yampi_hook_limited()] : []),
  ]
  return warnings.length > 0 ? warnings : [found.yampi_hook_on(withoutSecrets(url))]
}

export async function checkYampi(settings: StoreSettings, transport: Transport, now: number): Promise<Checks> {
  const nameOf = (secret: string) => secretName(settings.id, secret)
  if (!settings.yampiKeys) return { findings: [found.yampi_no_keys(YAMPI_KEYS.map(nameOf).join(', '))], hookUrl: null }

  const api = createYampiApi(settings.yampiKeys, transport)
  const hooks = await orYampiError(api.webhooks())
  if (hooks instanceof YampiError) return { findings: [findingOf(hooks, 'yampi_hook', nameOf)], hookUrl: null }

  const hook = ownWebhook(hooks, settings)
  const orders = await orYampiError(api.changedOrders(now, now, 1))
  const findings = [
    ...(hook ? judge(hook) : [whyNone(hooks, settings.id)]),
    orders instanceof YampiError ? findingOf(orders, 'yampi_orders', nameOf) : found.yampi_orders_read(),
  ]
  return { findings, hookUrl: hook?.url ?? null }
}
