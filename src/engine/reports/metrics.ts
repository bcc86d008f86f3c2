// Prometheus's text format. Its client library needs Node, and keeps counts that here live in the database.
import { BUCKETS, type Latencies } from '../store/latencies.ts'
import type { Store } from '../store/store.ts'
import { readStats, type Stats } from './stats.ts'

export type Snapshot = Omit<Stats, 'days'> & { store: string; latencies: Latencies }

export async function takeSnapshot(store: Store): Promise<Snapshot> {
  const { days: _, ...stats } = await readStats(store)
  return { ...stats, store: store.settings.id, latencies: store.latencies }
}

type Sample = [value: number, labels?: string, suffix?: string]
type Family = [name: string, type: string, help: string, samples: (snapshot: Snapshot) => Sample[]]

const by = <Key extends string>(label: string, keys: Key[], values: Record<NoInfer<Key>, number>): Sample[] =>
  keys.map((key) => [values[key], `,${label}="${key}"`])

const histogram =
  (name: keyof Latencies) =>
  ({
    latencies: {
      [name]: { counts, total, sum },
    },
  }: Snapshot): Sample[] => [
    ...BUCKETS.map((bound, place): Sample => [counts[place] ?? 0, `,le="${bound}"`, '_bucket']),
    [total, ',le="+Inf"', '_bucket'],
    [sum, '', '_sum'],
    [total, '', '_count'],
  ]

const FAMILIES: Family[] = [
  ['events_total', 'counter', 'Events stored.', ({ totals }) => [[totals.events]]],
  ['events_unusable_total', 'counter', 'Events that could not be used.', ({ totals }) => [[totals.ignored]]],
  [
    'messages_total',
    'counter',
    'Messages that reached an outcome.',
    ({ totals }) => by('outcome', ['sent', 'delivered', 'read', 'failed', 'skipped', 'unconfirmed'], totals),
  ],
  [
    'open_messages',
    'gauge',
    'Messages with no outcome yet.',
    ({ queue }) => by('status', ['queued', 'sending', 'unconfirmed'], queue),
  ],
  ['backlog_messages', 'gauge', 'Queued messages that are due.', ({ queue }) => [[queue.backlog]]],
  ['backlog_age_seconds', 'gauge', 'The wait of the oldest due message.', ({ queue }) => [[queue.backlog_age_seconds]]],
  [
    'channel_up',
    'gauge',
    '0 while the channel is down or its quota is spent.',
    ({ channel }) => [[Number(channel.state !== 'down')]],
  ],
  ['paused', 'gauge', '1 while staff hold the queue.', ({ paused }) => [[Number(paused)]]],
  ['webhook_seconds', 'histogram', "Storing and answering Yampi's webhook.", histogram('webhook')],
  ['send_seconds', 'histogram', "The sender's answer to a send.", histogram('send')],
  ['wait_seconds', 'histogram', 'From falling due to being sent.', histogram('wait')],
]

/** A store's id has no character that a label would have to escape. */
export function writeMetrics(snapshots: Snapshot[]): string {
  const lines = FAMILIES.flatMap(([name, type, help, samples]) => [
    `# HELP relay_${name} ${help}`,
    `# TYPE relay_${name} ${type}`,
    ...snapshots.flatMap((snapshot) =>
      samples(snapshot).map(
        ([value, labels = '', suffix = '']) => `relay_${name}${suffix}{store="${snapshot.store}"${labels}} ${value}`,
      ),
    ),
  ])
  return `${lines.join('\n')}\n`
}
