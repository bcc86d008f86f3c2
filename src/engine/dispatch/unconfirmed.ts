// No sender has an idempotency key, so a send with no clear answer is looked for before it is repeated.
import { buyerOrNew } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import { updateMessage } from '../../database/messages.ts'
import { backlog, dueUnsettled, unsettled } from '../../database/queue.ts'
import { changeState, loadState, type StoreState } from '../../database/stores.ts'
import type { Message } from '../../database/tables.ts'
import { isMarketing } from '../../domain/messages/kinds.ts'
import { type ChannelState, type Echo, type Found, SEND_TIMEOUT } from '../../domain/sender.ts'
import { HOUR, MINUTE, SECOND } from '../../domain/time/duration.ts'
import { judge } from '../outbox/judge.ts'
import { markSent } from '../outbox/sent.ts'
import { noteChannel } from '../store/channel.ts'
import type { Store } from '../store/store.ts'
import { BLIND_RESEND_AFTER, LEASE, stillClaimed } from './claim.ts'
import { copyIn, readHistory } from './history.ts'
import { alertOf, isLong, noteFailure, release } from './hold.ts'
import { answerIn, isOutage } from './look-up.ts'
import { askWitnesses, HISTORY_LAG, isProof, LONGEST_LAG, noteLag, type Witness } from './proof.ts'
import type { Stopwatch } from './stopwatch.ts'

/** Covers a look-up, two witnesses and the channel's state. */
const LOOKUP_LEASE = 20 * SECOND

/** The messages to look for now, which include those whose sender died. While the queue is held, one at a time. */
export async function claimUnconfirmed(store: Store, tx: Session, state: StoreState, room: number, watch: Stopwatch) {
  const [now, claimed]: [number, Message[]] = [store.now(), []]
  const isHeld = state.hold !== null && state.hold.until > now
  for (const message of room > 0 && !isHeld ? await dueUnsettled(tx, { now, limit: state.hold ? 1 : room }) : []) {
    if (watch.isSending(message.id)) {
      await updateMessage(tx, message, { next_at: now + LEASE })
      continue
    }
    watch.notice(message)
    const lost_at = message.lost_at ?? Math.min(now, (message.attempted_at ?? now) + SEND_TIMEOUT + 2 * SECOND)
    await updateMessage(tx, message, { status: 'unconfirmed', lost_at, next_at: now + LOOKUP_LEASE })
    claimed.push(message)
  }
  return claimed
}

interface Evidence {
  history: Found<Echo[]> | undefined
  witnesses?: Witness[]
  channel?: ChannelState
  /** How long ago the try ended, by the more cautious of our two clocks. */
  waited: number
}

async function gather(store: Store, message: Message, watch: Stopwatch): Promise<Evidence> {
  const waited = Math.min(store.now() - (message.lost_at ?? 0), watch.since(message))
  const first = await readHistory(store, message)
  const found = answerIn(first)
  if (isOutage(first) || (found && (await copyIn(store, store.read, found, message)))) return { history: first, waited }
  const channel = await store.senders[message.sender]?.health()
  const witnesses = found && (await askWitnesses(store, message, await loadState(store.read)))
  // Only an absence that is seen after the witness counts.
  const history = witnesses?.some(({ isShown }) => isShown) ? await readHistory(store, message) : first
  return { history, witnesses, channel, waited }
}

/** With no proof either way, it is sent once more after a while, if it is no marketing and the channel works. */
async function goOnWithoutProof(store: Store, tx: Session, state: StoreState, message: Message, evidence: Evidence) {
  const [now, { waited, witnesses, channel }] = [store.now(), evidence]
  // A history that answers, and is only behind, will tell in the end.
  const isHopeless = waited >= (witnesses && !state.lacksHistory ? LONGEST_LAG : BLIND_RESEND_AFTER)
  const works = (!state.hold || channel !== undefined) && channel?.state !== 'down' && channel?.state !== 'starting'
  if (!message.resent_blind && isHopeless && works) {
    const buyer = await buyerOrNew(tx, message.buyer ?? '', now)
    const isWorthIt = !isMarketing(message) && now < message.expires_at && !(await judge(store, tx, message, buyer))
    return updateMessage(tx, message, { resent_blind: 1, next_at: now, status: isWorthIt ? 'queued' : 'unconfirmed' })
  }
  if (now >= message.expires_at && waited >= HOUR) return updateMessage(tx, message, { next_at: null, closed_at: now })
  const wait = Math.min(Math.max(5 * SECOND, Math.round(waited / 2)), 5 * MINUTE)
  const untilBlind = message.resent_blind || waited >= BLIND_RESEND_AFTER ? wait : BLIND_RESEND_AFTER - waited
  // The kept witness comes first, unless it has failed since and so can show nothing.
  const witness = witnesses?.find(({ isLater }) => isLater)?.id ?? message.witness
  await updateMessage(tx, message, { witness, next_at: now + Math.ceil(Math.min(wait, untilBlind)) })
}

function learnFrom(store: Store, state: StoreState, { history, channel, witnesses }: Evidence, probes: boolean): void {
  if (channel) noteChannel(store, state, channel)
  if (witnesses && !state.lacksHistory) noteLag(state, witnesses, store.now())
  if (isOutage(history)) noteFailure(store, state, history, { of: 'history', probes })
  else if (history?.outcome !== 'found' && !channel && state.failures) {
    const failure = { outcome: 'unknown', detail: '' } as const
    for (const of of ['history', 'health'])
      noteFailure(store, state, failure, { of, probes: probes && of === 'history' })
  } else if (probes && state.hold) state.hold.until = store.now()
  const isBlind = history?.outcome === 'unknown' || (history !== undefined && state.lacksHistory)
  if (isBlind && isLong(state, store.now())) alertOf(store, state, { outcome: 'unknown', detail: '' })
}

async function conclude(store: Store, tx: Session, state: StoreState, message: Message, evidence: Evidence) {
  const { witnesses, waited } = evidence
  const history = answerIn(evidence.history)
  const copy = history && (await copyIn(store, tx, history, message))
  if (copy) {
    await markSent(store, tx, message, copy.id, copy.status)
    // Only the answers were lost. With nothing left to probe with, the hold would stay until the next order.
    const isAllOut = async () =>
      (await unsettled(tx, { limit: 1 })).length + (await backlog(tx, { now: store.now(), limit: 1 })).length === 0
    if (state.incidents.sender_failing && (await isAllOut())) release(store, state, store.now())
    return
  }
  const isLost =
    history && witnesses && !state.lacksHistory && waited >= HISTORY_LAG && isProof(witnesses, state, waited)
  if (!isLost) return goOnWithoutProof(store, tx, state, message, evidence)
  await updateMessage(tx, message, { status: 'queued', next_at: message.due_at, resent_blind: 0 })
}

export async function settle(store: Store, claimed: Message, watch: Stopwatch, probes: boolean): Promise<void> {
  const evidence = await gather(store, claimed, watch)
  const status = await store.write((tx) =>
    changeState(tx, async (state) => {
      if (claimed.sender === store.sender.name) learnFrom(store, state, evidence, probes)
      const message = await stillClaimed(tx, claimed)
      if (message) await conclude(store, tx, state, message, evidence)
      return message?.status
    }),
  )
  if (status) store.log('info', 'looked for an unconfirmed message', { id: claimed.id, kind: claimed.kind, status })
}
