// Finds the approved template for a message, and keeps the store's templates submitted.
import { type Rules, stepsOf } from '../../../domain/messages/rules.ts'
import { type ExtraText, REVIEW_PERIOD, type SendResult } from '../../../domain/sender.ts'
import type { Variables } from '../../../domain/texts/template.ts'
import { awaitingReview } from '../failures.ts'
import { type Book, type Entry, isWithin, reviewOf } from './book.ts'
import { type ClerkTools, createClerk } from './clerk.ts'
import { type Code, type Form, formsOf } from './form.ts'
import { PROBLEM_WORDS } from './problems.ts'
import { runUpkeep } from './upkeep.ts'
import { placeOf, type Wording } from './wording.ts'

/** What a message has to say. */
export interface Need {
  wording: Wording
  step: number
  variables: Variables
  code: Code | null
  withoutPaymentButton?: boolean
}

interface Usable {
  form: Form
  name: string
}

function formsFor({ variables, code, withoutPaymentButton }: Need, wording: Wording) {
  const forms = formsOf(wording, variables, code)
  if (typeof forms === 'string' || !withoutPaymentButton) return forms
  return forms.length > 1 ? forms.slice(1) : 'too_long'
}

function whyNot(entry: Entry | undefined, book: Book): string {
  if (!entry) return `its template is not submitted yet: ${book.fault ?? 'Meta takes only 100 an hour'}`
  if (entry.status === 'PENDING') return `Meta is reviewing the template ${entry.name}`
  return `the template ${entry.name} is ${entry.status}${entry.reason ? ` (${entry.reason})` : ''}`
}

export function createLibrary(tools: ClerkTools & { rules: Rules }) {
  const { now, rules } = tools
  const clerk = createClerk(tools)

  function approved(book: Book, forms: Form[] | string): Usable | undefined {
    for (const form of typeof forms === 'string' ? [] : forms) {
      const entry = book.entries[form.key]
      if (entry && reviewOf(entry, now()) === 'approved') return { form, name: entry.name }
    }
  }

  function lastApproved(book: Book, need: Need): Usable | undefined {
    const { kind, source } = need.wording
    // A step that was put in front of another has its place, and must not say its words too.
    const ofOthers = stepsOf(kind, rules).flatMap(({ text }) => (text.source === source ? [] : text.source))
    const earlier = (book.wordings[placeOf(kind, need.step)] ?? []).filter((one) => !ofOthers.includes(one.source))
    return earlier.map((wording) => approved(book, formsFor(need, wording))).find(Boolean)
  }

  async function obtain(book: Book, need: Need, forms: Form[]): Promise<Usable | SendResult> {
    if (!isWithin(REVIEW_PERIOD, book.readAt, now())) await clerk.read(book)
    const entry = approved(book, forms) ? undefined : await clerk.submit(book, forms, need.wording)
    return approved(book, forms) ?? lastApproved(book, need) ?? awaitingReview(whyNot(entry, book))
  }

  return {
    /** The template to send now, or what the message comes to without one. */
    async find(need: Need): Promise<Usable | SendResult> {
      const forms = formsFor(need, need.wording)
      const book = await clerk.recent()
      if (typeof forms === 'string') return lastApproved(book, need) ?? awaitingReview(PROBLEM_WORDS.en[forms])
      return approved(book, forms) ?? clerk.edit((fresh) => obtain(fresh, need, forms))
    },

    /** Sets aside for a while a template that Meta would not send. */
    hold: (key: string, reason: string): Promise<void> =>
      clerk.edit(async ({ entries }) => {
        const entry = entries[key]
        if (entry) entries[key] = { ...entry, heldAt: now(), reason }
      }),

    upkeep: (extraTexts: ExtraText[]) => clerk.edit((book) => runUpkeep(book, clerk, rules, extraTexts, now)),
  }
}
