import type { SenderName } from '../../domain/sender.ts'
import type { Finding } from '../../domain/setup.ts'
import { connectYampi, type YampiConnection } from '../../services/yampi/connect.ts'
import { type Caller, sendersOf, setupOf } from './senders.ts'

export interface Registration {
  senders: { sender: SenderName; findings: Finding[] }[]
  yampi: YampiConnection
}

/** Points a store's hooks at the relay. One that fails does not stop the others, and it is safe to repeat. */
export async function registerHooks(caller: Caller, address: string, stores: string[]): Promise<Registration> {
  const connect = async (sender: SenderName) => ({ sender, findings: await setupOf(caller, sender).connect(address) })
  return {
    senders: await Promise.all(sendersOf(caller.settings).map(connect)),
    yampi: await connectYampi(caller.settings, caller.transport, address, stores),
  }
}
