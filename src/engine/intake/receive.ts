import { type Session, StorageError } from '../../database/database.ts'
import { insertEvent, type Outcome } from '../../database/events.ts'
import { count } from '../../database/ledger.ts'
import { loadState } from '../../database/stores.ts'
import { EVENT_NOTES } from '../../domain/messages/notes.ts'
import type { Arrival } from '../../domain/orders/event.ts'
import { isoTime } from '../../domain/time/duration.ts'
import { errorText } from '../store/log.ts'
import type { Store } from '../store/store.ts'
import { type Applied, applyEvent } from './apply.ts'

const NOTHING: Applied = { added: [], dropped: [], repeated: false, retimed: false, gains: {} }

function outcomeOf(arrival: Arrival, { added, dropped, repeated }: Applied): Outcome {
  const order = 'event' in arrival && arrival.event.about === 'order' ? arrival.event : null
  const verdict = (): [Outcome['outcome'], string | null] => {
    if ('unusable' in arrival)
      return ['unusable', [EVENT_NOTES[arrival.unusable], arrival.detail].filter(Boolean).join(': ')]
    if (added.length > 0) return ['planned', null]
    return repeated ? ['duplicate', EVENT_NOTES.already_planned] : ['no_message', EVENT_NOTES.none_set]
  }
  const [outcome, reason] = verdict()
  return {
    event: arrival.name,
    order_number: order?.number ?? null,
    outcome,
    reason,
    messages: added.map(({ id, kind, status, reason, next_at }) => ({
      id,
      kind,
      status,
      reason,
      due_at: isoTime(next_at),
    })),
    dropped: dropped.map(({ id, kind }) => ({ id, kind })),
  }
}

async function record(store: Store, tx: Session, arrival: Arrival, applied: Applied): Promise<Outcome> {
  const outcome = outcomeOf(arrival, applied)
  count(tx, applied.gains)
  await insertEvent(tx, outcome, store.now())
  return outcome
}

const changesTheQueue = ({ added, dropped, retimed }: Applied) => added.length + dropped.length > 0 || retimed

/** Whether the dispatcher has a run of refusals to end, or has yet to set a new store's tasks going. */
async function awaitsAPass(store: Store): Promise<boolean> {
  const state = await loadState(store.read).catch(() => null)
  return !state || Boolean(state.refusals.yampi) || state.tasks.sweep === undefined
}

/** Stores a webhook's event with all that follows from it. Throws only a StorageError. */
export async function receiveEvent(store: Store, arrival: Arrival): Promise<Outcome> {
  const hash = await store.hasher()
  let madeWork = false
  const take = (taken: Arrival) =>
    store.write(async (tx) => {
      const applied = 'event' in taken ? await applyEvent(store, tx, hash, taken.event) : NOTHING
      madeWork = changesTheQueue(applied)
      return record(store, tx, taken, applied)
    })
  const outcome = await take(arrival).catch((error: unknown) => {
    if (error instanceof StorageError) throw error
    // Any other answer than 200 would count towards Yampi switching the webhook off.
    return take({ name: arrival.name, unusable: 'relay_fault', detail: errorText(error) })
  })
  store.log(outcome.outcome === 'unusable' ? 'warn' : 'info', 'event', outcome)
  // On Workers a needless wake is two written rows.
  if (madeWork || (await awaitsAPass(store))) await store.wake()
  return outcome
}

/** Stores what is new in an order that the relay fetched itself. */
export async function receiveFetched(store: Store, arrival: Arrival): Promise<void> {
  if ('unusable' in arrival) return
  const hash = await store.hasher()
  const outcome = await store.write(async (tx) => {
    const applied = await applyEvent(store, tx, hash, arrival.event)
    const isNew = changesTheQueue(applied) || Object.keys(applied.gains).length > 0
    return isNew ? record(store, tx, arrival, applied) : null
  })
  if (!outcome) return
  store.log('info', 'event', outcome)
  await store.wake()
}
