// What the number has sent lately, and so what it may send now. It is kept only while a campaign or a warm-up needs it.
import type { Session } from '../../database/database.ts'
import { findMessage } from '../../database/messages.ts'
import { loadNote, saveNote } from '../../database/notes.ts'
import type { Message } from '../../database/tables.ts'
import { HOUR } from '../../domain/time/duration.ts'
import { toWall } from '../../domain/time/zone.ts'
import type { Store } from '../store/store.ts'
import { LONGEST_GAP, LOWEST_TIER, leavesGaps, nextMidnight, SHORTEST_GAP, warmUpLimit } from './limits.ts'

/** An hour of the store's own clock, and what left in it. `marketing` includes `campaigns`. */
type Hour = { hour: number; marketing: number; campaigns: number }

export interface Allowance {
  hours: Hour[]
  /** The messages that were let through, and are counted once it is known that they left. */
  leaving: { id: number; isCampaign: boolean }[]
  /** The end of the gap after the last campaign message that left. */
  readyAt: number
  /** The sender's own limit in any 24 hours, when it was last asked, and how much of it other messages had used. */
  reach: { at: number; buyersADay: number | null; others?: number } | null
}

export const loadAllowance = async (session: Session): Promise<Allowance> =>
  (await loadNote<Allowance>(session, 'allowance')) ?? { hours: [], leaving: [], readyAt: 0, reach: null }

const hourOf = ({ settings }: Store, at: number) => Math.floor(toWall(at, settings.timezone) / HOUR)

/** One that is unconfirmed may have left, so it counts. */
function count(store: Store, allowance: Allowance, message: Message): void {
  const leftAt = message.sent_at ?? (message.status === 'unconfirmed' ? (message.lost_at ?? store.now()) : null)
  if (leftAt === null) return
  const hour = hourOf(store, leftAt)
  const entry = allowance.hours.find((one) => one.hour === hour) ?? { hour, marketing: 0, campaigns: 0 }
  if (entry.marketing++ === 0) allowance.hours.push(entry)
  if (!message.campaign) return
  entry.campaigns++
  const gap = Math.round(SHORTEST_GAP + (LONGEST_GAP - SHORTEST_GAP) * store.random())
  allowance.readyAt = Math.max(allowance.readyAt, leftAt + gap)
}

/** Lets `change` read and edit the allowance as it now stands, and writes it only if it is different. */
export async function changeAllowance<Result>(store: Store, tx: Session, change: (allowance: Allowance) => Result) {
  const allowance = await loadAllowance(tx)
  const [stored, now] = [JSON.stringify(allowance), store.now()]
  for (const one of allowance.leaving.splice(0)) {
    const message = await findMessage(tx, { id: one.id })
    if (message?.status === 'sending') allowance.leaving.push(one)
    else if (message) count(store, allowance, message)
  }
  // What lies ahead was noted under a wrong clock.
  allowance.hours = allowance.hours.filter(({ hour }) => Math.abs(hourOf(store, now) - hour) <= 24)
  allowance.readyAt = Math.min(allowance.readyAt, now + LONGEST_GAP)
  const result = change(allowance)
  if (JSON.stringify(allowance) !== stored) await saveNote(tx, 'allowance', allowance)
  return result
}

const total = (hours: Hour[], field: 'marketing' | 'campaigns') => hours.reduce((sum, hour) => sum + hour[field], 0)

/** How many more messages of one sort the daily limits let leave on the day of `at`. */
export function leftOn(store: Store, allowance: Allowance, at: number, isCampaign: boolean): number {
  const { settings } = store
  const underWay = {
    hour: hourOf(store, store.now()),
    marketing: allowance.leaving.length,
    campaigns: allowance.leaving.filter((one) => one.isCampaign).length,
  }
  const day = Math.floor(hourOf(store, at) / 24)
  const hours = [...allowance.hours, underWay].filter(({ hour }) => Math.floor(hour / 24) === day)
  const ofCampaigns = isCampaign ? settings.campaignPerDay - total(hours, 'campaigns') : Infinity
  return Math.max(0, Math.min(ofCampaigns, warmUpLimit(settings, at) - total(hours, 'marketing')))
}

export function sendersLimit({ sender }: Store, { reach }: Allowance): number {
  if (sender.risksBan) return Infinity
  if (!reach) return LOWEST_TIER
  return Math.max(0, (reach.buyersADay ?? Infinity) - (reach.others ?? 0))
}

/** How many messages of one sort may leave now; with none, when to ask again. */
export function roomNow(store: Store, allowance: Allowance, isCampaign: boolean): { room: number; at: number } {
  const now = store.now()
  const today = leftOn(store, allowance, now, isCampaign)
  if (today === 0) return { room: 0, at: nextMidnight(store.settings, now) }
  if (!isCampaign) return { room: today, at: now }

  const bySender = sendersLimit(store, allowance) - total(allowance.hours, 'campaigns') - allowance.leaving.length
  if (bySender <= 0) return { room: 0, at: now + HOUR - (now % HOUR) }
  if (!leavesGaps(store)) return { room: Math.min(today, bySender), at: now }
  const at = allowance.leaving.some((one) => one.isCampaign) ? now + SHORTEST_GAP : allowance.readyAt
  return at > now ? { room: 0, at } : { room: 1, at: now }
}
