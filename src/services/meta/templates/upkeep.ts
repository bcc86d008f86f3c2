// One round of the work on templates: read the reviews, submit what is missing, make room, and say what is wrong.
import type { Rules } from '../../../domain/messages/rules.ts'
import { type ExtraText, REVIEW_PERIOD } from '../../../domain/sender.ts'
import { HOUR, MINUTE, SECOND } from '../../../domain/time/duration.ts'
import { type Book, entriesInUse, isWithin, reviewOf } from './book.ts'
import type { Clerk } from './clerk.ts'
import type { Form } from './form.ts'
import { PROBLEM_WORDS } from './problems.ts'
import { type Plan, planOf } from './situations.ts'
import { hashOf, testWording, type Wording, wordingOf, wordingsOf } from './wording.ts'

/** A case takes up to three calls, and a Worker may make only 50 in a run, with its sends. */
const CASES_A_ROUND = 5
/** Of Meta's 100 an hour, these are left for the cases that a message turns out to need. */
const KEPT_FOR_MESSAGES = 15
/** Of Meta's 250. */
const CROWDED = 200
const MOST_EARLIER = 3
/** A template that was set aside is watched for this long. */
const WATCHED = 4 * MINUTE

interface Text extends Plan {
  wording: Wording
  /** Null for a text that is not of the settings. */
  place: string | null
}

function textsOf(rules: Rules, extraTexts: ExtraText[]): Text[] {
  const extras = extraTexts.map(({ kind, template }) => wordingOf(kind, template.source, rules))
  const others = [testWording(rules), ...extras].map((wording) => [null, wording] as const)
  return [...others, ...wordingsOf(rules)].map(([place, wording]) => ({ place, wording, ...planOf(wording) }))
}

const isApproved = ({ entries }: Book, forms: Form[]) => forms.some(({ key }) => entries[key]?.status === 'APPROVED')

/** Whether the first of these forms that has not failed is yet to be submitted. */
function isMissing({ entries }: Book, forms: Form[], now: number): boolean {
  const open = forms.map(({ key }) => entries[key]).filter((entry) => !entry || reviewOf(entry, now) !== 'failed')
  return open.length > 0 && open[0] === undefined
}

/** Keeps a step's earlier wordings until every case of the present one is approved. */
function noteWordings(book: Book, texts: Text[]): void {
  const kept = texts.flatMap(({ place, wording, cases, problems }) => {
    if (!place) return []
    const isReady = problems.length === 0 && cases.every((forms) => isApproved(book, forms))
    const earlier = (isReady ? [] : (book.wordings[place] ?? [])).filter(
      (one) => hashOf(one) !== hashOf(wording) && planOf(one).cases.some((forms) => isApproved(book, forms)),
    )
    return [[place, [wording, ...earlier.slice(0, MOST_EARLIER)]] as [string, Wording[]]]
  })
  book.wordings = Object.fromEntries(kept)
  const wordings = [...texts.map(({ wording }) => wording), ...kept.flatMap(([, all]) => all)]
  book.inUse = [...new Set(wordings.map(hashOf))]
}

/** When the templates that can be sent, or the wordings that want them, last changed. */
function noteChange(book: Book, now: number): number {
  const approved = Object.entries(book.entries).filter(([, entry]) => reviewOf(entry, now) === 'approved')
  const mark = hashOf([approved.map(([key]) => key).sort(), book.inUse])
  if (book.change?.mark !== mark) book.change = { mark, at: now }
  return book.change.at
}

function troubleOf(book: Book, texts: Text[], now: number): string | null {
  const problems = texts.flatMap(({ wording, problems }) =>
    problems.map((problem) => `${wording.kind}: ${PROBLEM_WORDS.en[problem]}`),
  )
  const present = texts.map(({ wording }) => hashOf(wording))
  const reviews = entriesInUse(book).flatMap((entry) => {
    const [{ use, status, reason }, review] = [entry, reviewOf(entry, now)]
    // A payment button that fails has the code in the body behind it.
    if (review !== 'failed' || use?.button?.type === 'payment' || !present.includes(use?.wording ?? '')) return []
    return `${use?.kind}: its template is ${status === 'APPROVED' ? 'not being sent' : status}${reason ? ` (${reason})` : ''}`
  })
  // While every template is there, a reading that fails keeps no message back.
  const lacksSome = texts.some(({ cases }) => cases.some((forms) => !isApproved(book, forms)))
  const fault = book.fault && lacksSome ? [`templates cannot be read or submitted: ${book.fault}`] : []
  return [...new Set([...fault, ...problems, ...reviews])].slice(0, 5).join('; ') || null
}

export async function runUpkeep(book: Book, clerk: Clerk, rules: Rules, extraTexts: ExtraText[], now: () => number) {
  const texts = textsOf(rules, extraTexts)
  // Every text's commonest case goes before any text's rarer ones.
  const cases = texts
    .flatMap(({ wording, cases }) => cases.map((forms, rank) => ({ wording, forms, rank })))
    .sort((a, b) => a.rank - b.rank)
  const missing = () => cases.filter(({ forms }) => isMissing(book, forms, now()))

  await clerk.read(book)
  // This makes no call. It marks what is there already as these wordings'.
  for (const { forms, wording } of cases) if (!isMissing(book, forms, now())) await clerk.submit(book, forms, wording)
  noteWordings(book, texts)

  const inUse = entriesInUse(book)
  const unused = Object.entries(book.entries).filter(([, one]) => one.use && !inUse.includes(one))
  const surplus = book.fault ? [] : unused.filter(([, { status }]) => status !== 'REFUSED')
  const toRemove = surplus.slice(0, Math.max(0, Math.min(CASES_A_ROUND, book.total - CROWDED)))
  await Promise.all(toRemove.map((entry) => clerk.remove(book, entry)))

  const canSubmit = () => !book.fault && clerk.room(book) > KEPT_FOR_MESSAGES
  const distinct = new Map(missing().map((one) => [one.forms[0]?.key, one]))
  const round = canSubmit() ? [...distinct.values()].slice(0, CASES_A_ROUND) : []
  await Promise.all(round.map(({ forms, wording }) => clerk.submit(book, forms, wording)))

  const isUnsettled = entriesInUse(book).some(
    (entry) => reviewOf(entry, now()) === 'pending' || isWithin(WATCHED, entry.heldAt, now()),
  )
  const rest = isUnsettled || book.fault ? REVIEW_PERIOD : HOUR
  const wait = missing().length === 0 ? rest : canSubmit() ? SECOND : REVIEW_PERIOD
  return { nextAt: now() + wait, changedAt: noteChange(book, now()), trouble: troubleOf(book, texts, now()) }
}
