import type { Context } from 'hono'
import { readStats } from '../../../engine/reports/stats.ts'
import { hookPath } from '../../../settings/settings.ts'
import { oneOf } from '../input.ts'
import { SearchForm } from '../messages/search-form.tsx'
import { Heading } from '../parts/blocks.tsx'
import { Form } from '../parts/form.tsx'
import { Icon } from '../parts/icon.tsx'
import { renderPage } from '../render.tsx'
import { type Dashboard, useView, viewOf } from '../view.ts'
import { Health, Incidents } from './health.tsx'
import { Results } from './results.tsx'

const PERIODS = ['7', '14', '30'] as const

function FirstSteps({ id }: { id: string }) {
  const { words, base } = useView()
  const { firstSteps } = words.overview
  return (
    <section class="card stack">
      <h2>{firstSteps.title}</h2>
      <ol class="steps">
        <li>
          {firstSteps.yampi} <code>{hookPath('yampi', id)}</code>
        </li>
        <li>
          {firstSteps.connect} <code>yampi-relay connect URL</code>
        </li>
        <li>
          {firstSteps.test} <code>yampi-relay doctor</code>
        </li>
        <li>
          <a href={`${base}/texts`}>{firstSteps.texts}</a>
        </li>
      </ol>
    </section>
  )
}

function Periods({ chosen }: { chosen: string }) {
  const { words, base } = useView()
  return (
    <div class="spread">
      <h2>{words.overview.results}</h2>
      <nav class="segments" aria-label={words.overview.period}>
        {PERIODS.map((days) => (
          <a href={`${base}?days=${days}`} aria-current={days === chosen ? 'true' : undefined}>
            {words.overview.days(days)}
          </a>
        ))}
      </nav>
    </div>
  )
}

export async function overviewPage(c: Context<Dashboard>) {
  const [{ store }, { words, base }] = [c.var, viewOf(c)]
  const period = oneOf('days', c.req.query('days'), PERIODS) ?? PERIODS[0]
  const stats = await readStats(store)
  return renderPage(
    c,
    { section: 'overview' },
    <>
      <Heading title={words.frame.sections.overview}>
        {!stats.paused && (
          <Form action={`${base}/pause`}>
            <button type="submit">
              <Icon name="pause" />
              {words.overview.pause}
            </button>
          </Form>
        )}
      </Heading>
      <Incidents incidents={stats.incidents} />
      <Health stats={stats} />
      {stats.totals.events === 0 ? (
        <FirstSteps id={store.settings.id} />
      ) : (
        <>
          <SearchForm />
          <Periods chosen={period} />
          <Results days={stats.days.slice(-Number(period))} />
        </>
      )}
    </>,
  )
}
