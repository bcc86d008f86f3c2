// Replies from a LID, which is not a phone, wait as strays until their sender is found.
import { deleteUnmatched, listUnmatched } from '../../database/unmatched.ts'
import { DAY, SECOND } from '../../domain/time/duration.ts'
import type { Store } from '../store/store.ts'
import { awaitSends } from './choice.ts'
import { asBuyer, hearReplies, type Sender } from './replies.ts'

const LIDS_A_ROUND = 4

export async function assignUnmatched(store: Store, found: Sender & { lid: string }): Promise<void> {
  const hash = await store.hasher()
  const sender = await asBuyer(store.read, hash, found)
  await store.write((tx) => hearReplies(store, tx, hash, sender))
  await store.wake()
  await awaitSends(store, hash(sender.phone))
}

export const dismissUnmatched = (store: Store, lid: string): Promise<unknown> =>
  store.write((tx) => deleteUnmatched(tx, { lid }))

/** Asks Whapi whose the LID is. */
export async function traceLid(store: Store, lid: string): Promise<void> {
  const peer = await store.whapi.findPhone(lid)
  if (peer?.phone) await assignUnmatched(store, { ...peer, phone: peer.phone, lid })
}

/** The task: asks again, ever more rarely, as every request counts against Whapi's quota. */
export async function traceUnmatched(store: Store): Promise<number | null> {
  const lids = [...new Set((await listUnmatched(store.read, {})).map(({ lid }) => lid))]
  const first = Math.floor(store.random() * lids.length)
  for (const lid of [...lids.slice(first), ...lids.slice(0, first)].slice(0, LIDS_A_ROUND)) await traceLid(store, lid)
  const newest = (await listUnmatched(store.read, {})).at(-1)
  return newest ? store.now() + Math.min(DAY, Math.max(5 * SECOND, store.now() - newest.at)) : null
}
