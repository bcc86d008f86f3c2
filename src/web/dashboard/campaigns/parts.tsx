import type { CampaignStatus } from '../../../database/campaigns.ts'
import { EXCLUSIONS } from '../../../engine/campaigns/audience.ts'
import { leavesGaps, warmUpLimit } from '../../../engine/campaigns/limits.ts'
import type { ShownCampaign } from '../../../engine/campaigns/report.ts'
import type { Store } from '../../../engine/store/store.ts'
import { Badge, type Tone } from '../parts/blocks.tsx'
import { Progress } from '../parts/live.tsx'
import { useView, useWords } from '../view.ts'
import { campaignWords } from './words.ts'

const TONES: Record<CampaignStatus, Tone> = {
  draft: 'plain',
  scheduled: 'info',
  sending: 'info',
  paused: 'warn',
  done: 'good',
  cancelled: 'plain',
}

export const CampaignBadge = ({ status }: { status: CampaignStatus }) => (
  <Badge tone={TONES[status]}>{useWords(campaignWords).statuses[status]}</Badge>
)

export const Line = ({ name, value }: { name: string; value: string }) => (
  <div class="spread">
    <dt>{name}</dt>
    <dd>{value}</dd>
  </div>
)

export function Sent({ counts, recipients }: ShownCampaign) {
  const [{ format }, words] = [useView(), useWords(campaignWords)]
  return (
    <Progress
      label={words.progress(format.count(counts.sent), format.count(recipients))}
      value={counts.sent}
      max={recipients}
    />
  )
}

export function Who({ recipients, excluded }: Pick<ShownCampaign, 'recipients' | 'excluded'>) {
  const [{ format }, words] = [useView(), useWords(campaignWords)]
  const reasons = EXCLUSIONS.filter((why) => excluded[why])
  return (
    <section class="card stack close">
      <h2>{words.who}</h2>
      <dl class="totals">
        <Line name={words.recipients} value={format.count(recipients)} />
      </dl>
      {reasons.length > 0 && (
        <>
          <h3 class="muted">{words.leftOut}</h3>
          <dl class="totals">
            {reasons.map((why) => (
              <Line name={words.exclusions[why]} value={format.count(excluded[why] ?? 0)} />
            ))}
          </dl>
        </>
      )}
    </section>
  )
}

export function Guards({ store }: { store: Store }) {
  const [{ format, now }, words, { risksBan }] = [useView(), useWords(campaignWords), store.sender]
  const warmUp = warmUpLimit(store.settings, now)
  return (
    <section class="card stack close">
      <h2>{words.guards}</h2>
      <ul class="guards">
        <li>{words.perDay(format.count(store.settings.campaignPerDay))}</li>
        {warmUp < Infinity && <li>{words.warmUp(format.count(warmUp))}</li>}
        <li>{risksBan ? (leavesGaps(store) ? words.gaps : words.noGaps) : words.tier}</li>
        <li>{words.brake}</li>
      </ul>
      {risksBan && <p class="notice warn">{words.ceilings}</p>}
    </section>
  )
}

export function Results(campaign: ShownCampaign) {
  const [{ format, base }, words, { counts }] = [useView(), useWords(campaignWords), campaign]
  const names = (Object.keys(words.counts) as (keyof typeof words.counts)[]).filter(
    (name) => counts[name] > 0 || !['waiting', 'unconfirmed'].includes(name),
  )
  return (
    <>
      <section class="card stack">
        <Sent {...campaign} />
        <dl class="totals">
          {names.map((name) => (
            <Line name={words.counts[name]} value={format.count(counts[name])} />
          ))}
        </dl>
        <a href={`${base}/messages?kind=campaign`}>{words.seeMessages}</a>
      </section>
      <section class="card tile recovered">
        <h2>{words.paid}</h2>
        <p class="figure">{format.money(Math.round(campaign.reais * 100))}</p>
        <p>{words.orders(counts.orders)}</p>
        <small>{words.notCause}</small>
      </section>
    </>
  )
}
