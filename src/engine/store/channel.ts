import type { StoreState } from '../../database/stores.ts'
import type { ChannelState } from '../../domain/sender.ts'
import { closeIncident, openIncident } from './incidents.ts'
import type { Store } from './store.ts'

/** Takes in the channel's state as the sender reports it. */
export function noteChannel(store: Store, state: StoreState, channel: ChannelState): void {
  state.channel = channel.word
  state.lacksHistory = channel.state !== 'up'
  if (channel.state === 'down') openIncident(store, state, 'channel_down', channel.word)
  else if (channel.state !== 'starting') {
    closeIncident(store, state, 'channel_down')
    if (state.hold?.cause === 'channel_down') state.hold.until = store.now()
  }
}

/** The task: a state that changed while the relay was off was told to nobody. */
export async function readHealth(store: Store): Promise<null> {
  const channel = await store.sender.health()
  if (channel) await store.change((state) => noteChannel(store, state, channel))
  return null
}

export function channelOf({ incidents, hold, channel }: StoreState): 'up' | 'down' | 'unknown' {
  if (incidents.channel_down ?? incidents.quota_spent ?? (hold && incidents.sender_failing)) return 'down'
  return channel ? 'up' : 'unknown'
}
