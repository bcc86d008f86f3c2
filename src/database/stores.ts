import { randomBytes } from 'node:crypto'
import type { Incident } from '../domain/incidents.ts'
import type { SenderName } from '../domain/sender.ts'
import type { Session } from './database.ts'
import { type NoParameters, query } from './query.ts'

export { INCIDENTS, type Incident } from '../domain/incidents.ts'

export type TaskName = 'alerts' | 'unmatched' | 'watchdog' | 'sweep' | 'health' | 'sender' | 'channel' | 'campaigns'
export type HookName = 'yampi' | SenderName

export interface Alert {
  incident: Incident
  state: 'open' | 'recovered'
  text: string
  at: number
}

/** The sender is not taking messages: nothing is tried before `until`. */
export interface Hold {
  cause: string
  since: number
  until: number
  probes: number
  /** The messages that have failed in it, which let the others probe first. */
  tried?: number[]
  /** The sender accepts messages and fails them afterwards, so only a receipt shows that it is over. */
  needsReceipt?: boolean
}

/** What a store's replicas share, and what it must remember across a restart. */
export interface StoreState {
  /** How many messages beyond the next may leave without a gap, and when the next may. */
  pace: { spare: number; readyAt: number; wasGivenBack?: boolean }
  hold: Hold | null
  /** The run of failures since the last send that was accepted. */
  failures: { since: number; count: number; of: string[]; messages: number[] } | null
  /** The buyers whose receipts told of a failure, since the last that told of a delivery. */
  undelivered: string[]
  /** The buyers for whom the sender found no account, since the last for whom it found one. */
  withoutAccount: string[]
  /** The sender that all of this is about. */
  sender: SenderName | null
  /** The id of the message that has awaited the sender's review for longest. */
  awaitsReview: number | null
  /** The ids of the latest messages to have been claimed. */
  recent: number[]
  paused: boolean
  /** The sender's last word for the channel's state. */
  channel: string | null
  lacksHistory: boolean
  /** When the history was last seen to be behind, and by how much at least. */
  historyLag: { seenAt: number; atLeast: number } | null
  /** The backlog is not read again before this. */
  reviewAt: number
  /** Roughly the latest time that any clock has shown. */
  clock: number
  incidents: Partial<Record<Incident, { since: number; detail: string }>>
  /** Not yet delivered to the alert URL. */
  alerts: Alert[]
  /** Requests in a row that each hook refused. */
  refusals: Partial<Record<HookName, number>>
  /** When each task is next due. */
  tasks: Partial<Record<TaskName, number>>
  /** Every message up to this id has been cleared by the retention sweep. */
  sweptTo: number
  /** The search for missed orders: its first check, its last whole one, and the one under way. */
  catchUp: { firstAt: number; lastAt: number; round?: { startedAt: number; page: number } } | null
}

const freshState = (): StoreState => ({
  pace: { spare: 0, readyAt: 0 },
  hold: null,
  failures: null,
  undelivered: [],
  withoutAccount: [],
  sender: null,
  awaitsReview: null,
  recent: [],
  paused: false,
  channel: null,
  lacksHistory: false,
  historyLag: null,
  reviewAt: 0,
  clock: 0,
  incidents: {},
  alerts: [],
  refusals: {},
  tasks: {},
  sweptTo: 0,
  catchUp: null,
})

const selectStore = query((db, _: NoParameters, store) =>
  db.selectFrom('stores').select(['hash_key', 'state']).where('store', '=', store),
)

const upsertStore = query((db, row: { hash_key: string; state: string }, store) =>
  db
    .insertInto('stores')
    .values({ store, ...row })
    .onConflict((conflict) => conflict.column('store').doUpdateSet({ state: row.state })),
)

const newHashKey = () => randomBytes(32).toString('hex')

/** The store's random key for hashing phones, made on first use. No rotation of secrets touches it. */
export async function ensureHashKey(tx: Session): Promise<string> {
  const [row] = await selectStore(tx, {})
  if (row) return row.hash_key
  const hash_key = newHashKey()
  await upsertStore(tx, { hash_key, state: '{}' })
  return hash_key
}

type Stored = Partial<StoreState> & { chores?: Record<string, number>; stumbles?: unknown }

export function parseState(text = '{}'): StoreState {
  // Format 1 had other names for these two.
  const { chores, stumbles: _, ...state } = JSON.parse(text) as Stored
  const { strays: unmatched, ...tasks } = chores ?? {}
  return Object.assign(freshState(), chores && { tasks: { ...tasks, unmatched } }, state)
}

export const loadState = async (session: Session): Promise<StoreState> =>
  parseState((await selectStore(session, {}))[0]?.state)

/** Lets `change` edit the state in place, and writes it only if it did. Calls must not nest. */
export async function changeState<Result>(
  tx: Session,
  change: (state: StoreState) => Result | Promise<Result>,
): Promise<Result> {
  const [row] = await selectStore(tx, {})
  const state = parseState(row?.state)
  const result = await change(state)
  const text = JSON.stringify(state)
  if (text !== row?.state) await upsertStore(tx, { hash_key: row?.hash_key ?? newHashKey(), state: text })
  return result
}
