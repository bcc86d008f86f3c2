// One kind's templates, folded under the worst of their reviews.
import type { Kind } from '../../../domain/messages/kinds.ts'
import type { TemplateReport } from '../../../services/meta/templates/report.ts'
import { Badge, type Tone } from '../parts/blocks.tsx'
import { ChatText, Foreign } from '../parts/text.tsx'
import { useView, useWords } from '../view.ts'
import { words } from './words.ts'

type Template = TemplateReport['templates'][number]
type Review = Template['review']

const WORST_FIRST: Review[] = ['rejected', 'paused', 'pending', 'approved']
const TONES: Record<Review, Tone> = { rejected: 'bad', paused: 'bad', pending: 'warn', approved: 'good' }

const ReviewBadge = ({ review }: { review: Review }) => (
  <Badge tone={TONES[review]}>{useWords(words).reviews[review]}</Badge>
)

function Sample({ template }: { template: Template }) {
  const own = useWords(words)
  const { review, reason, button } = template
  return (
    <li class={review === 'approved' ? 'bubble' : 'bubble unsent'}>
      <p class="about">
        {[template.earlier_wording && own.earlier, own.categories[template.category]].filter(Boolean).join(' · ')}
        <ReviewBadge review={review} />
      </p>
      <ChatText text={template.sample} />
      {button && <p class="template-button">{own.buttons[button]}</p>}
      <p class="stamp foreign">{template.name}</p>
      {reason && (
        <p class="why">
          {own.reason} <Foreign text={reason} />
        </p>
      )}
    </li>
  )
}

export function KindTemplates({ kind, templates }: { kind: Kind; templates: Template[] }) {
  const { locale, words: shared } = useView()
  const own = useWords(words)
  const worst = WORST_FIRST.find((review) => templates.some((one) => one.review === review)) ?? 'approved'
  const dearest = templates.reduce((most, one) => (one.cost > most.cost ? one : most))
  const price = dearest.cost.toLocaleString(locale, { style: 'currency', currency: 'BRL', maximumFractionDigits: 4 })
  return (
    <details class="card template-kind" open={TONES[worst] === 'bad'}>
      <summary>
        <span>
          <strong>{shared.kinds[kind]}</strong>
          <small>{[own.categories[dearest.category], own.each(price), own.cases(templates.length)].join(' · ')}</small>
          {templates.some((one) => one.moved_to_marketing) && <small class="moved">{own.moved}</small>}
        </span>
        <ReviewBadge review={worst} />
      </summary>
      <ul class="chat template-samples">
        {templates.map((template) => (
          <Sample template={template} />
        ))}
      </ul>
    </details>
  )
}
