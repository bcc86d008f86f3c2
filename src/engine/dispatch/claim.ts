// Picks the messages that leave now. A claim is a lease, so a dead sender's message becomes unconfirmed.

import type { Buyer } from '../../database/buyers.ts'
import { buyerOrNew } from '../../database/buyers.ts'
import { type Session, StorageError } from '../../database/database.ts'
import { findMessage, firstInLine, updateMessage } from '../../database/messages.ts'
import { dueInClass } from '../../database/queue.ts'
import type { StoreState } from '../../database/stores.ts'
import type { Message } from '../../database/tables.ts'
import { unmatchedStops } from '../../database/unmatched.ts'
import { PRIORITIES } from '../../domain/messages/kinds.ts'
import type { LidKind } from '../../domain/peers.ts'
import { MINUTE, SECOND } from '../../domain/time/duration.ts'
import { closeUnsent } from '../outbox/close.ts'
import type { Wording } from '../outbox/wording.ts'
import { errorText } from '../store/log.ts'
import type { Hash, Store } from '../store/store.ts'
import { admit } from './admit.ts'
import { readyAt, type Turn, takeTurn } from './pace.ts'

/** Covers a send's time-out and the 10 s before its look-up, and still settles a crash within 30 s. */
export const LEASE = 25 * SECOND
/** An unconfirmed message keeps the buyer's next ones waiting for no longer than this either. */
export const BLIND_RESEND_AFTER = 5 * MINUTE
const PAGE = 100
const MOST_TURNED_AWAY = 200
/** More than are ever under way at once. */
const RECENT = 80

export interface Claim {
  message: Message
  buyer: Buyer
  wording: Wording
  /** A STOP is waiting under a LID, which may be this buyer's. */
  checksLid: boolean
  /** It finds out whether a held queue can go on. */
  probes: boolean
  /** It asks for the channel's state before it risks the message. */
  asksFirst: boolean
  turn: Turn
}

export interface Claimed {
  claims: Claim[]
  /** Set when due messages are left: the time at which to try them, or Infinity while the queue is paused. */
  stalledUntil: number | null
}

async function* dueMessages(tx: Session, now: number, limit: number) {
  for (const priority of PRIORITIES) {
    let after = { afterAt: -1, afterId: 0 }
    for (let size = limit; ; size = PAGE) {
      const page = await dueInClass(tx, { priority, now, ...after, limit: size })
      yield* page
      const last = page.at(-1)
      if (!last || page.length < size) break
      after = { afterAt: last.next_at ?? 0, afterId: last.id }
    }
  }
}

async function admitted(store: Store, tx: Session, hash: Hash, id: number) {
  try {
    const message = await findMessage(tx, { id })
    if (!message?.buyer || !message.phone) throw new Error('it has no buyer')
    const buyer = await buyerOrNew(tx, message.buyer, store.now())
    const wording = await admit(store, tx, hash, message, buyer)
    if (wording) return { message, buyer, wording }
    if (message.reason) store.log('info', 'not sent', { id, kind: message.kind, reason: message.reason })
  } catch (error) {
    if (error instanceof StorageError) throw error
    await giveUp(store, tx, id, error)
  }
  return null
}

/** The claimed message as it is stored now, unless someone else has taken it further. */
export async function stillClaimed(tx: Session, { id, attempts }: Message): Promise<Message | undefined> {
  const message = await findMessage(tx, { id })
  const unsettled = message?.status === 'sending' || message?.status === 'unconfirmed'
  return unsettled && message.attempts === attempts && message.next_at !== null ? message : undefined
}

/** A message that throws is closed, so that it can neither stop the queue nor spin it. */
export async function giveUp(store: Store, tx: Session, id: number, error: unknown): Promise<void> {
  store.log('error', 'a message could not be processed', { id, error: errorText(error) })
  const message = await findMessage(tx, { id })
  if (message?.next_at == null) return
  await closeUnsent(store, tx, message, { reason: 'rejected', note: 'relay_fault', detail: errorText(error) })
}

const heldUntil = (store: Store, state: StoreState) =>
  state.paused ? Infinity : Math.max(state.hold?.until ?? 0, readyAt(store, state))

export async function claimDue(
  store: Store,
  tx: Session,
  hash: Hash,
  state: StoreState,
  room: number,
): Promise<Claimed> {
  const now = store.now()
  const lostAfter = now - BLIND_RESEND_AFTER
  const claims: Claim[] = []
  const firsts = new Map<string, number | undefined>()
  let [turnedAway, passedOver] = [0, 0]
  let stops: LidKind[] | undefined

  for await (const { id, buyer: key, priority } of dueMessages(tx, now, Math.min(room + 1, PAGE))) {
    const until = heldUntil(store, state)
    if (until > store.now()) return { claims, stalledUntil: until }
    if (claims.length >= room || turnedAway >= MOST_TURNED_AWAY) return { claims, stalledUntil: now }

    // A message that has failed may have failed for itself, so the others go first.
    if (state.hold?.tried?.includes(id)) continue

    // One send to a buyer at a time, and a class's messages in their order.
    const line = `${key} ${priority}`
    if (key && !firsts.has(line))
      firsts.set(line, (await firstInLine(tx, { buyer: key, priority, lostAfter, now }))[0]?.id)
    if (key && firsts.get(line) !== id) {
      passedOver++
      continue
    }

    const leaving = await admitted(store, tx, hash, id)
    if (!leaving) {
      turnedAway++
      firsts.delete(line)
      continue
    }
    const { message, buyer, wording } = leaving
    await updateMessage(tx, message, {
      status: 'sending',
      next_at: now + LEASE,
      attempts: message.attempts + 1,
      attempted_at: now,
      text: wording.text,
      image: wording.image,
      sender: store.sender.name,
      lost_at: null,
      witness: null,
    })
    if (store.sender.history) state.recent = [...state.recent, id].slice(-RECENT)
    const turn = takeTurn(store, state)
    if (state.hold) state.hold.until = now + LEASE
    stops ??= await unmatchedStops(tx)
    const asksFirst = ['unknown', 'unreachable'].includes(state.hold?.cause ?? '') && (state.hold?.probes ?? 0) % 4 > 0
    claims.push({
      message,
      buyer,
      wording,
      turn,
      asksFirst,
      probes: state.hold !== null,
      checksLid: stops.some((kind) => !buyer[kind]),
    })
  }
  if (state.hold?.tried && claims.length === 0) {
    state.hold.tried = undefined
    return { claims, stalledUntil: now }
  }
  // One that was passed over may have stood behind one that has now gone.
  return { claims, stalledUntil: turnedAway > 0 && passedOver > 0 ? now : null }
}
