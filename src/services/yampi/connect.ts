import { withoutSecrets } from '../../domain/addresses.ts'
import type { Finding } from '../../domain/setup.ts'
import { hookPath, type StoreSettings, storeOfHook } from '../../settings/settings.ts'
import { secretName } from '../../settings/stores.ts'
import type { Transport } from '../http/transport.ts'
import { createYampiApi, OPTIONAL_EVENT, WEBHOOK_EVENTS, type YampiApi, type YampiWebhook } from './api.ts'
import { orYampiError, YampiError } from './call.ts'
import { findingOf, found } from './findings.ts'

export interface YampiConnection {
  finding: Finding
  /** The webhook's key, when the store lacks it. Null when only Yampi's panel shows it. */
  missingKey?: string | null
}

const hasKeyOf = (store: StoreSettings, { secret }: YampiWebhook) => store.yampiSecrets.includes(secret ?? '')

/** The store's webhook at this address, or else at a former one. Another store's or another tool's is never taken. */
function findWebhook(hooks: YampiWebhook[], store: StoreSettings, url: string, stores: string[]) {
  const here = hooks.filter((hook) => hook.url === url)
  const hasMoved = (hook: YampiWebhook) => {
    const id = storeOfHook('yampi', hook.url)
    return id !== null && (id === store.id || !stores.includes(id)) && hasKeyOf(store, hook)
  }
  const candidates = here.length > 0 ? here : hooks.filter(hasMoved)
  const own = candidates.filter((hook) => hasKeyOf(store, hook))
  return own.find(({ active }) => active) ?? own[0] ?? candidates[0]
}

/** Saves with the optional event, or without it if Yampi calls that invalid. */
async function withOptionalEvent<Result>(events: string[], save: (events: string[]) => Promise<Result>) {
  const result = await orYampiError(save([...new Set([...events, OPTIONAL_EVENT])]))
  if (!(result instanceof YampiError)) return result
  if (result.code !== 'invalid') throw result
  return save(events)
}

/** Tells whether the webhook is on afterwards. */
async function update(api: YampiApi, hook: YampiWebhook, url: string): Promise<boolean> {
  const events = [...new Set([...hook.events, ...WEBHOOK_EVENTS])]
  const isRight = hook.active && hook.url === url && events.length === hook.events.length
  if (!isRight) return withOptionalEvent(events, (events) => api.switchOn({ ...hook, url, events }))
  if (events.includes(OPTIONAL_EVENT)) return true
  // It works as it is, so no failure to add one more event matters.
  return (await orYampiError(api.switchOn({ ...hook, events: [...events, OPTIONAL_EVENT] }))) !== false
}

async function register(api: YampiApi, store: StoreSettings, url: string, stores: string[]): Promise<YampiConnection> {
  const known = findWebhook(await api.webhooks(), store, url, stores)
  if (!known) {
    const hook = await withOptionalEvent(WEBHOOK_EVENTS, (events) =>
      api.createWebhook('yampi-whatsapp-relay', url, events),
    )
    return { finding: found.yampi_hook_created(url), ...(!hasKeyOf(store, hook) && { missingKey: hook.secret }) }
  }
  const key = hasKeyOf(store, known) ? {} : { missingKey: known.secret }
  if (!(await update(api, known, url))) return { finding: found.yampi_hook_stays_off(), ...key }
  const finding = known.url === url ? found.yampi_hook_on(url) : found.yampi_hook_moved(url, withoutSecrets(known.url))
  return { finding, ...key }
}

/** It reads the list first, so trying again after a lost answer makes no second webhook. */
export async function connectYampi(
  store: StoreSettings,
  transport: Transport,
  relayUrl: string,
  stores: string[],
): Promise<YampiConnection> {
  const url = relayUrl + hookPath('yampi', store.id)
  if (!store.yampiKeys) return { finding: found.yampi_hook_by_hand(url, WEBHOOK_EVENTS.join(', ')), missingKey: null }
  const result = await orYampiError(register(createYampiApi(store.yampiKeys, transport), store, url, stores))
  if (!(result instanceof YampiError)) return result
  if (result.code === 'invalid') return { finding: found.yampi_hook_refused() }
  return { finding: findingOf(result, 'yampi_hook', (secret) => secretName(store.id, secret)) }
}
