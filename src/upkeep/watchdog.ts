// With API keys, the relay keeps Yampi's webhook on and fetches the orders that it missed.
import { hookPath, type StoreSettings } from '../config/settings.ts'
import { changeState, loadState, type StoreState } from '../storage/stores.ts'
import { closeIncident, openIncident } from '../store/incidents.ts'
import type { Store } from '../store/store.ts'
import { MINUTE, SECOND } from '../time/duration.ts'
import { createYampiApi, type YampiApi, YampiError, type YampiWebhook } from '../yampi/api.ts'
import { catchUp } from './catch-up.ts'

const INTERVAL = 15 * MINUTE
/** Keeps a long catch-up under Yampi's 60 requests a minute. */
const BETWEEN_RUNS = 15 * SECOND

/** The relay does not know its own address, so it knows its webhook by the secret, or else by the path. */
export function ownWebhook(hooks: YampiWebhook[], { id, yampiSecrets }: StoreSettings): YampiWebhook | undefined {
  const bySecret = hooks.filter(({ secret }) => secret && yampiSecrets.includes(secret))
  const byPath = hooks.filter(({ url }) => URL.parse(url)?.pathname.replace(/\/$/, '').endsWith(hookPath('yampi', id)))
  return bySecret.find(({ active }) => active) ?? bySecret[0] ?? (byPath.length === 1 ? byPath[0] : undefined)
}

const change = (store: Store, edit: (state: StoreState) => void) => store.write((tx) => changeState(tx, edit))

async function keepWebhookOn(store: Store, api: YampiApi): Promise<void> {
  const hook = ownWebhook(await api.webhooks(), store.settings)
  await change(store, (state) => {
    closeIncident(store, state, 'yampi_keys')
    if (hook?.active) closeIncident(store, state, 'webhook_off')
    else
      openIncident(
        store,
        state,
        'webhook_off',
        hook ? 'trying to switch it on' : 'none was found; run yampi-relay connect',
      )
  })
  if (hook && !hook.active && (await api.switchOn(hook))) {
    await change(store, (state) => closeIncident(store, state, 'webhook_off'))
  }
}

/** A step's result, or undefined if Yampi failed it. */
async function tolerating<Result>(store: Store, step: Promise<Result>): Promise<Result | undefined> {
  try {
    return await step
  } catch (error) {
    if (!(error instanceof YampiError)) throw error
    store.log('warn', 'a check at Yampi failed', { error: error.message })
    if (error.keysRefused) await change(store, (state) => openIncident(store, state, 'yampi_keys'))
    return undefined
  }
}

/** Without keys the checks end, and keys that are set later must not reach back into the time between. */
function forget(state: StoreState): void {
  state.catchUp = null
  delete state.incidents.yampi_keys
  delete state.incidents.webhook_off
}

/** The chore. */
export async function watch(store: Store): Promise<number | null> {
  const { yampiKeys } = store.settings
  if (!yampiKeys) return change(store, forget).then(() => null)

  const api = createYampiApi(yampiKeys, store.transport)
  await tolerating(store, keepWebhookOn(store, api))
  const finished = await tolerating(store, catchUp(store, api))
  if (finished === false) return store.now() + BETWEEN_RUNS
  const passingFault = finished === undefined && !(await loadState(store.read)).incidents.yampi_keys
  return store.now() + (passingFault ? 2 * MINUTE : INTERVAL)
}
