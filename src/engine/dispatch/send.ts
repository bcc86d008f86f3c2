import { changeState } from '../../database/stores.ts'
import { maskPhones } from '../../domain/phones/mask.ts'
import type { SendResult } from '../../domain/sender.ts'
import { observe } from '../store/latencies.ts'
import type { Store } from '../store/store.ts'
import { knownAddress } from './admit.ts'
import type { Claim } from './claim.ts'
import { clearToSend } from './clear.ts'
import { lookUp } from './look-up.ts'
import { keepResult } from './result.ts'

async function attempt(store: Store, claim: Claim): Promise<SendResult | null> {
  const [{ sender }, { message, buyer }] = [store, claim]
  const phone = message.phone ?? ''
  // A probe that ends unconfirmed costs a message, so a sender that is silent altogether is mostly spared one.
  if (claim.asksFirst && !(await sender.health())) return { outcome: 'unreachable', detail: message.detail ?? '' }

  let [address, wording] = [knownAddress(store, buyer, phone), claim.wording]
  if (!address || claim.checksLid || claim.asksFirst || message.resent_blind) {
    const found = await lookUp(store, claim)
    if ('outcome' in found) return found
    const hash = await store.hasher()
    const cleared = await store.write((tx) => clearToSend(store, tx, hash, claim, found))
    if (!cleared) return null
    address = found.address
    wording = cleared
  }
  const [{ id, kind, step, expires_at: expiresAt }, startedAt] = [message, store.now()]
  const result = await sender.send({
    id,
    phone,
    address,
    kind,
    step,
    heardAt: buyer.record.wroteAt ?? null,
    expiresAt,
    ...wording,
    image: message.note === 'picture_refused' ? null : wording.image,
  })
  observe(store.latencies.send, store.now() - startedAt)
  return result
}

/** Sends a claimed message and stores what came of it. If storing fails, the lease settles it. */
export async function send(store: Store, claim: Claim): Promise<void> {
  const result = await attempt(store, claim)
  await store.write((tx) => changeState(tx, (state) => keepResult(store, tx, state, claim, result)))
  const { id, kind, phone } = claim.message
  const about = { id, kind, to: maskPhones(phone ?? '') }
  if (result?.outcome === 'accepted') store.log('info', 'sent', about)
  else if (result)
    store.log('warn', 'send failed', { ...about, outcome: result.outcome, detail: maskPhones(result.detail) })
}
