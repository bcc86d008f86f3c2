// What the sender is asked before a send.
import { likelyAddress } from '../../domain/peers.ts'
import type { Echo, Found, Outage } from '../../domain/sender.ts'
import type { Store } from '../store/store.ts'
import { knownAddress } from './admit.ts'
import type { Claim } from './claim.ts'
import { readHistory } from './history.ts'

/** Undefined stands for no answer, and null for the answer "none". */
export interface Findings {
  address: string
  account: string | null | undefined
  lid: string | null | undefined
  history: Echo[] | undefined
}

export const isOutage = (found: Found<unknown> | undefined): found is Outage =>
  found !== undefined && found.outcome !== 'found' && found.outcome !== 'unknown'

export const answerIn = <Value>(found: Found<Value> | undefined): Value | undefined =>
  found?.outcome === 'found' ? found.value : undefined

/** What stops a look-up would stop the send too, so it is taken as the send's answer. */
export async function lookUp(store: Store, { message, buyer, checksLid }: Claim): Promise<Findings | Outage> {
  const [{ directory }, phone] = [store.sender, message.phone ?? '']
  const asked = knownAddress(store, buyer, phone) ? undefined : await directory?.findAddress(phone)
  if (isOutage(asked)) return asked
  const account = answerIn(asked)
  const address = account ?? buyer.chat_id ?? likelyAddress(phone)

  const lid = checksLid && !buyer.lid && account !== null ? await directory?.findLid(address) : undefined
  if (isOutage(lid)) return lid
  // The outage that hid the first try's fate may have ended since.
  const history = message.resent_blind ? await readHistory(store, message, address) : undefined
  return isOutage(history) ? history : { address, account, lid: answerIn(lid), history: answerIn(history) }
}
