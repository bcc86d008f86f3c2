// A campaign pauses itself before its recipients' complaints can cost the store its number.
import type { Buyer } from '../../database/buyers.ts'
import { countForCampaign, tellCampaigns } from '../../database/campaign-ledger.ts'
import { type Brake, type Campaign, latestTried } from '../../database/campaigns.ts'
import type { Session } from '../../database/database.ts'
import { messagesOfBuyer } from '../../database/messages.ts'
import { DAY } from '../../domain/time/duration.ts'

export const BRAKE = { among: 50, complaints: 5, unreachable: 15 }

/** For so long after a campaign's message, an opt-out is put down to it. */
const BLAMED_FOR = 7 * DAY

export async function whyBrake(session: Session, { id, watched_since }: Campaign): Promise<Brake | null> {
  const latest = await latestTried(session, { id, limit: BRAKE.among })
  const tried = latest.filter(({ created_at }) => created_at >= watched_since)
  const complaints = tried.filter(
    ({ consent, unsure_at, record }) =>
      consent === 'opted_out' || unsure_at !== null || (JSON.parse(record ?? '{}') as Buyer['record']).marketing,
  )
  if (complaints.length >= BRAKE.complaints) return 'complaints'
  const unreachable = tried.filter(({ status }) => status === 'failed' || status === 'skipped')
  return unreachable.length >= BRAKE.unreachable ? 'unreachable' : null
}

/** Call it before saving a buyer who may have opted out or been flagged. */
export async function noteComplaint(tx: Session, buyer: Buyer, now: number): Promise<void> {
  const record: Buyer['record'] & { leftAfter?: string } = buyer.record
  const hasLeft = buyer.consent === 'opted_out' || record.marketing !== undefined
  if (!hasLeft && buyer.unsure_at === null) return
  const { campaign } =
    (await messagesOfBuyer(tx, buyer.buyer, 20)).find(
      ({ campaign, status, attempted_at }) =>
        campaign && !['queued', 'skipped', 'failed'].includes(status) && now - (attempted_at ?? 0) < BLAMED_FOR,
    ) ?? {}
  if (!campaign) return
  tellCampaigns(tx)
  if (!hasLeft || record.leftAfter === campaign) return
  record.leftAfter = campaign
  countForCampaign(tx, campaign, 'opted_out')
}
