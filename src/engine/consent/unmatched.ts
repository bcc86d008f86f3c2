// Replies from a LID, which is not a phone, wait as strays until their sender is found.
import { deleteStrays, listStrays } from '../../database/unmatched.ts'
import { DAY, SECOND } from '../../domain/time/duration.ts'
import type { Store } from '../store/store.ts'
import { awaitSends } from './choice.ts'
import { asBuyer, hearReplies, type Sender } from './replies.ts'

const LIDS_A_ROUND = 4

export async function assignStrays(store: Store, found: Sender & { lid: string }): Promise<void> {
  const hash = await store.hasher()
  const sender = await asBuyer(store.read, hash, found)
  await store.write((tx) => hearReplies(store, tx, hash, sender))
  await store.wake()
  await awaitSends(store, hash(sender.phone))
}

export const dismissStrays = (store: Store, lid: string): Promise<unknown> =>
  store.write((tx) => deleteStrays(tx, { lid }))

/** Asks Whapi whose the LID is. */
export async function traceLid(store: Store, lid: string): Promise<void> {
  const peer = await store.whapi.findPhone(lid)
  if (peer?.phone) await assignStrays(store, { ...peer, phone: peer.phone, lid })
}

/** The chore: asks again, ever more rarely, as every request counts against Whapi's quota. */
export async function traceStrays(store: Store): Promise<number | null> {
  const lids = [...new Set((await listStrays(store.read, {})).map(({ lid }) => lid))]
  const first = Math.floor(store.random() * lids.length)
  for (const lid of [...lids.slice(first), ...lids.slice(0, first)].slice(0, LIDS_A_ROUND)) await traceLid(store, lid)
  const newest = (await listStrays(store.read, {})).at(-1)
  return newest ? store.now() + Math.min(DAY, Math.max(5 * SECOND, store.now() - newest.at)) : null
}
