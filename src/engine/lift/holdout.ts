// The holdout: a share of buyers gets no reminder, so that what the others paid has something to be compared with.
import { Buffer } from 'node:buffer'
import type { Session } from '../../database/database.ts'
import { deleteParticipant, enrol, groupsOfBuyer } from '../../database/earnings.ts'
import { loadNote, saveNote } from '../../database/notes.ts'
import type { Message } from '../../database/tables.ts'
import type { Kind } from '../../domain/messages/kinds.ts'
import { HOUR } from '../../domain/time/duration.ts'
import type { PersonalData } from '../consent/personal.ts'
import type { Hash, Store } from '../store/store.ts'

export const MEASURED = ['cart_reminder', 'payment_reminder'] as const
export type Measured = (typeof MEASURED)[number]
export const isMeasured = (kind: Kind): kind is Measured => (MEASURED as readonly Kind[]).includes(kind)

/** How long after a message a payment is put down to it. */
export const WINDOW = 72 * HOUR

export interface Comparison {
  id: number
  percent: number
  since: number
  /** When the holdout was switched off. Its result stays until the next one starts. */
  until: number | null
  /** The demo's. */
  invented?: true
}

export const loadComparison = (session: Session) => loadNote<Comparison>(session, 'comparison')

/** Starts or ends a comparison if the setting has changed, and gives the latest. */
export async function followHoldout(store: Store, tx: Session): Promise<Comparison | undefined> {
  const [last, percent, now] = [await loadComparison(tx), store.settings.holdout, store.now()]
  if (percent === (last?.until === null ? last.percent : 0)) return last
  const next =
    last && percent === 0 ? { ...last, until: now } : { id: (last?.id ?? 0) + 1, percent, since: now, until: null }
  await saveNote(tx, 'comparison', next)
  return next
}

/** The same for a buyer and kind every time, and nobody without the store's key can tell which. */
export const isInHoldout = (hash: Hash, buyer: string, kind: Kind, percent: number): boolean =>
  Buffer.from(hash(`holdout ${kind} ${buyer}`), 'base64url').readUInt32BE() / 2 ** 32 < percent / 100

/** Enrols the buyer of a reminder that is about to leave, in either group, and tells whether it is to be kept back. */
export async function holdsOut(store: Store, tx: Session, hash: Hash, { buyer, kind, due_at }: Message) {
  const comparison = store.settings.holdout > 0 && isMeasured(kind) ? await followHoldout(store, tx) : undefined
  if (!comparison || !buyer) return false
  const isOut = isInHoldout(hash, buyer, kind, comparison.percent)
  await enrol(tx, { buyer, kind, comparison: comparison.id, held_out: isOut ? 1 : 0, due_at, paid_cents: null })
  return isOut
}

/** These rows hold only a buyer's hash, so retention leaves them. */
export const holdoutGroups: PersonalData = {
  erase: async (tx, buyer) => void (await deleteParticipant(tx, { buyer })),
  sweep: async () => {},
  async show(store, buyer) {
    const groups = await groupsOfBuyer(store.read, { buyer })
    const holdout = Object.fromEntries(groups.map(({ kind, held_out }) => [kind, held_out ? 'held_out' : 'messaged']))
    return groups.length > 0 ? { holdout } : {}
  },
}
