// Makes every change to the book of templates, one at a time, and the calls to Meta that go with it.
import { type Memory, REVIEW_PERIOD } from '../../../domain/sender.ts'
import { HOUR } from '../../../domain/time/duration.ts'
import type { Graph } from '../graph.ts'
import { createAccount } from './account.ts'
import { type Book, type Entry, isWithin, loadBook, nameOf, reviewOf, takeList, useOf } from './book.ts'
import type { Form } from './form.ts'
import type { Wording } from './wording.ts'

const MOST_AN_HOUR = 100

export interface ClerkTools {
  graph: Graph
  wabaId: string
  memory: Memory
  now: () => number
  log: (level: 'info' | 'warn', message: string, details?: object) => void
}

export type Clerk = ReturnType<typeof createClerk>

export function createClerk({ graph, wabaId, memory, now, log }: ClerkTools) {
  const account = createAccount(graph, wabaId)
  let copy: { book: Book; at: number } | undefined
  let lastEdit: Promise<unknown> = Promise.resolve()

  /** How many more templates Meta would take in this hour. */
  function room({ entries }: Book): number {
    const taken = Object.values(entries).filter(({ status }) => status !== 'REFUSED')
    return MOST_AN_HOUR - taken.filter(({ submittedAt }) => isWithin(HOUR, submittedAt, now())).length
  }

  async function submitOne(book: Book, form: Form): Promise<Entry | undefined> {
    // Without a good reading, it may be there already under another day's name.
    if (book.fault || room(book) <= 0) return undefined
    const answer = await account.submit(form, nameOf(form, now()))
    if ('fault' in answer) {
      book.fault = answer.fault
      return undefined
    }
    log('info', 'template submitted', { template: answer.name, status: answer.status, reason: answer.reason })
    book.entries[form.key] = { ...answer, submittedAt: now() }
    return book.entries[form.key]
  }

  return {
    room,

    /** The book as it was a moment ago, without a read of the database for each message. */
    async recent(): Promise<Book> {
      if (!copy || !isWithin(REVIEW_PERIOD, copy.at, now())) copy = { book: await loadBook(memory, wabaId), at: now() }
      return copy.book
    },

    edit<Result>(change: (book: Book) => Promise<Result>): Promise<Result> {
      const edited = lastEdit.then(async () => {
        const book = await loadBook(memory, wabaId)
        const before = JSON.stringify(book)
        const result = await change(book)
        if (JSON.stringify(book) !== before) await memory.save(book)
        copy = { book, at: now() }
        return result
      })
      lastEdit = edited.catch(() => {})
      return edited
    },

    async read(book: Book): Promise<void> {
      const listed = await account.list()
      book.readAt = now()
      book.fault = 'fault' in listed ? listed.fault : null
      if (!('fault' in listed)) takeList(book, listed, now())
    },

    /** Sees that the best of these forms that has not failed is with Meta. Gives its entry, or the last failure's. */
    async submit(book: Book, forms: Form[], wording: Wording): Promise<Entry | undefined> {
      let entry: Entry | undefined
      for (const form of forms) {
        entry = book.entries[form.key] ?? (await submitOne(book, form))
        if (!entry) break
        entry.use = useOf(form, wording)
        if (reviewOf(entry, now()) !== 'failed') break
      }
      return entry
    },

    async remove(book: Book, [key, { name }]: [string, Entry]): Promise<void> {
      if (!(await account.remove(name))) return
      log('info', 'template deleted', { template: name })
      delete book.entries[key]
      book.total--
    },
  }
}
