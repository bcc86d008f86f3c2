import { randomBytes } from 'node:crypto'
import type { Incident } from '../domain/incidents.ts'
import type { Session } from './database.ts'
import { type NoParameters, query } from './query.ts'

export { INCIDENTS, type Incident } from '../domain/incidents.ts'

export type TaskName = 'alerts' | 'strays' | 'watchdog' | 'sweep'

export interface Alert {
  incident: Incident
  state: 'open' | 'recovered'
  text: string
  at: number
}

/** What a store's replicas share, and what it must remember across a restart. */
export interface StoreState {
  /** How many messages beyond the next may leave without a gap, and when the next may. */
  pace: { spare: number; readyAt: number }
  /** Whapi is not taking messages: nothing is tried before `until`. */
  hold: { cause: string; since: number; until: number; probes: number } | null
  /** The buyers whose sends met a refused connection or a 429 since the last that was accepted. */
  stumbles: string[]
  paused: boolean
  channel: string | null
  incidents: Partial<Record<Incident, { since: number; detail: string }>>
  /** Not yet delivered to the alert URL. */
  alerts: Alert[]
  /** Requests in a row that each hook refused. */
  refusals: { yampi: number; whapi: number }
  /** When each task is next due. */
  chores: Partial<Record<TaskName, number>>
  /** Every message up to this id has been cleared by the retention sweep. */
  sweptTo: number
  /** The search for missed orders: its first check, its last whole one, and the one under way. */
  catchUp: { firstAt: number; lastAt: number; round?: { startedAt: number; page: number } } | null
}

const freshState = (): StoreState => ({
  pace: { spare: 0, readyAt: 0 },
  hold: null,
  stumbles: [],
  paused: false,
  channel: null,
  incidents: {},
  alerts: [],
  refusals: { yampi: 0, whapi: 0 },
  chores: {},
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

const parseState = (text = '{}'): StoreState => Object.assign(freshState(), JSON.parse(text) as Partial<StoreState>)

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
