// Starting, pausing and ending a campaign.
import { tellCampaigns } from '../../database/campaign-ledger.ts'
import { type Campaign, findCampaign, openCampaignMessages, updateCampaign } from '../../database/campaigns.ts'
import type { Session } from '../../database/database.ts'
import { updateMessage } from '../../database/messages.ts'
import { changeState } from '../../database/stores.ts'
import { closeUnsent } from '../outbox/close.ts'
import type { Store } from '../store/store.ts'
import { changeAllowance } from './allowance.ts'

export const ACTIONS = ['start', 'pause', 'cancel'] as const
export type Action = (typeof ACTIONS)[number]
export type Obstacle = 'not_found' | 'ended' | 'not_started' | 'no_recipients'

export const hasEnded = ({ status }: Campaign): boolean => status === 'done' || status === 'cancelled'
export const expiryOf = ({ started_at, lifetime }: Campaign): number => (started_at ?? Infinity) + lifetime

const waitingOf = async (tx: Session, { id }: Campaign) =>
  (await openCampaignMessages(tx, {})).filter(({ campaign, status }) => campaign === id && status === 'queued')

export async function endCampaign(store: Store, tx: Session, campaign: Campaign, status: 'done' | 'cancelled') {
  const reason = status === 'done' ? 'expired' : 'cancelled'
  for (const message of await waitingOf(tx, campaign)) await closeUnsent(store, tx, message, { reason })
  await updateCampaign(tx, campaign, { status, brake: null, ended_at: store.now() })
}

async function start(store: Store, tx: Session, campaign: Campaign): Promise<Obstacle | null> {
  const now = store.now()
  if (hasEnded(campaign) || now >= expiryOf(campaign)) return 'ended'
  if (campaign.recipients === 0) return 'no_recipients'
  const started_at = campaign.started_at ?? Math.max(now, campaign.send_at ?? now)
  await updateCampaign(tx, campaign, {
    status: started_at > now ? 'scheduled' : 'sending',
    started_at,
    brake: null,
    // Whoever resumes it has seen the complaints so far.
    watched_since: campaign.brake && campaign.brake !== 'locked' ? now + 1 : campaign.watched_since,
  })
  for (const message of await waitingOf(tx, campaign)) await updateMessage(tx, message, { next_at: message.due_at })
  await changeAllowance(store, tx, ({ reach }) => reach && Object.assign(reach, { at: 0 }))
  if (store.sender.upkeep) await changeState(tx, ({ tasks }) => Object.assign(tasks, { sender: now }))
  return null
}

async function pause(_: Store, tx: Session, campaign: Campaign): Promise<Obstacle | null> {
  if (hasEnded(campaign)) return 'ended'
  if (campaign.status === 'draft') return 'not_started'
  await updateCampaign(tx, campaign, { status: 'paused' })
  return null
}

async function cancel(store: Store, tx: Session, campaign: Campaign): Promise<Obstacle | null> {
  if (campaign.status === 'done') return 'ended'
  if (campaign.status !== 'cancelled') await endCampaign(store, tx, campaign, 'cancelled')
  return null
}

/** Each is safe to repeat. `start` also resumes. */
export async function controlCampaign(store: Store, id: string, action: Action): Promise<Obstacle | null> {
  const obstacle = await store.write(async (tx) => {
    const campaign = await findCampaign(tx, id)
    if (!campaign) return 'not_found'
    tellCampaigns(tx)
    return { start, pause, cancel }[action](store, tx, campaign)
  })
  if (!obstacle) store.log('info', `campaign: ${action}`, { id })
  await store.wake()
  return obstacle
}
