// Replies from a LID, which is not a phone, wait as unmatched until their writer is found.
import type { Session } from '../../database/database.ts'
import {
  deleteOldUnmatched,
  deleteUnmatched,
  hashedLid,
  insertUnmatched,
  isHashedLid,
  listUnmatched,
} from '../../database/unmatched.ts'
import { kindOfLid } from '../../domain/peers.ts'
import type { Found, Peer } from '../../domain/sender.ts'
import { DAY, SECOND } from '../../domain/time/duration.ts'
import { noteFailure } from '../dispatch/hold.ts'
import type { Hash, Store } from '../store/store.ts'
import type { Writer } from './accounts.ts'
import { awaitSends } from './choice.ts'
import { hearReplies } from './replies.ts'

export const LIDS_A_ROUND = 4

export async function assignUnmatched(store: Store, writer: Writer & { lid: string }): Promise<void> {
  const hash = await store.hasher()
  const buyers = await store.write((tx) => hearReplies(store, tx, hash, writer))
  await store.wake()
  await awaitSends(store, buyers)
}

export const dismissUnmatched = (store: Store, lid: string): Promise<unknown> =>
  store.write((tx) => deleteUnmatched(tx, { lid }))

/** Asks whose the LID is, also of a sender that is now only heard. Its failures say nothing of the one that sends. */
export async function findPhone({ sender, senders }: Store, lid: string): Promise<Found<Peer | null>> {
  const asked = [sender, ...Object.values(senders)].find((one) => one?.directory)
  const found = kindOfLid(lid) === 'lid' ? await asked?.directory?.findPhone(lid) : undefined
  return found && (asked === sender || found.outcome === 'found') ? found : { outcome: 'unknown' }
}

/** False means that the sender cannot be asked now. */
export async function traceLid(store: Store, lid: string): Promise<boolean> {
  const found = await findPhone(store, lid)
  if (found.outcome === 'found' && found.value?.phone)
    await assignUnmatched(store, { ...found.value, phone: found.value.phone, lid })
  if (found.outcome === 'found' || found.outcome === 'unknown') return true
  await store.change((state) => noteFailure(store, state, found, { of: 'directory', probes: false }))
  return false
}

/** The task: asks again, ever more rarely, as every request counts against the sender's quota. */
export async function traceUnmatched(store: Store): Promise<number | null> {
  const traceable = async () =>
    (await listUnmatched(store.read, {})).filter(({ lid }) => !isHashedLid(lid) && kindOfLid(lid) === 'lid')
  const lids = [...new Set((await traceable()).map(({ lid }) => lid))]
  const first = Math.floor(store.random() * lids.length)
  for (const lid of [...lids.slice(first), ...lids.slice(0, first)].slice(0, LIDS_A_ROUND))
    if (!(await traceLid(store, lid))) break
  const newest = (await traceable()).at(-1)
  return newest ? store.now() + Math.min(DAY, Math.max(5 * SECOND, store.now() - newest.at)) : null
}

/** Retention takes the LID and the text. A choice stays, under the LID's hash, and still guards every send. */
export async function sweepUnmatched(tx: Session, hash: Hash, from: number, to: number): Promise<void> {
  for (const reply of await deleteOldUnmatched(tx, { from, to })) {
    const lid = isHashedLid(reply.lid) ? reply.lid : hashedLid(hash, reply.lid)
    if (!['unsure', 'keyword'].includes(reply.reading)) await insertUnmatched(tx, { ...reply, lid, text: '' })
  }
}
