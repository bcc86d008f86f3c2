// The task that moves campaigns on. It runs when one of their messages has news, and sleeps while none is started.
import {
  type Campaign,
  countOthersReached,
  openCampaignMessages,
  startedCampaigns,
  updateCampaign,
} from '../../database/campaigns.ts'
import type { Session } from '../../database/database.ts'
import { changeState, type StoreState } from '../../database/stores.ts'
import type { Message } from '../../database/tables.ts'
import { DAY, MINUTE, SECOND } from '../../domain/time/duration.ts'
import { afterQuietHours } from '../../domain/time/quiet-hours.ts'
import { closeIncident, openIncident } from '../store/incidents.ts'
import type { Store } from '../store/store.ts'
import { changeAllowance, roomNow } from './allowance.ts'
import { whyBrake } from './brake.ts'
import { endCampaign, expiryOf, hasEnded } from './control.ts'
import { LOWEST_TIER, leavesGaps } from './limits.ts'
import { takeTurns } from './turns.ts'

/** Where no gaps are left: few enough for the brake to act in time. */
const AT_ONCE = 5
const REACH_IS_FRESH = 30 * SECOND

/** What the sender said of its limits: undefined before it is asked, and null if it could not tell. */
type Reach = Awaited<ReturnType<Store['sender']['reach']>> | null

/** One that waits for long, or keeps failing by itself, must not keep the rest of the list waiting. */
function isInTheWay(message: Message, campaign: Campaign | undefined, { hold }: StoreState, now: number) {
  const { status, next_at, expires_at, attempts, note } = message
  if (status !== 'queued') return status === 'sending'
  // The rest of its own list would await the same review.
  if (note === 'awaits_review') return message.campaign === campaign?.id
  return (next_at ?? 0) < Math.min(expires_at, now + 5 * MINUTE) && (attempts < 3 || hold)
}

async function review(store: Store, tx: Session, campaign: Campaign, open: Message[], reach: Reach): Promise<void> {
  const now = store.now()
  // One that was never confirmed may stay so for days.
  const isUnderWay = ({ campaign: id, status, resent_blind }: Message) =>
    id === campaign.id && !(status === 'unconfirmed' && resent_blind)
  if (now >= expiryOf(campaign) || (!campaign.next_buyer && !open.some(isUnderWay)))
    return endCampaign(store, tx, campaign, 'done')
  if (campaign.status === 'scheduled' && now >= (campaign.started_at ?? 0))
    await updateCampaign(tx, campaign, { status: 'sending' })
  if (campaign.status !== 'sending' || !campaign.next_buyer) return
  const brake = reach?.locked ? 'locked' : await whyBrake(tx, campaign)
  if (brake) await updateCampaign(tx, campaign, { status: 'paused', brake })
}

/** Tells when the next turn may come: Infinity if only a message's news can bring it. */
async function feed(
  store: Store,
  tx: Session,
  campaign: Campaign,
  inTheWay: Message[],
  reach: Reach,
): Promise<number | 'ask'> {
  const [now, { quietHours, timezone }] = [store.now(), store.settings]
  const morning = afterQuietHours(now, quietHours, timezone)
  if (morning > now) return morning
  const free = (leavesGaps(store) ? 1 : AT_ONCE) - inTheWay.length
  if (free <= 0) return Infinity

  const hasTier = !store.sender.risksBan
  const [others] = hasTier && reach !== undefined ? await countOthersReached(tx, { since: now - DAY }) : []
  const { room, at, askedAt } = await changeAllowance(store, tx, (allowance) => {
    const buyersADay = reach ? reach.buyersADay : (allowance.reach?.buyersADay ?? LOWEST_TIER)
    if (reach !== undefined) allowance.reach = { at: now, buyersADay, others: others?.count }
    return { ...roomNow(store, allowance, true), askedAt: allowance.reach?.at ?? 0 }
  })
  const isStale = Math.abs(now - askedAt) > REACH_IS_FRESH
  if (room === 0) return isStale && hasTier ? 'ask' : at
  const turns = Math.min(free, room - inTheWay.filter(({ status }) => status === 'queued').length)
  if (turns <= 0) return Infinity
  if (isStale) return 'ask'
  await takeTurns(store, tx, campaign, turns)
  return now
}

const advance = (store: Store, reach: Reach): Promise<number | 'ask' | null> =>
  store.write((tx) =>
    changeState(tx, async (state) => {
      const [now, all, open] = [store.now(), await startedCampaigns(tx, {}), await openCampaignMessages(tx, {})]
      for (const campaign of all) await review(store, tx, campaign, open, reach)
      const started = all.filter((campaign) => !hasEnded(campaign))

      const braked = started.find(({ brake }) => brake)
      if (braked) openIncident(store, state, 'campaign_paused', braked.name)
      else closeIncident(store, state, 'campaign_paused')
      if (started.length === 0) return null

      const first = started.find(({ status, next_buyer }) => status === 'sending' && next_buyer)
      const inTheWay = open.filter((message) => isInTheWay(message, first, state, now))
      const turnAt = first ? await feed(store, tx, first, inTheWay, reach) : Infinity
      if (turnAt === 'ask') return turnAt
      const times = started.map((one) => (one.status === 'scheduled' ? (one.started_at ?? now) : expiryOf(one)))
      return Math.min(now + DAY, turnAt, ...times)
    }),
  )

export async function advanceCampaigns(store: Store): Promise<number | null> {
  let next = await advance(store, undefined)
  // No call is made inside a transaction, so one that needs the sender's limits is run again with them.
  while (next === 'ask') next = await advance(store, (await store.sender.reach()) ?? null)
  return next
}
