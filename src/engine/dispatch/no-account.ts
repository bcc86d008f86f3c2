// A sender that finds no account for anyone fails no call, so only the run of such answers shows it.
import type { StoreState } from '../../database/stores.ts'
import type { Message } from '../../database/tables.ts'
import { closeIncident, openIncident } from '../store/incidents.ts'
import type { Store } from '../store/store.ts'

const BUYERS_TO_ALERT = 5

export function noteNoAccount(store: Store, state: StoreState, { buyer, campaign }: Message): void {
  // A list may well be that bad, and its campaign has a brake of its own.
  if (campaign) return
  state.withoutAccount = [...new Set([...state.withoutAccount, buyer ?? ''])].slice(-BUYERS_TO_ALERT)
  if (state.withoutAccount.length === BUYERS_TO_ALERT) openIncident(store, state, 'no_accounts')
}

export function noteNewAccount(store: Store, state: StoreState): void {
  state.withoutAccount = []
  closeIncident(store, state, 'no_accounts')
}
