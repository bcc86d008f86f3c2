// The store's templates with their reviews and prices, for people.
import { KIND_NAMES, type Kind } from '../../../domain/messages/kinds.ts'
import type { Memory } from '../../../domain/sender.ts'
import type { StoreSettings } from '../../../settings/settings.ts'
import { type Category, PRICES, PRICES_SINCE } from '../prices.ts'
import { categoryOf } from '../requests.ts'
import { type Entry, entriesInUse, loadBook, reviewOf } from './book.ts'
import { planOf } from './situations.ts'
import { hashOf, wordingsOf } from './wording.ts'

export const REVIEWS = ['approved', 'pending', 'rejected', 'paused'] as const

function reviewWord(entry: Entry, now: number): (typeof REVIEWS)[number] {
  const review = reviewOf(entry, now)
  if (review !== 'failed') return review
  return entry.status === 'PAUSED' || entry.status === 'APPROVED' ? 'paused' : 'rejected'
}

/** From what the relay last read, with no call to Meta. Empty for a store that has another sender. */
export async function readReport(settings: StoreSettings, memory: Memory, now: number) {
  const access = settings.sender === 'meta' ? settings.meta : null
  const book = await loadBook(memory, access?.wabaId ?? '')
  const earlier = Object.values(book.wordings).flatMap((all) => all.slice(1).map(hashOf))
  const templates = entriesInUse(book).flatMap((entry) => {
    const { name, reason, use } = entry
    const review = reviewWord(entry, now)
    // The code goes in the body then, and that template is the one to show.
    if (!use || (use.button?.type === 'payment' && review === 'rejected')) return []
    const category: Category = entry.category === 'MARKETING' ? 'marketing' : 'utility'
    return {
      name,
      kind: use.kind,
      review,
      reason,
      category,
      moved_to_marketing: category === 'marketing' && categoryOf(use) === 'UTILITY',
      cost: PRICES[category],
      sample: use.sample,
      button: use.button?.type ?? null,
      earlier_wording: earlier.includes(use.wording),
    }
  })
  const place = ({ kind }: { kind: Kind }) => KIND_NAMES.indexOf(kind)
  return {
    templates: templates.sort((a, b) => place(a) - place(b)),
    problems: (access ? wordingsOf(settings) : []).flatMap(([, wording]) =>
      planOf(wording).problems.map((problem) => ({ kind: wording.kind, problem })),
    ),
    in_account: book.total,
    read_at: book.readAt === null ? null : new Date(book.readAt).toISOString(),
    fault: book.fault,
    prices_since: PRICES_SINCE,
  }
}

export type TemplateReport = Awaited<ReturnType<typeof readReport>>
