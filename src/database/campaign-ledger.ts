// What a transaction adds to campaigns' counts, so that no page has to count a list.
import { addToCampaign, type CampaignCounts } from './campaigns.ts'
import { countersOf } from './counts.ts'
import type { Session } from './database.ts'
import { changeState } from './stores.ts'
import type { Message } from './tables.ts'

type Gains = Partial<CampaignCounts>

const ledgers = new WeakMap<Session, Map<string, Gains>>()
const withNews = new WeakSet<Session>()

export function countForCampaign(tx: Session, id: string, counter: keyof CampaignCounts, amount = 1): void {
  const ledger = ledgers.get(tx) ?? new Map<string, Gains>()
  const gains = ledger.get(id) ?? {}
  gains[counter] = (gains[counter] ?? 0) + amount
  ledgers.set(tx, ledger.set(id, gains))
}

/** Has the campaigns' task run once the transaction ends. Unlike `changeState`, it can be called anywhere. */
export const tellCampaigns = (tx: Session): void => void withNews.add(tx)

export const takeCampaignNews = (tx: Session): boolean => withNews.delete(tx)

export function countCampaignChange(tx: Session, before: Message | null, after: Message): void {
  if (!after.campaign) return
  for (const counter of before ? countersOf(before) : []) countForCampaign(tx, after.campaign, counter, -1)
  for (const counter of countersOf(after)) countForCampaign(tx, after.campaign, counter)
  // It may be the next recipient's turn, or time for the brake.
  const hasMoved = before && before.next_at !== after.next_at && after.status !== 'sending'
  if (hasMoved || (before?.status !== 'failed' && after.status === 'failed')) tellCampaigns(tx)
}

export async function writeCampaignLedger(tx: Session, now: number): Promise<void> {
  for (const [id, gains] of ledgers.get(tx) ?? []) await addToCampaign(tx, { id, ...gains })
  if (takeCampaignNews(tx)) await changeState(tx, ({ tasks }) => Object.assign(tasks, { campaigns: now }))
}
