// A campaign as the API and the dashboard show it.
import { findBuyer } from '../../database/buyers.ts'
import {
  allCampaigns,
  type Campaign,
  type CampaignStatus,
  findCampaign,
  startedCampaigns,
} from '../../database/campaigns.ts'
import { findRecipient } from '../../database/recipients.ts'
import { isoTime, writeDuration } from '../../domain/time/duration.ts'
import { campaignPrice } from '../../services/senders.ts'
import type { Store } from '../store/store.ts'
import { type Allowance, loadAllowance } from './allowance.ts'
import type { Excluded, PastBuyers } from './audience.ts'
import { hasEnded } from './control.ts'
import { forecast } from './forecast.ts'
import { wordFor } from './text.ts'

const restOf = ({ recipients, sent, failed, skipped, unconfirmed }: Campaign) =>
  Math.max(0, recipients - sent - failed - skipped - unconfirmed)

function outlookOf(store: Store, campaign: Campaign, started: Campaign[], allowance: Allowance) {
  const now = store.now()
  const start = campaign.started_at ?? Math.max(now, campaign.send_at ?? now)
  const until = Math.min(start + campaign.lifetime, campaign.created_at + store.settings.retention)
  if (hasEnded(campaign)) return { endsAt: campaign.ended_at, unreached: restOf(campaign), until }

  const place = started.findIndex(({ id }) => id === campaign.id)
  const from = Math.max(now, start)
  // What those that go first will still have to send by then, and can before they expire.
  let ahead = 0
  for (const other of place < 0 ? started : started.slice(0, place)) {
    const begins = Math.max(now, other.started_at ?? now)
    if (other.status === 'paused' || begins > from) continue
    const missed = (until: number) =>
      forecast(store, allowance, { from: begins, until, waiting: restOf(other), ahead }).unreached
    ahead += Math.max(0, missed(from) - missed((other.started_at ?? now) + other.lifetime))
  }
  return { ...forecast(store, allowance, { from, until, waiting: restOf(campaign), ahead }), until }
}

/** A draft's is for its first recipient, and any other's for an invented buyer. */
async function previewOf(store: Store, { id, text, status, next_buyer }: Campaign): Promise<string> {
  const first =
    status === 'draft' && next_buyer ? await findRecipient(store.read, { campaign: id, buyer: next_buyer }) : undefined
  const buyer = first && !first.name ? await findBuyer(store.read, { buyer: first.buyer }) : undefined
  return wordFor(text, first ? (first.name ?? buyer?.name ?? null) : 'Maria da Silva', store.settings)
}

async function show(store: Store, campaign: Campaign, started: Campaign[], allowance: Allowance) {
  const { id, name, text, image, recipients, sent, delivered, read, failed, unconfirmed, opted_out, orders } = campaign
  const { endsAt, unreached, until } = outlookOf(store, campaign, started, allowance)
  const [waiting, price] = [hasEnded(campaign) ? 0 : restOf(campaign), campaignPrice(store.settings)]
  const skipped = campaign.skipped + restOf(campaign) - waiting
  const pastBuyers = JSON.parse(campaign.audience ?? 'null') as PastBuyers | null
  return {
    id,
    name,
    status: campaign.status as CampaignStatus,
    paused_by: campaign.brake,
    text,
    image,
    audience: pastBuyers && Object.fromEntries(Object.entries(pastBuyers).map(([key, ms]) => [key, writeDuration(ms)])),
    recipients,
    excluded: JSON.parse(campaign.excluded) as Excluded,
    preview: await previewOf(store, campaign),
    created_at: new Date(campaign.created_at).toISOString(),
    send_at: isoTime(campaign.started_at ?? campaign.send_at),
    expires_at: new Date(until).toISOString(),
    ends_at: isoTime(endsAt),
    unreached,
    estimated_cost: price && Math.round(price * (sent + Math.max(0, waiting - unreached)) * 100) / 100,
    counts: { waiting, sent, delivered, read, failed, skipped, unconfirmed, opted_out, orders },
    reais: campaign.cents / 100,
  }
}

export type ShownCampaign = Awaited<ReturnType<typeof show>>

async function showAll(store: Store, campaigns: Campaign[]): Promise<ShownCampaign[]> {
  const [started, allowance] = [await startedCampaigns(store.read, {}), await loadAllowance(store.read)]
  const shown: ShownCampaign[] = []
  for (const campaign of campaigns) shown.push(await show(store, campaign, started, allowance))
  return shown
}

const MOST_LISTED = 200

export const listCampaigns = async (store: Store) =>
  showAll(store, (await allCampaigns(store.read)).slice(0, MOST_LISTED))

export async function readCampaign(store: Store, id: string): Promise<ShownCampaign | undefined> {
  const campaign = /^[0-9a-f]{12}$/.test(id) ? await findCampaign(store.read, id) : undefined
  return campaign && (await showAll(store, [campaign]))[0]
}
