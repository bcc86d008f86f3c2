// With API keys, the relay keeps Yampi's webhook on and fetches the orders that it missed.

import { loadNote, saveNote } from '../../database/notes.ts'
import type { StoreState } from '../../database/stores.ts'
import { MINUTE, SECOND } from '../../domain/time/duration.ts'
import { createYampiApi, type YampiApi } from '../../services/yampi/api.ts'
import { orYampiError, YampiError } from '../../services/yampi/call.ts'
import { ownWebhook } from '../../services/yampi/checks.ts'
import { closeIncident, openIncident } from '../store/incidents.ts'
import type { Store } from '../store/store.ts'
import { catchUp } from './catch-up.ts'
import { takeTurn } from './yampi-turns.ts'

const INTERVAL = 15 * MINUTE
const AFTER_A_FAULT = 2 * MINUTE
/** Keeps a long catch-up under Yampi's 60 requests a minute. */
const BETWEEN_RUNS = 15 * SECOND
const FAILURES_TO_ALERT = 4

async function keepWebhookOn(store: Store, api: YampiApi): Promise<void> {
  const hook = ownWebhook(await api.webhooks(), store.settings)
  if (!hook?.active) {
    const detail = hook ? 'trying to switch it on' : "none has this store's key; connect again"
    await store.change((state) => openIncident(store, state, 'webhook_off', detail))
    if (!hook || !(await api.switchOn(hook))) return
  }
  await store.change((state) => closeIncident(store, state, 'webhook_off'))
}

/** How many searches for orders have now failed in a row. */
async function countFailure(store: Store, hasFailed: boolean): Promise<number> {
  const before = (await loadNote<number>(store.read, 'yampi_failures')) ?? 0
  const count = hasFailed ? Math.min(before + 1, FAILURES_TO_ALERT) : 0
  if (count !== before) await store.write((tx) => saveNote(tx, 'yampi_failures', count))
  return count
}

/** Without keys the checks end, and keys that are set later must not reach back into the time between. */
function forget(state: StoreState): void {
  state.catchUp = null
  for (const incident of ['yampi_keys', 'yampi_orders', 'webhook_off'] as const) delete state.incidents[incident]
}

/** The task. */
export async function watch(store: Store): Promise<number | null> {
  const { yampiKeys, yampiSecrets } = store.settings
  if (!yampiKeys) return store.change(forget).then(() => null)
  // Until set-up has made the webhook there is none to keep on, and no order to miss.
  if (yampiSecrets.length === 0) return store.now() + INTERVAL
  const turn = takeTurn(store)
  if (turn > store.now()) return turn

  const api = createYampiApi(yampiKeys, store.transport)
  const kept = await orYampiError(keepWebhookOn(store, api))
  const finished = await orYampiError(catchUp(store, api))
  const failures = [kept, finished].filter((result) => result instanceof YampiError)
  for (const { message } of failures) store.log('warn', 'a check at Yampi failed', { error: message })
  const refusal = failures.find(({ isRefusal }) => isRefusal)
  const inARow = await countFailure(store, finished instanceof YampiError && !finished.isRefusal)
  await store.change((state) => {
    // Judged on both steps together: keys that open only one of them would otherwise alert at every check.
    if (refusal) openIncident(store, state, 'yampi_keys', refusal.message)
    else if (failures.length === 0) closeIncident(store, state, 'yampi_keys')
    if (!(finished instanceof YampiError)) closeIncident(store, state, 'yampi_orders')
    else if (inARow >= FAILURES_TO_ALERT) openIncident(store, state, 'yampi_orders', finished.message)
  })
  if (finished === false) return store.now() + BETWEEN_RUNS
  return store.now() + (failures.length > 0 && !refusal ? AFTER_A_FAULT : INTERVAL)
}
