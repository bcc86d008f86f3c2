// Campaigns come after their lists and messages, so none finds its list missing, and no message is counted twice.
import { type Campaign, findCampaign, NO_CAMPAIGN_COUNTS } from '../../database/campaigns.ts'
import { type Merger, mergeRows } from './merge.ts'

export const mergeRecipients: Merger = async ({ erased }, tx, shape, rows) => {
  const cleared = new Set<unknown>()
  for (const id of new Set(rows.map(({ campaign }) => String(campaign))))
    if ((await findCampaign(tx, id))?.has_list === 0) cleared.add(id)
  const wanted = rows.filter(({ campaign }) => !cleared.has(campaign))
  // Each row names the next, so an erased buyer's is blanked.
  await mergeRows(
    tx,
    shape,
    wanted,
    (row, stored) => stored ?? (erased.has(String(row.buyer)) ? { ...row, phone: null, name: null } : row),
  )
}

const COUNTERS = Object.keys(NO_CAMPAIGN_COUNTS) as (keyof typeof NO_CAMPAIGN_COUNTS)[]
const STAGES = { loading: 0, draft: 1, scheduled: 2, sending: 2, paused: 2, done: 3, cancelled: 3 }

/** A campaign never goes back. One that is behind its messages passes over whoever has had one. */
export const mergeCampaigns: Merger = (_, tx, shape, rows) =>
  mergeRows<Campaign>(tx, shape, rows, (filed, stored) => {
    if (!stored) return filed
    const lead = STAGES[filed.status] - STAGES[stored.status]
    const counts = Object.fromEntries(COUNTERS.map((name) => [name, Math.max(filed[name], stored[name])]))
    // The file's messages are counted here by now, so a file that is not behind has had the later turns.
    const isAhead = lead === 0 && COUNTERS.every((name) => filed[name] >= stored[name])
    const next_buyer = isAhead ? filed.next_buyer : stored.next_buyer
    return { ...(lead > 0 ? filed : { ...stored, next_buyer }), ...counts, has_list: stored.has_list }
  })
