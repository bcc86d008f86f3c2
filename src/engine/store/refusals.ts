// A run of 401s on a hook means a wrong secret, which nobody would otherwise notice.
import type { Session } from '../../database/database.ts'
import { changeState, loadState } from '../../database/stores.ts'
import { closeIncident, openIncident } from './incidents.ts'
import { errorText } from './log.ts'
import type { Store } from './store.ts'

export type Hook = 'yampi' | 'whapi'

const RUN = 5

/** Never throws: the request is a 401 whether or not it can be counted. */
export async function countRefusal(store: Store, hook: Hook): Promise<void> {
  try {
    // Anyone can be refused, so the writing and the logging stop once the alert is out.
    if ((await loadState(store.read)).refusals[hook] >= RUN) return
    store.log('warn', 'a request with a missing or wrong secret was refused', { hook })
    await store.change((state) => {
      if (++state.refusals[hook] >= RUN) openIncident(store, state, `${hook}_401s`)
    })
    await store.wake()
  } catch (error) {
    store.log('error', 'a refused request could not be counted', { error: errorText(error) })
  }
}

/** Tells whether that ended an incident. */
export const endRefusals = (store: Store, tx: Session, hook: Hook): Promise<boolean> =>
  changeState(tx, (state) => {
    const wasOpen = `${hook}_401s` in state.incidents
    state.refusals[hook] = 0
    closeIncident(store, state, `${hook}_401s`)
    return wasOpen
  })
