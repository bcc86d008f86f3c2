// A batch's replies and the store's own typing, chat by chat, so that a chat costs the same however much was said in it.
import type { Echo, Peer, Reply } from '../../domain/sender.ts'
import { SECOND } from '../../domain/time/duration.ts'
import type { Writer } from '../consent/accounts.ts'
import { findPhone } from '../consent/unmatched.ts'
import { type ReadReply, writerOf } from '../inbound/replies.ts'
import type { Store } from '../store/store.ts'

export interface Thread extends Pick<Reply, 'from' | 'quotedId'> {
  /** Oldest first. */
  replies: ReadReply[]
  /** When a person from the store last typed in it. */
  personAt: number | null
}

/** Each one counts against the sender's quota. */
const LOOK_UPS_A_BATCH = 20
const LONGEST_LOOK_UP = 3 * SECOND
const REMEMBERED_LIDS = 1000

/** In memory alone, as many of these are the number's other chats. */
const foundPhones = new WeakMap<Store, Map<string, Peer>>()

/** Senders date a message in whole seconds. Its latest possible moment puts it after what it answers. */
export const latestMoment = (at: number, now: number): number => Math.min(at + SECOND - 1, now)

export function threadsOf(replies: ReadReply[], echoes: Echo[], now: number): Thread[] {
  const threads = new Map<string | null, Thread>()
  function threadOf(from: Peer): Thread {
    const thread = threads.get(from.phone ?? from.lid) ?? { from, quotedId: null, replies: [], personAt: null }
    threads.set(from.phone ?? from.lid, thread)
    return thread
  }
  for (const reply of replies) {
    const thread = threadOf(reply.from)
    thread.replies.push(reply)
    thread.quotedId ??= reply.quotedId
  }
  for (const echo of echoes.filter(({ byPerson }) => byPerson)) {
    const thread = threadOf(echo.to)
    thread.personAt = Math.max(thread.personAt ?? 0, latestMoment(echo.at ?? now, now))
  }
  return [...threads.values()]
}

async function lookUp(store: Store, lid: string): Promise<void> {
  const found = await findPhone(store, lid)
  const phones = foundPhones.get(store)
  if (found.outcome === 'found' && found.value) phones?.set(lid, found.value)
}

/** The threads whose phone can be found, each with it. The sender is asked about a LID that no buyer is known by. */
export async function withWriters(store: Store, threads: Thread[]): Promise<[Thread, Writer][]> {
  const phones = foundPhones.get(store) ?? new Map<string, Peer>()
  if (phones.size > REMEMBERED_LIDS) phones.clear()
  foundPhones.set(store, phones)

  const writers = new Map<Thread, Writer | null>()
  for (const thread of threads) writers.set(thread, await writerOf(store.read, thread))
  const asks = ({ replies }: Thread) => Number(replies.some(({ question }) => question))
  const hidden = threads
    .filter((thread) => !writers.get(thread))
    .sort((a, b) => asks(b) - asks(a))
    .flatMap(({ from: { lid } }) => (lid && !phones.has(lid) ? [lid] : []))
  const lookUps = hidden.slice(0, LOOK_UPS_A_BATCH).map((lid) => lookUp(store, lid))
  if (lookUps.length > 0) await Promise.race([Promise.allSettled(lookUps), store.sleep(LONGEST_LOOK_UP)])

  return threads.flatMap((thread): [Thread, Writer][] => {
    const { lid } = thread.from
    const { phone, chatId = null } = phones.get(lid ?? '') ?? {}
    const writer = writers.get(thread) ?? (phone ? { phone, chatId, lid } : null)
    return writer ? [[thread, writer]] : []
  })
}
