// From the form to a draft.
import type { Context } from 'hono'
import { wordRefusal } from '../../../domain/lists/refusal.ts'
import { audienceOfBuyers, audienceOfList, MOST_RECIPIENTS } from '../../../engine/campaigns/audience.ts'
import { DEFAULT_LIFETIME, faultIn, saveDraft, spendsTheDay, type TextFault } from '../../../engine/campaigns/draft.ts'
import { readStartTime } from '../../../engine/campaigns/start-time.ts'
import { importContacts } from '../../../engine/consent/import.ts'
import { entryOf, recordChange } from '../../../engine/people/audit.ts'
import { PROBLEM_WORDS } from '../../../services/meta/templates/problems.ts'
import { newCampaign } from '../../api/campaign-schemas.ts'
import { readForm } from '../../http/body.ts'
import { releaseBody } from '../../http/list-guard.ts'
import { fileOf } from '../../http/lists.ts'
import { toLiquid } from '../editor/friendly.ts'
import { asSentence } from '../editor/text-editor.tsx'
import { packList, unpackList } from '../import/carried-list.ts'
import { reasons } from '../import/reasons.ts'
import { importWords } from '../import/words.ts'
import { asLine, LONGEST_SOURCE, readTyped } from '../input.ts'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { formPage, questionPage } from './form.tsx'
import { formWords } from './form-words.ts'

type Typed = Record<string, string>
type Errors = { errors: Typed }

const CARRIED = ['name', 'to', 'bought_within', 'not_bought_within', 'text', 'image', 'send_at', 'expires']

const given = (typed: Typed, names: string[]): Typed =>
  Object.fromEntries(names.flatMap((name) => (typed[name] ? [[name, typed[name]]] : [])))

function inWords(c: Context<Dashboard>, fault: TextFault): string {
  const { locale, format } = viewOf(c)
  if ('problem' in fault) return asSentence(fault.problem, locale)
  if ('longerThan' in fault) return wordsFor(c, formWords).tooLong(format.count(fault.longerThan))
  return `${PROBLEM_WORDS[locale][fault.refusedBySender]}.`
}

function readNotice(c: Context<Dashboard>, typed: Typed) {
  const [{ store }, words, text] = [c.var, wordsFor(c, formWords), toLiquid(typed.text ?? '')]
  const audience = typed.to === 'list' ? undefined : given(typed, ['bought_within', 'not_bought_within'])
  const { data, error } = newCampaign.safeParse({ ...given(typed, ['name', 'image', 'expires']), text, audience })
  const [fault, sendAt] = [faultIn(text, store.settings), typed.send_at ? readStartTime(store, typed.send_at) : null]
  if (data && !fault && typeof sendAt !== 'string') {
    const notice = {
      name: data.name,
      text,
      image: data.image ?? null,
      sendAt,
      lifetime: data.expires ?? DEFAULT_LIFETIME,
    }
    return { notice, pastBuyers: data.audience }
  }
  const errors: Typed = {}
  for (const { path } of error?.issues ?? []) {
    const field = path[0] as 'name' | 'text' | 'image' | 'expires' | 'audience'
    errors[field === 'audience' ? 'bought_within' : field] = words.errors[field]
  }
  if (fault) errors.text = inWords(c, fault)
  if (typeof sendAt === 'string') errors.send_at = words.times[sendAt]
  return { errors }
}

async function readGivenList(c: Context<Dashboard>, typed: Typed) {
  const [{ relay, store }, { errors }] = [c.var, wordsFor(c, formWords)]
  const refused = (file: string): Errors => ({ errors: { file } })
  const [file, text] = [await fileOf(await readForm(c)), typed.numbers?.trim()]
  if (file && text) return refused(wordsFor(c, importWords).notBoth)
  if (store.settings.country === 'none') return refused(errors.noCountry)
  const source = typed.contacts ? await unpackList(typed.contacts, relay.contactLimits) : (file ?? (text && { text }))
  if (!source) return refused(errors.noList)
  const list = await relay.readContacts(source, store.settings.country)
  return 'refusal' in list ? refused(wordRefusal(wordsFor(c, reasons).refused, list.refusal)) : { source, list }
}

export async function create(c: Context<Dashboard>) {
  const [{ relay, store, session }, typed, words] = [c.var, await readTyped(c), wordsFor(c, formWords)]
  const read = readNotice(c, typed)
  if (read.errors) return formPage(c, { typed, errors: read.errors })
  const listed = read.pastBuyers ? null : await readGivenList(c, typed)
  if (listed && 'errors' in listed) return formPage(c, { typed, errors: listed.errors })

  const choose = () => (listed ? audienceOfList(store, listed.list) : audienceOfBuyers(store, read.pastBuyers ?? {}))
  let audience = await choose()
  if (!audience) {
    const tooMany = words.tooMany(viewOf(c).format.count(MOST_RECIPIENTS))
    return formPage(c, { typed, errors: { [listed ? 'file' : 'bought_within']: tooMany } })
  }

  const [{ excluded }, recipients] = [audience, audience.recipients.length]
  const unrecorded = (listed && excluded.no_opt_in) || 0
  // A consent is a row too.
  const rows = spendsTheDay(store, recipients + 2 * unrecorded) ? recipients + 2 * unrecorded : null
  const source = asLine(typed.source?.trim() ?? '', LONGEST_SOURCE)
  const lacksSource = typed.answer === 'record' && !source
  if (lacksSource || (!typed.answer && (unrecorded > 0 || rows !== null))) {
    const carried = { ...given(typed, CARRIED), ...(listed && { contacts: await packList(listed.source) }) }
    const error = lacksSource ? words.errors.source : undefined
    return questionPage(c, { carried, recipients, excluded, rows, error })
  }

  releaseBody(c)
  if (listed && typed.answer === 'record') {
    await importContacts(store, listed.list.contacts, 'opted_in', source)
    await recordChange(relay, store, entryOf(relay.now(), session.person, 'consent.import'))
    audience = (await choose()) ?? audience
  }
  const { id, name } = await saveDraft(store, read.notice, audience)
  c.set('auditDetail', name)
  return c.redirect(`${viewOf(c).base}/campaigns/${id}`, 303)
}
