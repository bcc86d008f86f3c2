import type { Buyer } from '../../../database/buyers.ts'
import { Badge } from '../parts/blocks.tsx'
import { ConsentFields, Form } from '../parts/form.tsx'
import { Icon } from '../parts/icon.tsx'
import { Foreign } from '../parts/text.tsx'
import { buyerPath } from '../paths.ts'
import { useView, useWords } from '../view.ts'
import { buyerWords } from './words.ts'

const TONES = { opted_in: 'good', opted_out: 'bad', unknown: 'plain' } as const
const CHANGES_SHOWN = 10

export const ConsentBadge = ({ consent }: Pick<Buyer, 'consent'>) => (
  <Badge tone={TONES[consent]}>{useView().words.consent.states[consent]}</Badge>
)

export function ConsentCard({ buyer, phone }: { buyer: Buyer; phone: string }) {
  const { words, format, base } = useView()
  const { consent } = words
  const changes = buyer.record.changes.slice(-CHANGES_SHOWN).reverse()
  const own = useWords(buyerWords)
  const sources = new Map(Object.entries({ ...consent.sources, keyword: own.byKeyword }))
  const [action, other] = [
    `${base}${buyerPath(phone)}/consent`,
    buyer.record.marketing ? 'opted_in' : 'opted_out',
  ] as const
  return (
    <section class="card stack">
      <h2>{consent.title}</h2>
      {changes.length === 0 && <p class="muted">{consent.noChanges}</p>}
      {changes.map((change) => (
        <p class="change">
          <strong>
            {change.scope && change.consent !== 'unknown'
              ? own.marketing[change.consent]
              : consent.states[change.consent]}
          </strong>
          <small>
            {format.date(change.at)} {format.clock(change.at)} ·{' '}
            <Foreign text={sources.get(change.source) ?? change.source} />
          </small>
        </p>
      ))}
      <details>
        <summary>{consent.change}</summary>
        <Form action={action} class="stack">
          <ConsentFields legend={consent.buyerSaid} />
          <button type="submit" class="primary">
            {consent.save}
          </button>
        </Form>
      </details>
      {buyer.consent !== 'opted_out' && (
        <Form action={action} hidden={{ scope: 'marketing', consent: other }}>
          <button type="submit">{own.chooseMarketing[other]}</button>
        </Form>
      )}
    </section>
  )
}

export function PrivacyCard({ phone }: { phone: string }) {
  const own = useWords(buyerWords)
  const { base } = useView()
  return (
    <section class="card stack">
      <h2>{own.privacy}</h2>
      <p class="muted">{own.privacyNote}</p>
      <div class="row">
        <a class="button" href={`${base}${buyerPath(phone)}/export`}>
          <Icon name="download" />
          {own.export}
        </a>
        <a class="button danger" href={`${base}${buyerPath(phone)}/erase`}>
          {own.erase}
        </a>
      </div>
    </section>
  )
}
