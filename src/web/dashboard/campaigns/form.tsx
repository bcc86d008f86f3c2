import type { Context } from 'hono'
import { FREE_ROWS_A_DAY } from '../../../database/database.ts'
import { MB } from '../../../domain/lists/limits.ts'
import { OPT_OUT_LINE } from '../../../domain/texts/locale.ts'
import { DAY } from '../../../domain/time/duration.ts'
import type { Excluded } from '../../../engine/campaigns/audience.ts'
import { TextEditor } from '../editor/text-editor.tsx'
import { importWords } from '../import/words.ts'
import { LONGEST_SOURCE } from '../input.ts'
import { Heading } from '../parts/blocks.tsx'
import { type Attempt, Field } from '../parts/fields.tsx'
import { Form, Submit } from '../parts/form.tsx'
import { renderPage } from '../render.tsx'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { formWords } from './form-words.ts'
import { Who } from './parts.tsx'
import { campaignWords } from './words.ts'

export function formPage(c: Context<Dashboard>, { typed, errors }: Attempt = {}) {
  const [{ base, format, locale }, { relay, store }] = [viewOf(c), c.var]
  const [words, own, lists] = [wordsFor(c, formWords), wordsFor(c, campaignWords), wordsFor(c, importWords)]
  const spans = (days: number[], word = (span: string) => span) =>
    Object.fromEntries(days.map((count) => [`${count}d`, word(format.duration(count * DAY))]))
  const choice = (value: 'buyers' | 'list') => (
    <label class="choice">
      <input type="radio" name="to" value={value} checked={(typed?.to ?? 'buyers') === value} />
      {words[value]}
    </label>
  )
  return renderPage(
    c,
    { title: own.add, status: errors && 400 },
    <>
      <Heading title={own.add} lead={words.lead} />
      <Form
        id="campaign"
        action={`${base}/campaigns`}
        enctype="multipart/form-data"
        class="stack"
        typed={typed}
        errors={errors}
      >
        <section class="card stack audience">
          <Field name="name" label={words.name} hint={words.nameHint} maxlength={100} required />
          <fieldset>
            <legend>{words.sendTo}</legend>
            {choice('buyers')}
            {choice('list')}
          </fieldset>
          <div class="columns for-buyers">
            <Field
              name="bought_within"
              label={words.boughtWithin}
              options={{ '': words.anyTime, ...spans([30, 60, 90, 180, 365], words.within) }}
            />
            <Field
              name="not_bought_within"
              label={words.notBoughtWithin}
              options={{ '': words.nobody, ...spans([7, 15, 30, 60, 90], words.within) }}
            />
          </div>
          <div class="columns for-list">
            <Field
              name="file"
              type="file"
              label={lists.file(relay.contactLimits.fileBytes / MB)}
              hint={errors && !errors.file && !typed?.numbers && words.chooseAgain}
              accept=".csv,.tsv,.txt,.xlsx,.xls,.vcf"
            />
            <Field name="numbers" label={lists.paste} rows={4} placeholder="Ana: (11) 91234-5678" />
          </div>
        </section>
        <section class="card stack">
          <h2>{own.message}</h2>
          <TextEditor
            form="campaign"
            settings={store.settings}
            kind="campaign"
            name="text"
            label={words.text}
            value={typed?.text ?? words.sample}
          />
          <small>
            {words.optOut} “{OPT_OUT_LINE[locale]}”
          </small>
          {store.settings.sender !== 'meta' && <Field name="image" type="url" label={words.image} />}
        </section>
        <section class="card stack">
          <h2>{words.when}</h2>
          <div class="columns">
            <Field name="send_at" type="datetime-local" label={words.sendAt} hint={words.sendAtHint} />
            <Field name="expires" label={words.expires} value="7d" options={spans([1, 3, 7, 14, 30])} />
          </div>
        </section>
        <Submit label={words.review} />
      </Form>
    </>,
  )
}

interface Question {
  /** All that was typed, and the list. */
  carried: Record<string, string>
  recipients: number
  excluded: Excluded
  /** The most that it would write, where that matters. */
  rows: number | null
  error?: string
}

/** Asked while nothing is stored yet: whether those with no consent gave one, and whether the rows may be spent. */
export function questionPage(c: Context<Dashboard>, { carried, recipients, excluded, rows, error }: Question) {
  const [{ base, format, words: shared }, words] = [viewOf(c), wordsFor(c, formWords)]
  const canRecord = carried.to === 'list' && excluded.no_opt_in
  return renderPage(
    c,
    { title: words.before, status: 409 },
    <div class="stack narrow">
      <Heading title={words.before} />
      <Who recipients={recipients} excluded={excluded} />
      <Form
        action={`${base}/campaigns`}
        enctype="multipart/form-data"
        class="card stack"
        hidden={carried}
        errors={{ source: error }}
      >
        {rows !== null && <p class="notice warn">{words.rows(format.count(rows), format.count(FREE_ROWS_A_DAY))}</p>}
        {canRecord ? (
          <>
            <h2>{words.noOptIn(format.count(canRecord))}</h2>
            <p>{words.noOptInHint}</p>
            <Field
              name="source"
              label={words.source}
              maxlength={LONGEST_SOURCE}
              placeholder={shared.consent.sourceExample}
              required
            />
          </>
        ) : null}
        <div class="row">
          {canRecord ? (
            <button type="submit" name="answer" value="record" class="primary">
              {words.record}
            </button>
          ) : null}
          <button type="submit" name="answer" value="go_on" formnovalidate>
            {canRecord ? words.without : words.goOn}
          </button>
        </div>
      </Form>
    </div>,
  )
}
