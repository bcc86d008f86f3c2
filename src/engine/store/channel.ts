import type { StoreState } from '../../database/stores.ts'
import { closeIncident, openIncident } from './incidents.ts'
import type { Store } from './store.ts'

/** With SYNC_ERROR the channel sends, but has no history. */
export const CAN_SEND = ['AUTH', 'SYNC_ERROR']
export const PASSING = ['INIT', 'LAUNCH']

/** Takes in the channel's state as Whapi's hook reports it. */
export function noteChannel(store: Store, state: StoreState, channel: string): void {
  state.channel = channel
  if (CAN_SEND.includes(channel)) {
    closeIncident(store, state, 'channel_down')
    if (state.hold?.cause === 'channel_down') state.hold.until = store.now()
  } else if (!PASSING.includes(channel)) {
    openIncident(store, state, 'channel_down', `Whapi reports ${channel}`)
  }
}
