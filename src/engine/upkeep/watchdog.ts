// With API keys, the relay keeps Yampi's webhook on and fetches the orders that it missed.

import type { StoreState } from '../../database/stores.ts'
import { MINUTE, SECOND } from '../../domain/time/duration.ts'
import { createYampiApi, type YampiApi, YampiError, type YampiWebhook } from '../../services/yampi/api.ts'
import { type StoreSettings, storeOfHook } from '../../settings/settings.ts'
import { closeIncident, openIncident } from '../store/incidents.ts'
import type { Store } from '../store/store.ts'
import { catchUp } from './catch-up.ts'

const INTERVAL = 15 * MINUTE
const AFTER_A_FAULT = 2 * MINUTE
/** Keeps a long catch-up under Yampi's 60 requests a minute. */
const BETWEEN_RUNS = 15 * SECOND

/** The relay does not know its own address, so it knows its webhook by the key, or by the path if no key is shown. */
export function ownWebhook(hooks: YampiWebhook[], { id, yampiSecrets }: StoreSettings): YampiWebhook | undefined {
  const leadsTo = ({ url }: YampiWebhook) => storeOfHook('yampi', url)
  const byKey = hooks.filter(
    (hook) => hook.secret && yampiSecrets.includes(hook.secret) && (leadsTo(hook) ?? id) === id,
  )
  const byPath = hooks.filter((hook) => !hook.secret && leadsTo(hook) === id)
  return byKey.find(({ active }) => active) ?? byKey[0] ?? (byPath.length === 1 ? byPath[0] : undefined)
}

async function keepWebhookOn(store: Store, api: YampiApi): Promise<void> {
  const hook = ownWebhook(await api.webhooks(), store.settings)
  if (!hook?.active) {
    const detail = hook ? 'trying to switch it on' : "none has this store's key; run yampi-relay connect"
    await store.change((state) => openIncident(store, state, 'webhook_off', detail))
    if (!hook || !(await api.switchOn(hook))) return
  }
  await store.change((state) => closeIncident(store, state, 'webhook_off'))
}

/** A step's result, or the error with which Yampi failed it. */
function tolerating<Result>(store: Store, step: Promise<Result>): Promise<Result | YampiError> {
  return step.catch((error: unknown) => {
    if (!(error instanceof YampiError)) throw error
    store.log('warn', 'a check at Yampi failed', { error: error.message })
    return error
  })
}

/** Without keys the checks end, and keys that are set later must not reach back into the time between. */
function forget(state: StoreState): void {
  state.catchUp = null
  delete state.incidents.yampi_keys
  delete state.incidents.webhook_off
}

/** The task. */
export async function watch(store: Store): Promise<number | null> {
  const { yampiKeys } = store.settings
  if (!yampiKeys) return store.change(forget).then(() => null)

  const api = createYampiApi(yampiKeys, store.transport)
  const kept = await tolerating(store, keepWebhookOn(store, api))
  const finished = await tolerating(store, catchUp(store, api))
  const failures = [kept, finished].filter((result) => result instanceof YampiError)
  const refusal = failures.find(({ keysRefused }) => keysRefused)
  // Judged on both steps together: keys that open only one of them would otherwise alert at every check.
  await store.change((state) => {
    if (refusal) openIncident(store, state, 'yampi_keys', refusal.message)
    else if (failures.length === 0) closeIncident(store, state, 'yampi_keys')
  })
  if (finished === false) return store.now() + BETWEEN_RUNS
  return store.now() + (failures.length > 0 && !refusal ? AFTER_A_FAULT : INTERVAL)
}
