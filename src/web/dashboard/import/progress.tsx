// The import's page is sent in steps as the work goes on, and its styles show only the latest. So it needs no script.
import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import { stream } from 'hono/streaming'
import type { Imported } from '../../../engine/consent/import.ts'
import { explain } from '../../http/errors.ts'
import { Heading } from '../parts/blocks.tsx'
import { Progress } from '../parts/live.tsx'
import { renderFragment, renderPage } from '../render.tsx'
import { type Dashboard, useView, useWords } from '../view.ts'
import { importWords } from './words.ts'

const STEPS = '<div class="import-steps">'
const MOST_STEPS = 200

function Working({ done, total }: { done: number; total: number }) {
  const [{ format }, words] = [useView(), useWords(importWords)]
  return (
    <div class="stack">
      <Heading title={words.importing} lead={words.keepOpen} />
      <div class="card">
        <Progress label={words.progress(format.count(done), format.count(total))} value={done} max={total} />
      </div>
    </div>
  )
}

/** With no counts, the import failed. */
function Ended({ counts }: { counts: Imported | null }) {
  const [{ format, base }, words] = [useView(), useWords(importWords)]
  const names = ['imported', 'unchanged', 'kept_opted_out', 'refused_marketing'] as const
  return (
    <div class="stack">
      <Heading title={counts ? words.imported : words.title}>
        <a class="button" href={`${base}/import`}>
          {words.another}
        </a>
      </Heading>
      {counts ? (
        <div class="tiles">
          {names.slice(0, counts.refused_marketing > 0 ? 4 : 3).map((name) => (
            <section class="card tile">
              <h2>{words.counts[name]}</h2>
              <p class="figure">{format.count(counts[name])}</p>
            </section>
          ))}
        </div>
      ) : (
        <p class="notice bad" role="alert">
          {words.stopped}
        </p>
      )}
    </div>
  )
}

export async function showProgress(
  c: Context<Dashboard>,
  total: number,
  work: (onProgress: (done: number) => void) => Promise<Imported>,
): Promise<Response> {
  const page = await renderPage(c, {}, <div class="import-steps" />)
  const [opening, closing = ''] = (await page.text()).split(STEPS)
  c.header('Content-Type', 'text/html; charset=UTF-8')
  // Or a proxy would hold the steps back until the end.
  c.header('X-Accel-Buffering', 'no')
  c.header('Cache-Control', 'no-store, no-transform')

  return stream(c, async (body) => {
    // The import never waits for the browser to take a step.
    let written: Promise<unknown> = body.write(opening + STEPS)
    const show = (step: Child) => {
      written = written.then(async () => body.write(await (await renderFragment(c, step)).text()))
    }
    let shown = 0
    show(<Working done={0} total={total} />)
    const counts = await work((done) => {
      if (done - shown < total / MOST_STEPS) return
      shown = done
      show(<Working done={done} total={total} />)
    }).catch((error) => {
      explain(error, c, c.var.relay.log)
      return null
    })
    show(<Ended counts={counts} />)
    await written
    await body.write(closing)
  })
}
