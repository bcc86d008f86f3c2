import { StorageError } from '../../database/database.ts'
import type { StoreState } from '../../database/stores.ts'
import type { Fields } from '../../domain/loose.ts'
import { DAY, MINUTE, SECOND } from '../../domain/time/duration.ts'
import type { YampiApi } from '../../services/yampi/api.ts'
import { instant } from '../../services/yampi/values.ts'
import { readOrderEvent } from '../../services/yampi/webhook.ts'
import { receiveFetched } from '../intake/receive.ts'
import { errorText } from '../store/log.ts'
import type { Store } from '../store/store.ts'

const PAGES_A_RUN = 5
/** Allows for Yampi's clock and ours differing. */
const OVERLAP = 20 * MINUTE

/** No message about an older change is still news. A week covers the default expiries, and a boleto's life. */
function furthestBack({ settings }: Store): number {
  const ownExpiries = Object.values(settings.messages).flatMap((steps) => steps.map(({ expires }) => expires ?? 0))
  return Math.max(7 * DAY, ...ownExpiries)
}

async function feed(store: Store, resource: Fields, firstAt: number): Promise<void> {
  try {
    const arrival = readOrderEvent('catch-up', { resource, country: store.settings.country, time: store.now() })
    if ('event' in arrival && arrival.event.about === 'order') arrival.event.newsSince = firstAt
    await receiveFetched(store, arrival)
  } catch (error) {
    if (error instanceof StorageError) throw error
    store.log('error', 'a fetched order could not be processed', { error: errorText(error) })
  }
}

type Progress = NonNullable<StoreState['catchUp']>

/** Times from a clock that was ahead tell nothing of what was read, so it is all read again: that repeats no message. */
function believable(progress: Progress, now: number): Progress {
  const { firstAt, lastAt, round } = progress
  if (Math.max(lastAt, round?.startedAt ?? 0) <= now + MINUTE) return progress
  return { firstAt: Math.min(firstAt, now), lastAt: Math.min(firstAt, now) }
}

/** Feeds the orders changed since the last check through the planner. False means that pages are left. */
export async function catchUp(store: Store, api: YampiApi): Promise<boolean> {
  const { firstAt, lastAt, round } = await store.change((state) => {
    // Yampi's times are whole seconds.
    const now = store.now() - (store.now() % SECOND)
    state.catchUp = believable(state.catchUp ?? { firstAt: now, lastAt: now }, now)
    return { ...state.catchUp, round: state.catchUp.round ?? { startedAt: now, page: 1 } }
  })
  const { startedAt } = round
  const since = Math.max(firstAt, lastAt - OVERLAP, startedAt - furthestBack(store))

  for (let page = round.page; page < round.page + PAGES_A_RUN; page++) {
    // The range ends past now. An order that left it at midnight would pull another onto a page already read.
    const { items, isLast } = await api.changedOrders(since, store.now() + OVERLAP, page)
    // The filter takes whole days, and Yampi ignores one that it does not know.
    const changed = items.filter((order) => (instant(order.updated_at) ?? Infinity) >= since)
    await Promise.all(changed.toReversed().map((order) => feed(store, order, firstAt)))
    const done = isLast || items.length === 0
    const progress = done ? { firstAt, lastAt: startedAt } : { firstAt, lastAt, round: { startedAt, page: page + 1 } }
    await store.change((state) => Object.assign(state, { catchUp: progress }))
    if (done) return true
  }
  return false
}
