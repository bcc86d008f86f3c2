// Stores what a sender's hook brought. A batch can be huge, so it goes in parts, between which webhooks get their turn.
import { type Session, StorageError } from '../../database/database.ts'
import { loadState } from '../../database/stores.ts'
import type { Inbound, Reply, Sender } from '../../domain/sender.ts'
import { SECOND } from '../../domain/time/duration.ts'
import { awaitSends } from '../consent/choice.ts'
import { LIDS_A_ROUND, traceLid } from '../consent/unmatched.ts'
import { takeThread } from '../conversation/take.ts'
import { threadsOf, withWriters } from '../conversation/threads.ts'
import { noteChannel } from '../store/channel.ts'
import { errorText } from '../store/log.ts'
import { endRefusals } from '../store/refusals.ts'
import type { Store } from '../store/store.ts'
import type { Batch } from './batch.ts'
import { takeEcho, takeReceipt } from './receipts.ts'
import { asksForNothing, type ReadReply, readOne, takeReply } from './replies.ts'

const ITEMS_A_COMMIT = 40
/** Of one writer's choices of one sort in a batch, the earlier ones change nothing in the end. */
const CHOICES_A_WRITER = 3

async function inParts<Item>(store: Store, items: Item[], take: (tx: Session, item: Item) => Promise<void>) {
  async function storeAll(part: Item[]): Promise<void> {
    try {
      await store.write(async (tx) => {
        for (const item of part) await take(tx, item)
      })
    } catch (error) {
      if (error instanceof StorageError) throw error
      // One item that throws must not hold back the rest.
      if (part.length > 1) for (const item of part) await storeAll([item])
      else store.log('error', 'an inbound item could not be processed', { error: errorText(error) })
    }
  }
  for (let from = 0; from < items.length; from += ITEMS_A_COMMIT) {
    if (from > 0) await store.sleep(0)
    await storeAll(items.slice(from, from + ITEMS_A_COMMIT))
  }
}

/** Oldest first. */
async function readReplies(store: Store, { hash }: Batch, replies: Reply[]): Promise<ReadReply[]> {
  const read: ReadReply[] = []
  for (const reply of replies.toSorted((a, b) => (a.at ?? 0) - (b.at ?? 0))) {
    if (read.length % ITEMS_A_COMMIT === ITEMS_A_COMMIT - 1) await store.sleep(0)
    read.push(readOne(store, hash, reply))
  }
  return read
}

function worthTaking({ sender }: Batch, replies: ReadReply[]): ReadReply[] {
  const seen = new Map<string, number>()
  const newestFirst = replies.toReversed().filter((reply) => {
    const sort = `${reply.from.phone ?? reply.from.lid} ${reply.heard?.reading}`
    seen.set(sort, (seen.get(sort) ?? 0) + 1)
    return !asksForNothing(sender, reply) && (!reply.heard || (seen.get(sort) ?? 0) <= CHOICES_A_WRITER)
  })
  return newestFirst.reverse()
}

async function takeConversations(store: Store, batch: Batch, replies: ReadReply[], { echoes }: Inbound): Promise<void> {
  const { answerOrders, keepReplies } = store.settings
  if (!answerOrders && !keepReplies) return
  const wanted = replies.filter(({ question }) => keepReplies || question)
  const threads = await withWriters(store, threadsOf(wanted, echoes, store.now()))
  await inParts(store, threads, (tx, [thread, writer]) => takeThread(store, tx, batch, thread, writer))
}

async function takeNewsOfSender(store: Store, batch: Batch, { channel, needsUpkeep }: Inbound): Promise<void> {
  const { name } = batch.sender
  const isInUse = name === store.sender.name
  if (!(isInUse && (channel || needsUpkeep)) && !(await loadState(store.read)).refusals[name]) return
  store.heardHooks.add(name)
  await store.change((state) => {
    endRefusals(store, state)
    if (isInUse && channel) noteChannel(store, state, channel)
    if (isInUse && needsUpkeep) state.tasks.sender = store.now()
  })
  batch.madeWork = true
}

/** Throws only a StorageError. */
export async function takeInbound(store: Store, sender: Sender, inbound: Inbound): Promise<void> {
  const batch: Batch = { sender, hash: await store.hasher(), madeWork: false, stopped: [], unmatched: new Set() }
  const replies = await readReplies(store, batch, inbound.replies)
  try {
    await inParts(store, worthTaking(batch, replies), (tx, reply) => takeReply(store, tx, batch, reply))
    await inParts(store, inbound.echoes, (tx, echo) => takeEcho(store, tx, batch, echo))
    await inbound.learn?.()
    await inParts(store, inbound.receipts, (tx, receipt) => takeReceipt(store, tx, batch, receipt))
    await takeNewsOfSender(store, batch, inbound)
    await takeConversations(store, batch, replies, inbound)
  } finally {
    if (batch.madeWork) await store.wake()
  }

  // An unmatched STOP is stored and already guards every send, so a slow look-up need not delay the answer.
  const traces = [...batch.unmatched]
    .slice(0, LIDS_A_ROUND)
    .map((lid) =>
      traceLid(store, lid).catch((error) => store.log('warn', 'a LID was not traced', { error: errorText(error) })),
    )
  await Promise.all([
    awaitSends(store, batch.stopped),
    traces.length > 0 && Promise.race([Promise.all(traces), store.sleep(2 * SECOND)]),
  ])
}
