import { type Context, Hono } from 'hono'
import { MB } from '../../../domain/lists/limits.ts'
import { COLUMN_ROLES, type ContactSource } from '../../../domain/lists/list.ts'
import { type ListRefusal, statusOf, wordRefusal } from '../../../domain/lists/refusal.ts'
import { CHOICES } from '../../../engine/consent/choice.ts'
import { importContacts } from '../../../engine/consent/import.ts'
import { entryOf, recordChange } from '../../../engine/people/audit.ts'
import { readForm } from '../../http/body.ts'
import { releaseBody } from '../../http/list-guard.ts'
import { columnChoiceOf, fileOf } from '../../http/lists.ts'
import { asLine, LONGEST_SOURCE, readFields, requireOneOf } from '../input.ts'
import { Heading } from '../parts/blocks.tsx'
import { ConsentFields, Form, Submit } from '../parts/form.tsx'
import { turnAway } from '../refusal.ts'
import { renderPage } from '../render.tsx'
import { audited } from '../security/roles.ts'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { packList, unpackList } from './carried-list.ts'
import { ImportPreview } from './preview.tsx'
import { showProgress } from './progress.tsx'
import { reasons } from './reasons.ts'
import { importWords } from './words.ts'

async function readChoice(c: Context) {
  const field = await readFields(c)
  const source = asLine(field('source'), LONGEST_SOURCE) || 'import'
  return { consent: requireOneOf('consent', field('consent'), CHOICES), source }
}

function importForm(c: Context<Dashboard>, error?: string, status?: 400 | 413) {
  const words = wordsFor(c, importWords)
  return renderPage(
    c,
    { status },
    <>
      <Heading title={words.title} lead={words.lead} />
      <Form action={`${viewOf(c).base}/import`} enctype="multipart/form-data" class="card stack narrow">
        {error && (
          <p class="notice bad" role="alert">
            {error}
          </p>
        )}
        <label class="field">
          {words.file(c.var.relay.contactLimits.fileBytes / MB)}
          <input type="file" name="file" accept=".csv,.tsv,.txt,.xlsx,.xls,.vcf" />
        </label>
        <label class="field">
          {words.paste}
          <textarea name="numbers" rows={5} placeholder={'Ana: (11) 91234-5678\nBruno - 21 98765-4321'} />
        </label>
        <ConsentFields legend={words.buyersSaid} />
        <Submit label={words.preview} />
      </Form>
    </>,
  )
}

const refused = (c: Context<Dashboard>, refusal: ListRefusal) =>
  importForm(c, wordRefusal(wordsFor(c, reasons).refused, refusal), statusOf(refusal))

const read = (c: Context<Dashboard>, given: ContactSource) =>
  c.var.relay.readContacts(given, c.var.store.settings.country)

async function preview(c: Context<Dashboard>, given: ContactSource) {
  const choice = await readChoice(c)
  const list = await read(c, given)
  if ('refusal' in list) return refused(c, list.refusal)
  const carried = { ...choice, contacts: await packList(given) }
  return renderPage(c, {}, <ImportPreview list={list} choice={given.columns ?? {}} carried={carried} />)
}

async function receive(c: Context<Dashboard>) {
  const form = await readForm(c)
  const [file, text] = [await fileOf(form), typeof form.numbers === 'string' ? form.numbers : '']
  return file && text.trim() ? importForm(c, wordsFor(c, importWords).notBoth, 400) : preview(c, file ?? { text })
}

async function confirm(c: Context<Dashboard>) {
  const [{ consent, source }, field, form] = [await readChoice(c), await readFields(c), await readForm(c)]
  const given =
    (await unpackList(field('contacts'), c.var.relay.contactLimits)) ??
    turnAway(400, (_, locale) => importWords[locale].damaged)
  // Nothing is imported by columns that were changed but not seen.
  const columns = columnChoiceOf(form)
  const hasChanged = COLUMN_ROLES.some((role) => columns[role] !== given.columns?.[role])
  if (hasChanged || field('again')) return preview(c, { ...given, columns })

  const list = await read(c, given)
  if ('refusal' in list) return refused(c, list.refusal)
  releaseBody(c)
  const [{ contacts }, { relay, store, session }] = [list, c.var]
  // Here and not with `audited`, since this route may only show another preview.
  await recordChange(relay, store, entryOf(relay.now(), session.person, 'consent.import'))
  return showProgress(c, contacts.count, (onProgress) => importContacts(store, contacts, consent, source, onProgress))
}

export const importRoutes = new Hono<Dashboard>()
  .get('/', (c) => importForm(c))
  .post('/', receive)
  .post('/confirm', audited('consent.import'), confirm)
