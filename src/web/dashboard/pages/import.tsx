import { type Context, Hono } from 'hono'
import { MB } from '../../../domain/lists/limits.ts'
import { CHOICES } from '../../../engine/consent/choice.ts'
import { importContacts } from '../../../engine/consent/import.ts'
import { readForm } from '../../http/body.ts'
import { fileOf } from '../../http/lists.ts'
import { asLine, LONGEST_SOURCE, readFields, requireOneOf } from '../input.ts'
import { packList, unpackList } from '../packed-list.ts'
import { Heading } from '../parts/blocks.tsx'
import { ConsentFields, Form } from '../parts/form.tsx'
import { ImportPreview } from '../parts/import-preview.tsx'
import { turnAway } from '../refusal.ts'
import { renderPage } from '../render.tsx'
import { type Dashboard, viewOf } from '../view.ts'
import { retell } from '../words/index.ts'

async function readChoice(c: Context) {
  const field = await readFields(c)
  const source = asLine(field('source'), LONGEST_SOURCE) || 'import'
  return { consent: requireOneOf('consent', field('consent'), CHOICES), source }
}

function importForm(c: Context<Dashboard>, refusal?: { status: 400 | 413; error: string }) {
  const { words, base } = viewOf(c)
  const { lists } = words
  return renderPage(
    c,
    { section: 'import', status: refusal?.status },
    <>
      <Heading title={lists.title} lead={lists.lead} />
      <Form action={`${base}/import`} enctype="multipart/form-data" class="card stack narrow">
        {refusal && (
          <p class="notice bad" role="alert">
            {retell(refusal.error, words)}
          </p>
        )}
        <label class="field">
          {lists.file(c.var.relay.contactLimits.fileBytes / MB)}
          <input type="file" name="file" accept=".csv,.txt,.xlsx,.xls" />
        </label>
        <label class="field">
          {lists.paste}
          <textarea name="numbers" rows={5} placeholder={'Ana: (11) 91234-5678\nBruno - 21 98765-4321'} />
        </label>
        <ConsentFields legend={lists.buyersSaid} />
        <div class="row">
          <button type="submit" class="primary">
            {lists.preview}
          </button>
        </div>
      </Form>
    </>,
  )
}

async function preview(c: Context<Dashboard>) {
  const [choice, form] = [await readChoice(c), await readForm(c)]
  const [file, text] = [await fileOf(form), typeof form.numbers === 'string' ? form.numbers : '']
  if (file && text.trim()) return importForm(c, { status: 400, error: viewOf(c).words.lists.notBoth })
  const list = await c.var.relay.readContacts(file ?? { text }, c.var.store.settings.country)
  if ('error' in list) return importForm(c, list)
  const carried = { ...choice, contacts: await packList(list.contacts) }
  return renderPage(c, { section: 'import' }, <ImportPreview list={list} carried={carried} />)
}

async function confirm(c: Context<Dashboard>) {
  const [{ words, format, base }, { consent, source }, field] = [viewOf(c), await readChoice(c), await readFields(c)]
  const contacts =
    (await unpackList(field('contacts'), c.var.relay.contactLimits)) ?? turnAway(400, ({ lists }) => lists.damaged)
  const counts = await importContacts(c.var.store, contacts, consent, source)
  return renderPage(
    c,
    { section: 'import' },
    <>
      <Heading title={words.lists.imported}>
        <a class="button" href={`${base}/import`}>
          {words.lists.another}
        </a>
      </Heading>
      <div class="tiles">
        {(['imported', 'unchanged', 'kept_opted_out'] as const).map((name) => (
          <section class="card tile">
            <h2>{words.lists.counts[name]}</h2>
            <p class="figure">{format.count(counts[name])}</p>
          </section>
        ))}
      </div>
    </>,
  )
}

export const importRoutes = new Hono<Dashboard>()
  .get('/', (c) => importForm(c))
  .post('/', preview)
  .post('/confirm', confirm)
