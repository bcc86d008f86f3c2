// What the relay remembers of its templates. Meta's list is the truth, so a lost write is made good by the next reading.
import type { Kind } from '../../../domain/messages/kinds.ts'
import type { Memory } from '../../../domain/sender.ts'
import { HOUR, MINUTE } from '../../../domain/time/duration.ts'
import { type Form, filledWithExamples } from './form.ts'
import { hashOf, type Wording } from './wording.ts'

/** A template as Meta lists it. */
export interface Listed {
  name: string
  /** Meta's word, or `REFUSED` for one that it would not take for review. */
  status: string
  category: string
  reason: string | null
}

export interface Entry extends Listed {
  /** What it was made for. Absent while this store has had no use for it. */
  use?: { kind: Kind; wording: string; sample: string; button: Form['button'] }
  submittedAt?: number
  /** When a send was refused because of it. */
  heldAt?: number
}

export interface Book {
  wabaId: string
  /** By the keys of their forms. */
  entries: Record<string, Entry>
  /** For each step of the settings, its wording, and before it those that go while it awaits review. */
  wordings: Record<string, Wording[]>
  /** The hashes of every wording in use, a campaign's too. */
  inUse: string[]
  /** How many templates the account has, ours or not. */
  total: number
  readAt: number | null
  /** A hash of what can be sent, and since when it has been so. */
  change?: { mark: string; at: number }
  /** Why Meta could not be asked, or would take no more. The next good reading clears it. */
  fault: string | null
}

const HOLD = 2 * MINUTE
/** A refusal is tried again after this, as an account may gain payment buttons. */
const REFUSAL_LIFE = 12 * HOUR
/** A new template may take a moment to be listed. */
const LISTING_LAG = MINUTE

/** In either direction, so that a clock which was once ahead stalls nothing. */
export const isWithin = (span: number, at: number | null | undefined, now: number): boolean =>
  at != null && Math.abs(now - at) < span

export async function loadBook(memory: Memory, wabaId: string): Promise<Book> {
  const saved = await memory.load<Book>()
  if (saved?.wabaId === wabaId) return saved
  return { wabaId, entries: {}, wordings: {}, inUse: [], total: 0, readAt: null, fault: null }
}

/** The day is there because the name of a deleted template stays locked for 30 days. */
export const nameOf = ({ kind, key }: Form, now: number): string =>
  `relay_${kind}_${key}_${new Date(now).toISOString().slice(2, 10).replaceAll('-', '')}`

const keyOf = (name: string) => /^relay_[a-z_]+_([0-9a-f]{12})_\d{6}$/.exec(name)?.[1]

export const useOf = (form: Form, wording: Wording): Entry['use'] => ({
  kind: form.kind,
  wording: hashOf(wording),
  sample: filledWithExamples(form),
  button: form.button,
})

export type Review = 'approved' | 'pending' | 'failed'

export function reviewOf({ status, heldAt }: Entry, now: number): Review {
  if (status === 'PENDING' || status === 'IN_APPEAL') return 'pending'
  return status === 'APPROVED' && !isWithin(HOLD, heldAt, now) ? 'approved' : 'failed'
}

export const entriesInUse = ({ entries, inUse }: Book): Entry[] =>
  Object.values(entries).filter(({ use }) => use && inUse.includes(use.wording))

/** The relay's own templates among an account's. */
export function byKey(listed: Listed[]): Map<string, Listed> {
  const found = new Map<string, Listed>()
  for (const template of listed) {
    const key = keyOf(template.name)
    if (key && found.get(key)?.status !== 'APPROVED') found.set(key, template)
  }
  return found
}

/** Takes in Meta's list. What is no longer there is forgotten, and so submitted again. */
export function takeList(book: Book, listed: Listed[], now: number): void {
  const found = byKey(listed)
  for (const [key, { status, submittedAt }] of Object.entries(book.entries)) {
    const isFresh = isWithin(status === 'REFUSED' ? REFUSAL_LIFE : LISTING_LAG, submittedAt, now)
    if (!found.has(key) && !isFresh) delete book.entries[key]
  }
  for (const [key, template] of found) {
    const known = book.entries[key]
    const reason = template.reason ?? (isWithin(HOLD, known?.heldAt, now) ? (known?.reason ?? null) : null)
    book.entries[key] = { ...known, ...template, reason }
  }
  book.total = listed.length
}
