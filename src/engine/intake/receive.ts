import { type Session, StorageError } from '../../database/database.ts'
import { insertEvent, type Outcome } from '../../database/events.ts'
import type { Counts } from '../../database/tables.ts'
import { isoTime } from '../../domain/time/duration.ts'
import type { Arrival } from '../../services/yampi/webhook.ts'
import { errorText } from '../store/log.ts'
import { endRefusals } from '../store/refusals.ts'
import type { Store } from '../store/store.ts'
import { type Applied, applyEvent } from './apply.ts'

const NOTHING: Applied = { added: [], dropped: [], repeated: false, gains: {} }

function outcomeOf(arrival: Arrival, { added, dropped, repeated }: Applied): Outcome {
  const order = 'event' in arrival && arrival.event.about === 'order' ? arrival.event : null
  const verdict = (): [Outcome['outcome'], string | null] => {
    if ('unusable' in arrival) return ['unusable', arrival.unusable]
    if (added.length > 0) return ['planned', null]
    return repeated ? ['duplicate', 'its messages were already planned'] : ['no_message', 'no message is set for it']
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
  const gains: Partial<Counts> = { events: 1, ...applied.gains }
  if (outcome.outcome === 'unusable') gains.ignored = 1
  for (const { status } of applied.added) {
    if (status === 'skipped' || status === 'failed') gains[status] = (gains[status] ?? 0) + 1
  }
  await insertEvent(tx, outcome, store.now())
  await store.tally(tx, gains)
  return outcome
}

/** Stores a webhook's event with all that follows from it. Throws only a StorageError. */
export async function receiveEvent(store: Store, arrival: Arrival): Promise<Outcome> {
  const hash = await store.hasher()
  const take = (taken: Arrival) =>
    store.write(async (tx) => {
      await endRefusals(store, tx, 'yampi')
      return record(store, tx, taken, 'event' in taken ? await applyEvent(store, tx, hash, taken.event) : NOTHING)
    })
  const outcome = await take(arrival).catch((error: unknown) => {
    if (error instanceof StorageError) throw error
    // Any other answer than 200 would count towards Yampi switching the webhook off.
    return take({ name: arrival.name, unusable: `the relay could not process it: ${errorText(error)}` })
  })
  store.log(outcome.outcome === 'unusable' ? 'warn' : 'info', 'event', outcome)
  await store.wake()
  return outcome
}

/** Stores what is new in an order that the relay fetched itself. */
export async function receiveFetched(store: Store, arrival: Arrival): Promise<void> {
  if ('unusable' in arrival) return
  const hash = await store.hasher()
  const outcome = await store.write(async (tx) => {
    const applied = await applyEvent(store, tx, hash, arrival.event)
    const isNew = applied.added.length + applied.dropped.length + Object.keys(applied.gains).length > 0
    return isNew ? record(store, tx, arrival, applied) : null
  })
  if (!outcome) return
  store.log('info', 'event', outcome)
  await store.wake()
}
