// What Meta has made of the store's texts.
import { type Context, Hono } from 'hono'
import { PROBLEM_WORDS } from '../../../services/meta/templates/problems.ts'
import type { TemplateReport } from '../../../services/meta/templates/report.ts'
import { templatesOf } from '../../api/templates.ts'
import type { Feature } from '../feature.ts'
import { Empty, Heading } from '../parts/blocks.tsx'
import { Live } from '../parts/live.tsx'
import { Foreign } from '../parts/text.tsx'
import { renderPage } from '../render.tsx'
import { type Dashboard, useView, useWords, viewOf, wordsFor } from '../view.ts'
import { KindTemplates } from './kind.tsx'
import { words } from './words.ts'

function Report({ report }: { report: TemplateReport }) {
  const { locale, format, words: shared } = useView()
  const own = useWords(words)
  const { templates, problems, fault } = report
  const pending = templates.filter(({ review }) => review === 'pending').length
  const isWell = templates.every(({ review }) => review === 'approved') && problems.length === 0 && !fault
  return (
    <Live id="templates" class="stack" every={templates.length === 0 ? 5 : undefined}>
      {fault && (
        <p class="notice bad">
          {own.fault} <Foreign text={fault} />
        </p>
      )}
      {problems.map(({ kind, problem }) => (
        <p class="notice bad">
          <strong>{shared.kinds[kind]}.</strong> {PROBLEM_WORDS[locale][problem]}.
        </p>
      ))}
      {pending > 0 && <p class="notice warn">{own.pending(pending)}</p>}
      {templates.length === 0 ? (
        <Empty title={own.none}>{own.noneHint}</Empty>
      ) : (
        isWell && <p class="notice good">{own.allApproved}</p>
      )}
      <div class="stack close">
        {[...new Set(templates.map(({ kind }) => kind))].map((kind) => (
          <KindTemplates kind={kind} templates={templates.filter((one) => one.kind === kind)} />
        ))}
      </div>
      <small>
        {own.prices(format.day(report.prices_since))}{' '}
        {report.read_at && own.account(report.in_account, format.moment(Date.parse(report.read_at)))}
      </small>
    </Live>
  )
}

async function templatesPage(c: Context<Dashboard>) {
  const { store } = c.var
  const own = wordsFor(c, words)
  return renderPage(
    c,
    { title: own.title },
    <>
      <Heading title={own.title} lead={own.lead}>
        <a class="button" href={`${viewOf(c).base}/texts`}>
          {own.edit}
        </a>
      </Heading>
      {store.settings.sender === 'meta' ? (
        <Report report={await templatesOf(store)} />
      ) : (
        <Empty title={own.notMeta}>{own.notMetaHint}</Empty>
      )}
    </>,
  )
}

export const templates: Feature = {
  routes: new Hono<Dashboard>().get('/templates', templatesPage),
  links: [
    {
      tab: 'more',
      path: '/templates',
      needs: 'owner',
      icon: 'check',
      words,
      shownFor: ({ sender }) => sender === 'meta',
    },
  ],
  styles: `
.template-kind { padding: 0; }
.template-kind summary { display: flex; gap: 12px; align-items: center; width: auto; margin: 0; padding: 12px 16px; color: inherit; font-weight: 400; cursor: pointer; }
.template-kind summary > span:first-child { flex: 1; }
.template-kind summary::after { content: ''; flex: none; width: 8px; height: 8px; border: solid var(--muted); border-width: 0 2px 2px 0; rotate: 45deg; }
.template-kind[open] > summary { margin: 0; }
.template-kind[open] summary::after { rotate: 225deg; }
.template-kind .moved { color: var(--warn); }
.template-samples { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr)); border-radius: 0 0 var(--radius) var(--radius); }
.template-samples .bubble { align-self: start; width: auto; font-size: 0.875rem; }
.template-button { margin-top: 8px; padding-top: 6px; border-top: 1px solid var(--edge); font-weight: 600; text-align: center; }
`,
}
