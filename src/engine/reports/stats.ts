import { countUnsure } from '../../database/buyers.ts'
import { NO_COUNTS } from '../../database/counts.ts'
import { readCounts } from '../../database/ledger.ts'
import { countQueued, countUnsettled, nextTimes } from '../../database/queue.ts'
import { type Incident, loadState } from '../../database/stores.ts'
import { COUNTERS, type Counts } from '../../database/tables.ts'
import { countUnmatchedSenders } from '../../database/unmatched.ts'
import { DAY, isoTime, SECOND } from '../../domain/time/duration.ts'
import { dayOf } from '../../domain/time/zone.ts'
import { channelOf } from '../store/channel.ts'
import type { Store } from '../store/store.ts'

export const DAYS_SHOWN = 30

export function sumCounts(counts: Counts[]): Counts {
  const sum = { ...NO_COUNTS }
  for (const ofDay of counts) for (const name of COUNTERS) sum[name] += ofDay[name]
  return sum
}

/** The queued messages that are due. Whichever are fewer are counted, these or the others, as Cloudflare bills each. */
async function countBacklog({ read }: Store, queued: number, now: number): Promise<number> {
  for (let limit = 25; ; limit *= 4) {
    const due = (await countQueued(read, { after: -1, upTo: now, limit }))[0]?.count ?? 0
    if (due < limit) return due
    const later = (await countQueued(read, { after: now, upTo: Number.MAX_SAFE_INTEGER, limit }))[0]?.count ?? 0
    if (later < limit) return Math.max(due, queued - later)
  }
}

export type Stats = Awaited<ReturnType<typeof readStats>>

export async function readStats(store: Store) {
  const now = store.now()
  const [state, unsettled, [next], counts, unmatched, unsure] = await Promise.all([
    loadState(store.read),
    countUnsettled(store.read, {}),
    nextTimes(store.read, { after: -1 }),
    readCounts(store.read, now, store.settings.timezone),
    countUnmatchedSenders(store.read, {}),
    countUnsure(store.read, {}),
  ])
  const count = (status: string) => unsettled.find((row) => row.status === status)?.count ?? 0
  const queued = Math.max(0, counts.reduce((sum, { open }) => sum + open, 0) - count('sending') - count('unconfirmed'))
  const oldest = Math.min(now, ...[next?.urgent, next?.update, next?.marketing, next?.campaign].map((at) => at ?? now))
  const today = Date.parse(dayOf(now, store.settings.timezone))
  const days = Array.from({ length: DAYS_SHOWN }, (_, place) => dayOf(today - (DAYS_SHOWN - 1 - place) * DAY, 'UTC'))
  return {
    channel: {
      state: channelOf(state),
      whapi: state.channel,
    },
    paused: state.paused,
    incidents: Object.entries(state.incidents).map(([incident, { since, detail }]) => ({
      incident: incident as Incident,
      since: isoTime(since),
      detail,
    })),
    queue: {
      queued,
      sending: count('sending'),
      unconfirmed: count('unconfirmed'),
      backlog: await countBacklog(store, queued, now),
      backlog_age_seconds: Math.floor((now - oldest) / SECOND),
    },
    replies: { unsure: unsure[0]?.count ?? 0, unmatched: unmatched[0]?.count ?? 0 },
    totals: sumCounts(counts),
    days: days.map((day) => ({ ...sumCounts(counts.filter((ofDay) => ofDay.day === day)), day })),
  }
}
