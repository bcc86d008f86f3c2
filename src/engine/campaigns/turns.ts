// A recipient is one row until their turn comes. Then they become a message, in the one outbox.
import { buyerOrNew, saveBuyer } from '../../database/buyers.ts'
import { countForCampaign } from '../../database/campaign-ledger.ts'
import { type Campaign, updateCampaign } from '../../database/campaigns.ts'
import type { Session } from '../../database/database.ts'
import { insertMessage, messagesOfBuyer } from '../../database/messages.ts'
import { findRecipient, type Recipient } from '../../database/recipients.ts'
import { compose } from '../outbox/compose.ts'
import type { Store } from '../store/store.ts'
import { expiryOf } from './control.ts'

/** So that a run of people who have opted out does not make one long transaction. */
const MOST_A_COMMIT = 50

/** Tells whether it made a message that waits to leave. */
async function queue(store: Store, tx: Session, campaign: Campaign, { buyer: key, phone, name }: Recipient) {
  const now = store.now()
  // A restored backup can be behind what was sent.
  if (!phone || (await messagesOfBuyer(tx, key, 100)).some((message) => message.campaign === campaign.id)) {
    countForCampaign(tx, campaign.id, 'skipped')
    return false
  }
  const stored = await buyerOrNew(tx, key, now)
  const buyer = { ...stored, phone, name: stored.name ?? name, seen_at: stored.phone ? stored.seen_at : now }
  const expiresAt = expiryOf(campaign)
  const timing = { dueAt: now, expiresAt, deadline: expiresAt, anytime: false }
  const draft = { kind: 'campaign', step: 0, variant: campaign.audience ? 'buyers' : 'list', skip: null } as const
  const message = compose(store, { ...draft, ...timing }, buyer, undefined, { campaign: campaign.id })
  await insertMessage(tx, message)
  if (message.reason) return false
  if (!stored.phone || stored.name !== buyer.name) await saveBuyer(tx, buyer)
  return true
}

/** Gives the next recipients their turn, until `room` of them wait to leave. */
export async function takeTurns(store: Store, tx: Session, campaign: Campaign, room: number): Promise<void> {
  let [buyer, queued] = [campaign.next_buyer, 0]
  for (let taken = 0; buyer && queued < room && taken < MOST_A_COMMIT; taken++) {
    const recipient = await findRecipient(tx, { campaign: campaign.id, buyer })
    if (recipient && (await queue(store, tx, campaign, recipient))) queued++
    buyer = recipient?.next_buyer ?? null
  }
  await updateCampaign(tx, campaign, { next_buyer: buyer })
}
