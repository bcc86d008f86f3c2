// Making a campaign. It sends nothing until it is started.

import { randomBytes } from 'node:crypto'
import { type Campaign, insertCampaign, NO_CAMPAIGN_COUNTS, updateCampaign } from '../../database/campaigns.ts'
import { FREE_ROWS_A_DAY } from '../../database/database.ts'
import { insertRecipients } from '../../database/recipients.ts'
import { LONGEST_MESSAGE } from '../../domain/texts/template.ts'
import { DAY } from '../../domain/time/duration.ts'
import { problemsForSender, type SendersProblem } from '../../services/senders.ts'
import type { Problem } from '../../settings/problems.ts'
import type { StoreSettings } from '../../settings/settings.ts'
import { problemsIn } from '../editing/try-text.ts'
import type { Store } from '../store/store.ts'
import type { Audience } from './audience.ts'
import { withOptOutLine, wordFor } from './text.ts'

export interface Notice {
  name: string
  /** Liquid in which `faultIn` finds nothing. */
  text: string
  image: string | null
  sendAt: number | null
  lifetime: number
}

export const DEFAULT_LIFETIME = 7 * DAY

/** A longer one could lose its opt-out line to the limit of a message. */
const LONGEST_TEXT = LONGEST_MESSAGE - 596

export type TextFault = { problem: Problem } | { refusedBySender: SendersProblem } | { longerThan: number }

export function faultIn(text: string, settings: StoreSettings): TextFault | null {
  const [problem] = problemsIn('campaign', text, settings)
  if (problem) return { problem }
  const lengths = ['Maria da Silva', null].map((name) => wordFor(text, name, settings).length)
  if (Math.max(...lengths) === 0) return { problem: { code: 'empty' } }
  if (Math.max(...lengths) > LONGEST_TEXT) return { longerThan: LONGEST_TEXT }
  const [refused] = problemsForSender('campaign', withOptOutLine(text, settings), settings)
  return refused ? { refusedBySender: refused } : null
}

/** Whether writing so many rows should be agreed to first: past the free plan's day, webhooks fail too. */
export const spendsTheDay = (store: Store, rows: number): boolean =>
  Boolean(store.read.metered) && rows >= FREE_ROWS_A_DAY / 5

// Small, so that webhooks get their turn between two transactions.
const ROWS_A_COMMIT = 500

export async function saveDraft(store: Store, notice: Notice, audience: Audience): Promise<Campaign> {
  const { recipients, excluded, pastBuyers } = audience
  const campaign: Campaign = {
    id: randomBytes(6).toString('hex'),
    name: notice.name,
    text: withOptOutLine(notice.text, store.settings),
    image: notice.image,
    audience: pastBuyers && JSON.stringify(pastBuyers),
    status: 'loading',
    brake: null,
    created_at: store.now(),
    send_at: notice.sendAt,
    lifetime: notice.lifetime,
    started_at: null,
    watched_since: 0,
    ended_at: null,
    recipients: recipients.length,
    excluded: JSON.stringify(excluded),
    next_buyer: recipients[0]?.buyer ?? null,
    has_list: 1,
    ...NO_CAMPAIGN_COUNTS,
  }
  await store.write((tx) => insertCampaign(tx, campaign))
  // In the order of their keys, a commit writes a few pages instead of one for each row.
  const byPrefix = new Map<string, typeof recipients>()
  for (const recipient of recipients) {
    const prefix = recipients.length > 16 * ROWS_A_COMMIT ? recipient.buyer.charAt(0) : ''
    if (!byPrefix.get(prefix)?.push(recipient)) byPrefix.set(prefix, [recipient])
  }
  for (const rows of byPrefix.values()) {
    for (let from = 0; from < rows.length; from += ROWS_A_COMMIT) {
      await store.write((tx) => insertRecipients(tx, campaign.id, rows.slice(from, from + ROWS_A_COMMIT)))
      await store.sleep(0)
    }
  }
  await store.write((tx) => updateCampaign(tx, campaign, { status: 'draft' }))
  store.log('info', 'campaign made', { id: campaign.id, recipients: recipients.length })
  return campaign
}
