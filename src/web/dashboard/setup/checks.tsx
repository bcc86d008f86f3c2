import type { Context } from 'hono'
import type { Finding } from '../../../domain/setup.ts'
import { checkRunning, testAlert } from '../../../engine/setup/checks.ts'
import { Heading } from '../parts/blocks.tsx'
import { Form } from '../parts/form.tsx'
import { Icon } from '../parts/icon.tsx'
import { renderPage } from '../render.tsx'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { Findings, TONES } from './findings.tsx'
import { checkWords } from './words/connection.ts'

const WORST_FIRST = ['fail', 'warn', 'ok'] as const

export async function checksPage(c: Context<Dashboard>, first: Finding[] = []) {
  const [{ relay, store }, { base, may }, words] = [c.var, viewOf(c), wordsFor(c, checkWords)]
  const all = await checkRunning(relay, store, may('admin') ? c.req.url : null)
  const findings = [...first, ...WORST_FIRST.flatMap((verdict) => all.filter((finding) => finding.verdict === verdict))]
  const worst = WORST_FIRST.find((verdict) => findings.some((finding) => finding.verdict === verdict)) ?? 'ok'
  return renderPage(
    c,
    {},
    <div class="stack narrow">
      <Heading title={words.title}>
        <a class="button" href={`${base}/checks`}>
          <Icon name="retry" />
          {words.again}
        </a>
      </Heading>
      <p class={`notice ${TONES[worst]}`}>{words.summaries[worst]}</p>
      <Findings findings={findings} />
      {store.settings.alertUrl && (
        <Form action={`${base}/checks/alert`} class="row">
          <button type="submit">{words.testAlert}</button>
        </Form>
      )}
    </div>,
  )
}

export const postTestAlert = async (c: Context<Dashboard>) => checksPage(c, [await testAlert(c.var.store)])
