// The phones and names on campaigns' lists, under retention, erasure and export.
import { tellCampaigns } from '../../database/campaign-ledger.ts'
import {
  type Campaign,
  campaignsWithLists,
  deleteCampaign,
  findCampaign,
  updateCampaign,
} from '../../database/campaigns.ts'
import { clearRecipient, deleteRecipients, findRecipient } from '../../database/recipients.ts'
import { HOUR } from '../../domain/time/duration.ts'
import type { PersonalData } from '../consent/personal.ts'
import type { Store } from '../store/store.ts'
import { endCampaign, hasEnded } from './control.ts'

const ROWS_A_COMMIT = 500
/** Cloudflare bills a deleted row as a written one, so there a long list goes over several sweeps. */
const METERED_ROWS = 20_000

/** Tells how many rows it deleted. */
async function deleteList(store: Store, campaign: Campaign, most: number): Promise<number> {
  let deleted = 0
  for (let isGone = false; !isGone && deleted < most; await store.sleep(0)) {
    isGone = await store.write(async (tx) => {
      const { length } = await deleteRecipients(tx, { campaign: campaign.id, limit: ROWS_A_COMMIT })
      deleted += length
      if (length === ROWS_A_COMMIT) return false
      if (campaign.status === 'loading') await deleteCampaign(tx, { id: campaign.id })
      else await updateCampaign(tx, campaign, { has_list: 0, next_buyer: null })
      return true
    })
  }
  return deleted
}

const endByRetention = (store: Store, id: string) =>
  store.write(async (tx) => {
    const campaign = await findCampaign(tx, id)
    if (!campaign || hasEnded(campaign)) return
    await endCampaign(store, tx, campaign, campaign.status === 'draft' ? 'cancelled' : 'done')
    tellCampaigns(tx)
  })

export const campaignLists: PersonalData = {
  async erase(tx, buyer) {
    for (const { id } of await campaignsWithLists(tx)) await clearRecipient(tx, { campaign: id, buyer })
  },

  async sweep(store, before) {
    let rows = store.read.metered ? METERED_ROWS : Infinity
    for (const campaign of (await campaignsWithLists(store.read)).reverse()) {
      const isOld = campaign.created_at < before
      if (isOld) await endByRetention(store, campaign.id)
      const wasCutOff = campaign.status === 'loading' && campaign.created_at < store.now() - HOUR
      const isOver = campaign.status === 'loading' ? wasCutOff : isOld || hasEnded(campaign)
      if (isOver) rows -= await deleteList(store, campaign, rows)
    }
  },

  async show(store, buyer) {
    const lists = []
    for (const { id, name } of await campaignsWithLists(store.read)) {
      const listed = await findRecipient(store.read, { campaign: id, buyer })
      if (listed?.phone) lists.push({ id, name, listed_as: listed.name })
    }
    return lists.length > 0 ? { campaigns: lists } : {}
  },
}
