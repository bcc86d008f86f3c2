import type { Finding } from '../../domain/setup.ts'
import { connectYampi, type YampiConnection } from '../../services/yampi/connect.ts'
import { type Caller, setupOf } from './senders.ts'

export interface Registration {
  sender: Finding[]
  yampi: YampiConnection
}

/** Points both hooks at the relay. One that fails does not stop the other, and it is safe to repeat. */
export async function registerHooks(caller: Caller, address: string, stores: string[]): Promise<Registration> {
  return {
    sender: await setupOf(caller).connect(address),
    yampi: await connectYampi(caller.settings, caller.transport, address, (id) => stores.includes(id)),
  }
}
