import type { Context } from 'hono'
import { readStats } from '../../../engine/reports/stats.ts'
import { STEPS, stepsDone } from '../../../engine/setup/progress.ts'
import { describeWarning, type Warning } from '../../../settings/problems.ts'
import { hookPath } from '../../../settings/settings.ts'
import { warningsOf } from '../../../settings/warnings.ts'
import { oneOf } from '../input.ts'
import { Heading } from '../parts/blocks.tsx'
import { Form } from '../parts/form.tsx'
import { Icon } from '../parts/icon.tsx'
import { SearchForm } from '../parts/search-form.tsx'
import { Foreign } from '../parts/text.tsx'
import { renderPage } from '../render.tsx'
import { type Dashboard, useView, useWords, viewOf, wordsFor } from '../view.ts'
import { Health, Incidents } from './health.tsx'
import { Results } from './results.tsx'
import { overviewWords } from './words.ts'

const PERIODS = ['7', '14', '30'] as const

function FirstSteps({ id, isSetUp }: { id: string; isSetUp: boolean }) {
  const [{ base, may }, { firstSteps }] = [useView(), useWords(overviewWords)]
  return (
    <section class="card stack">
      <h2>{firstSteps.title}</h2>
      <p class="muted">{firstSteps.lead}</p>
      {may('owner') && (
        <>
          <div class="row">
            {!isSetUp && (
              <a class="button primary" href={`${base}/setup`}>
                {firstSteps.setUp}
              </a>
            )}
            <a class="button" href={`${base}/texts`}>
              {firstSteps.texts}
            </a>
          </div>
          {!isSetUp && (
            <small>
              {firstSteps.hook} <code>{hookPath('yampi', id)}</code>
            </small>
          )}
        </>
      )}
    </section>
  )
}

function Warnings({ warnings }: { warnings: Warning[] }) {
  const [{ base, locale }, own] = [useView(), useWords(overviewWords)]
  if (warnings.length === 0) return null
  return (
    <section class="notice warn spread">
      <div>
        <h2>{own.warnings}</h2>
        {warnings.map((warning) => (
          <p>
            <Foreign text={describeWarning(warning, locale)} />
          </p>
        ))}
      </div>
      <a href={`${base}/settings`}>{own.openSettings}</a>
    </section>
  )
}

function Periods({ chosen }: { chosen: string }) {
  const [{ base }, own] = [useView(), useWords(overviewWords)]
  return (
    <div class="spread">
      <h2>{own.results}</h2>
      <nav class="segments" aria-label={own.period}>
        {PERIODS.map((days) => (
          <a href={`${base}?days=${days}`} aria-current={days === chosen ? 'true' : undefined}>
            {own.days(days)}
          </a>
        ))}
      </nav>
    </div>
  )
}

export async function overviewPage(c: Context<Dashboard>) {
  const [{ store, relay }, { base, may }, own] = [c.var, viewOf(c), wordsFor(c, overviewWords)]
  const period = oneOf('days', c.req.query('days'), PERIODS) ?? PERIODS[0]
  const stats = await readStats(store)
  return renderPage(
    c,
    {},
    <>
      <Heading title={own.title}>
        {may('owner') && !stats.paused && (
          <Form action={`${base}/pause`}>
            <button type="submit" class="small">
              <Icon name="pause" />
              {own.pause}
            </button>
          </Form>
        )}
      </Heading>
      <Incidents incidents={stats.incidents} />
      {may('owner') && <Warnings warnings={warningsOf(relay.config, store.settings)} />}
      <Health stats={stats} />
      {stats.totals.events === 0 ? (
        <FirstSteps id={store.settings.id} isSetUp={(await stepsDone(store)).length === STEPS.length} />
      ) : (
        <>
          <SearchForm action={`${base}/messages`} />
          <Periods chosen={period} />
          <Results days={stats.days.slice(-Number(period))} />
        </>
      )}
    </>,
  )
}
