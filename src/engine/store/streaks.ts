// A sender that delivers to nobody, or finds nobody's account, fails no call. Only several buyers in a row show it.
import type { StoreState } from '../../database/stores.ts'
import { closeIncident, openIncident } from './incidents.ts'
import type { Store } from './store.ts'

const STREAKS = {
  undelivered: { keptIn: 'undelivered', buyersToAlert: 3 },
  no_accounts: { keptIn: 'withoutAccount', buyersToAlert: 5 },
} as const
type Streak = keyof typeof STREAKS

export function extendStreak(store: Store, state: StoreState, streak: Streak, buyer: string | null): void {
  const { keptIn, buyersToAlert } = STREAKS[streak]
  state[keptIn] = [...new Set([...state[keptIn], buyer ?? ''])].slice(-buyersToAlert)
  if (state[keptIn].length === buyersToAlert) openIncident(store, state, streak)
}

export function endStreak(store: Store, state: StoreState, streak: Streak): void {
  state[STREAKS[streak].keptIn] = []
  closeIncident(store, state, streak)
}
