// The replies that a store keeps, and those of them that wait for an answer.

import { findBuyer } from '../../database/buyers.ts'
import type { Session } from '../../database/database.ts'
import {
  deleteReplies,
  endWaiting,
  type KeptReply,
  repliesOfBuyer,
  replyTimesAfter,
  saveReply,
  waitingBuyers,
  waitingReplies,
} from '../../database/replies.ts'
import type { Message } from '../../database/tables.ts'
import { storable } from '../../domain/loose.ts'
import { DAY, isoTime } from '../../domain/time/duration.ts'
import type { PersonalData } from '../consent/personal.ts'
import type { Store } from '../store/store.ts'

const REPLIES_A_BUYER = 50
const LONGEST_REPLY = 1000
const WRITTEN_TO_WITHIN = 30 * DAY
const ROWS_A_COMMIT = 250

export const REPLY_CURSOR = /^\d{1,15}\.[\w-]{22}$/

const shortened = (text: string) =>
  storable(text.length > LONGEST_REPLY ? `${text.slice(0, LONGEST_REPLY - 1)}…` : text)

/** A stranger who says "stop" is told that it is done, and that does not make their chat a buyer's. */
export const wasWrittenTo = (messages: Message[], now: number): boolean =>
  messages.some(({ kind, status, sent_at, attempted_at }) => {
    const leftAt = status === 'sending' || status === 'unconfirmed' ? attempted_at : sent_at
    return kind !== 'opt_out_confirmation' && leftAt !== null && now - leftAt <= WRITTEN_TO_WITHIN
  })

/** Stores what is new or edited among one buyer's replies, oldest first, and tells whether anything was. */
export async function keepReplies(store: Store, tx: Session, buyer: string, replies: Omit<KeptReply, 'buyer'>[]) {
  const stored = new Map((await repliesOfBuyer(tx, { buyer })).map((reply) => [reply.id, reply]))
  const all = new Map(stored)
  for (const reply of replies.filter(({ at }) => store.now() - at < store.settings.retention)) {
    const [known, text] = [all.get(reply.id), shortened(reply.text)]
    if (known && (known.at > reply.at || known.text === text)) continue
    all.set(reply.id, { ...reply, buyer, text, media: reply.media ?? known?.media ?? null })
  }
  const newest = [...all.values()].sort((a, b) => a.at - b.at).slice(-REPLIES_A_BUYER)
  const changed = newest.filter((reply) => reply !== stored.get(reply.id))
  for (const reply of changed) await saveReply(tx, reply)
  for (const id of stored.keys()) if (!newest.some((reply) => reply.id === id)) await deleteReplies(tx, { buyer, id })
  return changed.length > 0
}

/** The replies that nobody has answered, newest first. */
export async function listWaiting({ read }: Store, limit: number, cursor?: string) {
  const [at = Number.MAX_SAFE_INTEGER, id = ''] = cursor?.split('.') ?? []
  const page = await waitingReplies(read, { at: Number(at), id, limit: limit + 1 })
  const replies: (KeptReply & { phone: string; name: string | null })[] = []
  for (const reply of page.slice(0, limit)) {
    const buyer = await findBuyer(read, { buyer: reply.buyer })
    if (buyer?.phone) replies.push({ ...reply, phone: buyer.phone, name: buyer.name })
  }
  const last = page.length > limit ? page[limit - 1] : undefined
  return { replies, next: last ? `${last.at}.${last.id}` : null }
}

/** For a badge on every page, so it reads only the newest. */
export async function countWaiting({ read, settings }: Store): Promise<number> {
  const newest = settings.keepReplies ? await waitingBuyers(read, { limit: 99 }) : []
  return new Set(newest.map(({ buyer }) => buyer)).size
}

/** Staff's word that a buyer's replies need no answer. `upTo` spares those that came after the ones they read. */
export async function dismissReplies(store: Store, phone: string, upTo = store.now()): Promise<void> {
  const buyer = (await store.hasher())(phone)
  await store.write((tx) => endWaiting(tx, { buyer, upTo }))
}

async function sweep(store: Store, before: number): Promise<void> {
  let after: { buyer: string; id: string } | undefined = { buyer: '', id: '' }
  while (after) {
    const page = await replyTimesAfter(store.read, { buyer: after.buyer, id: after.id, limit: ROWS_A_COMMIT })
    // What is dated far ahead was stored under a wrong clock, and would outstay retention.
    const old = page.filter(({ at }) => at < before || at > store.now() + DAY)
    if (old.length > 0)
      await store.write(async (tx) => {
        for (const { buyer, id } of old) await deleteReplies(tx, { buyer, id })
      })
    after = page[ROWS_A_COMMIT - 1]
    await store.sleep(0)
  }
}

export const showReply = ({ text, media, at, waiting }: KeptReply) => ({
  text,
  media,
  at: isoTime(at),
  waiting: waiting === 1,
})

export const keptReplies: PersonalData = {
  erase: async (tx, buyer) => void (await deleteReplies(tx, { buyer })),
  sweep,
  show: async (store, buyer) => ({ replies: (await repliesOfBuyer(store.read, { buyer })).map(showReply) }),
}
