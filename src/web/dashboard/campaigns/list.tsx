import type { Context } from 'hono'
import { listCampaigns } from '../../../engine/campaigns/report.ts'
import { Empty, Heading } from '../parts/blocks.tsx'
import { Icon } from '../parts/icon.tsx'
import { renderPage } from '../render.tsx'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { CampaignBadge, Sent } from './parts.tsx'
import { campaignWords } from './words.ts'

export async function listPage(c: Context<Dashboard>) {
  const [{ base, format }, words, campaigns] = [viewOf(c), wordsFor(c, campaignWords), await listCampaigns(c.var.store)]
  return renderPage(
    c,
    {},
    <>
      <Heading title={words.title} lead={words.lead}>
        <a class="button primary" href={`${base}/campaigns/new`}>
          <Icon name="add" />
          {words.add}
        </a>
      </Heading>
      {campaigns.length === 0 && <Empty title={words.none}>{words.noneHint}</Empty>}
      <div class="columns">
        {campaigns.map((campaign) => (
          <section class="card stack close">
            <div class="spread">
              <h2 class="foreign">
                <a href={`${base}/campaigns/${campaign.id}`}>{campaign.name}</a>
              </h2>
              <CampaignBadge status={campaign.status} />
            </div>
            <Sent {...campaign} />
            <small>
              {format.date(Date.parse(campaign.send_at ?? campaign.created_at))}
              {campaign.counts.orders > 0 &&
                ` · ${words.orders(campaign.counts.orders)} · ${format.money(Math.round(campaign.reais * 100))}`}
            </small>
          </section>
        ))}
      </div>
    </>,
  )
}
