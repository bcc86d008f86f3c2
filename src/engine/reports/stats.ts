import { countUnsure } from '../../database/buyers.ts'
import { countsByDay, NO_COUNTS } from '../../database/counts.ts'
import { countOpen } from '../../database/queue.ts'
import { type Incident, loadState } from '../../database/stores.ts'
import { COUNTERS, type Counts } from '../../database/tables.ts'
import { countUnmatchedSenders } from '../../database/unmatched.ts'
import { DAY, isoTime, SECOND } from '../../domain/time/duration.ts'
import { dayOf } from '../../domain/time/zone.ts'
import type { Store } from '../store/store.ts'

const DAYS_SHOWN = 30

export function sumCounts(counts: Counts[]): Counts {
  const sum = { ...NO_COUNTS }
  for (const tally of counts) for (const name of COUNTERS) sum[name] += tally[name]
  return sum
}

export type Stats = Awaited<ReturnType<typeof readStats>>

export async function readStats(store: Store) {
  const now = store.now()
  const [state, open, due, counts, strays, unsure] = await Promise.all([
    loadState(store.read),
    countOpen(store.read, {}),
    countOpen(store.read, { dueBy: now }),
    countsByDay(store.read, {}),
    countUnmatchedSenders(store.read, {}),
    countUnsure(store.read, {}),
  ])
  const count = (status: string) => open.find((row) => row.status === status)?.count ?? 0
  const backlog = due.find(({ status }) => status === 'queued')
  const today = Date.parse(dayOf(now, store.settings.timezone))
  const days = Array.from({ length: DAYS_SHOWN }, (_, place) => dayOf(today - (DAYS_SHOWN - 1 - place) * DAY, 'UTC'))
  const isDown = Boolean(state.incidents.channel_down ?? state.incidents.quota_spent)
  return {
    channel: {
      state: isDown ? ('down' as const) : state.channel ? ('up' as const) : ('unknown' as const),
      whapi: state.channel,
    },
    paused: state.paused,
    incidents: Object.entries(state.incidents).map(([incident, { since, detail }]) => ({
      incident: incident as Incident,
      since: isoTime(since),
      detail,
    })),
    queue: {
      queued: count('queued'),
      sending: count('sending'),
      unconfirmed: count('unconfirmed'),
      backlog: backlog?.count ?? 0,
      backlog_age_seconds: Math.floor((now - (backlog?.since ?? now)) / SECOND),
    },
    replies: { unsure: unsure[0]?.count ?? 0, unmatched: strays[0]?.count ?? 0 },
    totals: sumCounts(counts),
    days: days.map((day) => ({ ...NO_COUNTS, ...counts.find((tally) => tally.day === day), day })),
  }
}
