// A hook that refuses its requests loses events or STOPs, which nobody would otherwise notice.
import { type HookName, loadState, type StoreState } from '../../database/stores.ts'
import { DAY } from '../../domain/time/duration.ts'
import { closeIncident, openIncident } from './incidents.ts'
import { errorText } from './log.ts'
import type { Store } from './store.ts'

/** So many 401s in a row mean a wrong secret. */
const RUN = 5

/** Anyone can be refused, so the writing and the logging stop once the alert is out. Never throws. */
async function untilAlerted(
  store: Store,
  isAlerted: (state: StoreState) => boolean,
  edit: (state: StoreState) => void,
) {
  try {
    if (isAlerted(await loadState(store.read))) return
    await store.change(edit)
    await store.wake()
  } catch (error) {
    store.log('error', 'a refused request could not be counted', { error: errorText(error) })
  }
}

export const countRefusal = (store: Store, hook: HookName): Promise<void> =>
  untilAlerted(
    store,
    ({ refusals }) => (refusals[hook] ?? 0) >= RUN && !store.heardHooks.has(hook),
    (state) => {
      store.log('warn', 'a request with a missing or wrong secret was refused', { hook })
      endRefusals(store, state)
      state.refusals[hook] = (state.refusals[hook] ?? 0) + 1
      if (state.refusals[hook] >= RUN) openIncident(store, state, `${hook}_401s`)
    },
  )

export const noteTooLarge = (store: Store, hook: HookName): Promise<void> =>
  untilAlerted(
    store,
    ({ incidents }) => 'hook_too_large' in incidents,
    (state) => openIncident(store, state, 'hook_too_large', hook),
  )

/** Ends the runs of the hooks that have been heard since. Intake leaves this to the dispatcher, to read less itself. */
export function endRefusals(store: Store, state: StoreState): void {
  for (const hook of store.heardHooks) {
    delete state.refusals[hook]
    closeIncident(store, state, `${hook}_401s`)
  }
  store.heardHooks.clear()
  const tooLargeAt = state.incidents.hook_too_large?.since ?? store.now()
  if (Math.abs(store.now() - tooLargeAt) > DAY) closeIncident(store, state, 'hook_too_large')
}
