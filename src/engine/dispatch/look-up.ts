// What Whapi is asked before a send.

import { likelyAddress } from '../../services/whapi/ids.ts'
import type { Echo } from '../../services/whapi/inbound.ts'
import type { Store } from '../store/store.ts'
import { knownAddress } from './admit.ts'
import type { Claim } from './claim.ts'
import { lookedForSince } from './history.ts'

/** Undefined stands for no answer, and null for the answer "none". */
export interface Findings {
  address: string
  account: string | null | undefined
  lid: string | null | undefined
  history: Echo[] | undefined
}

/** Null when Whapi cannot be reached at all. */
export async function lookUp(store: Store, { message, buyer, checksLid }: Claim): Promise<Findings | null> {
  const { whapi } = store
  const phone = message.phone ?? ''
  const asked = knownAddress(buyer, store.now()) ? undefined : await whapi.findAccount(phone)
  // Workers cannot tell a refused connection from a dropped one, so a send now would only end in doubt.
  if (asked?.silent && !(await whapi.isReachable())) return null
  const account = asked?.chatId
  const address = account ?? buyer.chat_id ?? likelyAddress(phone)
  return {
    address,
    account,
    lid: checksLid && account !== null ? await whapi.findLid(address) : undefined,
    // The outage that hid the first try's fate may have ended since.
    history: message.resent_blind ? await whapi.history(address, lookedForSince(message)) : undefined,
  }
}
