import type { Context } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { FREE_ROWS_A_DAY } from '../../../database/database.ts'
import type { Restored } from '../../../engine/backup/restore.ts'
import { type Attempt, Field, Switch } from '../parts/fields.tsx'
import { Form } from '../parts/form.tsx'
import { Icon } from '../parts/icon.tsx'
import { renderPage } from '../render.tsx'
import { type Dashboard, useView, useWords, viewOf, wordsFor } from '../view.ts'
import { backupWords } from './words.ts'

function Download() {
  const [{ base }, own] = [useView(), useWords(backupWords)]
  return (
    <Form action={`${base}/backup/download`} class="card stack">
      <h2>{own.download}</h2>
      <p>{own.holds}</p>
      <p>{own.lacks}</p>
      <div class="row">
        <button type="submit" class="primary">
          <Icon name="download" />
          {own.downloadButton}
        </button>
      </div>
    </Form>
  )
}

export function backupPage(c: Context<Dashboard>, attempt?: Attempt, status?: ContentfulStatusCode) {
  const [{ base, format }, own] = [viewOf(c), wordsFor(c, backupWords)]
  const body = (
    <div class="stack narrow">
      <h1>{own.title}</h1>
      {!attempt && <Download />}
      <Form action={`${base}/backup/restore`} enctype="multipart/form-data" {...attempt} class="card stack">
        <h2>{own.restore}</h2>
        <p>{own.moving}</p>
        {c.var.store.read.metered && <p class="notice warn">{own.freePlan(format.count(FREE_ROWS_A_DAY))}</p>}
        {/* The file is read as it arrives, so it must be the last field. */}
        <Switch name="replace" label={own.replace} hint={own.replaceHint} checked={false} />
        <Switch name="check" label={own.check} checked={false} />
        <Field name="file" type="file" label={own.file} hint={own.paused} required />
        <div class="row">
          <button type="submit">{own.submit}</button>
        </div>
      </Form>
    </div>
  )
  return renderPage(c, { status }, body)
}

export function resultPage(
  c: Context<Dashboard>,
  { madeAt, rows, billedRows, settingsLeftOut }: Restored,
  check: boolean,
) {
  const [{ base, format, words }, own] = [viewOf(c), wordsFor(c, backupWords)]
  const body = (
    <div class="card stack narrow">
      <h1>{check ? own.checked : own.restored}</h1>
      <p>
        {own.contents(
          `${format.date(madeAt)}, ${format.clock(madeAt)}`,
          format.count(rows.messages),
          format.count(rows.buyers),
        )}
      </p>
      {billedRows && <p class="notice warn">{own.billed(format.count(billedRows), format.count(FREE_ROWS_A_DAY))}</p>}
      {settingsLeftOut.length > 0 && <p class="notice warn">{own.leftOut(settingsLeftOut.join(', '))}</p>}
      <p>{check ? own.unchanged : own.next}</p>
      <div class="row">
        <a class="button primary" href={check ? `${base}/backup` : `${base}/checks`}>
          {check ? words.frame.back : own.checks}
        </a>
      </div>
    </div>
  )
  return renderPage(c, {}, body)
}
