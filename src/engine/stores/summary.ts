import type { Session } from '../../database/database.ts'
import { parseState } from '../../database/stores.ts'
import { allBacklogs, allStates, recoveredByMonth } from '../../database/summaries.ts'
import type { Incident } from '../../domain/incidents.ts'
import { DAY } from '../../domain/time/duration.ts'
import { dayOf } from '../../domain/time/zone.ts'
import type { Config, StoreSettings } from '../../settings/settings.ts'
import { channelOf } from '../store/channel.ts'

/** A store's line in the list of stores. */
export interface Summary {
  id: string
  name: string | null
  /** Whether it was made at run time. */
  made: boolean
  sender: StoreSettings['sender']
  channel: 'up' | 'down' | 'unknown'
  paused: boolean
  backlog: number
  incidents: Incident[]
  /** Paid after a reminder, in the store's own calendar month. */
  month_cents: number
  /** Its object did not answer, so the figures are not known. */
  unreachable?: true
}

export const blankSummary = (config: Config, id: string): Summary => ({
  id,
  name: config.stores.get(id)?.name ?? null,
  made: !config.stores.has(id),
  sender: config.stores.get(id)?.sender ?? 'whapi',
  channel: 'unknown',
  paused: false,
  backlog: 0,
  incidents: [],
  month_cents: 0,
})

const monthOf = (at: number, zone: string) => dayOf(at, zone).slice(0, 7)

/** Three queries, however many stores the database holds. */
export async function summarise(session: Session, config: Config, stores: StoreSettings[], now: number) {
  const [states, backlogs, months] = await Promise.all([
    allStates(session, {}),
    allBacklogs(session, { now }),
    recoveredByMonth(session, { since: `${monthOf(now - DAY, 'UTC')}-01` }),
  ])
  const stateOf = new Map(states.map(({ store, state }) => [store, state]))
  const backlogOf = new Map(backlogs.map(({ store, count }) => [store, count]))
  const centsOf = new Map(months.map(({ store, month, cents }) => [`${store} ${month}`, cents]))

  return stores.map(({ id, name, sender, timezone }): Summary => {
    const state = parseState(stateOf.get(id))
    const { incidents, paused } = state
    return {
      ...blankSummary(config, id),
      name,
      sender,
      channel: channelOf(state),
      paused,
      backlog: backlogOf.get(id) ?? 0,
      incidents: Object.keys(incidents) as Incident[],
      month_cents: centsOf.get(`${id} ${monthOf(now, timezone)}`) ?? 0,
    }
  })
}
