// Compares what was promised with what the simulators received. Each check gives what it found wrong.
import { MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { PACE_A_MINUTE } from './stores.ts'
import { campaignKeyOf, confirmationOf } from './stories.ts'

/** A send is judged as it is claimed, and a busy machine can take this long to get it to the simulator. */
const ARRIVAL_SLACK = 2 * SECOND
const IDLE_BURST = 3
const SHORTEST_GAP = (0.7 * MINUTE) / PACE_A_MINUTE
const ALERT_WITHIN = 5 * MINUTE
const CALLS_A_SECOND_IN_OUTAGE = 2
const OPEN = ['queued', 'sending', 'unconfirmed']

/** `records` are the relay's `{ messages, stats }` of the store. They are believed only about why a message did not go. */
export function judgeStore(ledger, store, { messages }) {
  const arrivals = new Map()
  for (const { store: id, key, at } of ledger.arrivals)
    if (id === store.id) arrivals.set(key, [...(arrivals.get(key) ?? []), at])
  const ordersWhere = (holds) => new Set(messages.filter(holds).map(({ order_number }) => order_number ?? undefined))
  const stopped = ordersWhere(({ reason }) => reason === 'opted_out')
  const unconfirmed = new Set(
    messages.filter(({ status }) => status === 'unconfirmed').map((one) => `${one.phone} ${one.order_number ?? '-'}`),
  )

  const owed = ledger.owed.filter((promise) => promise.store === store.id)
  const missing = owed.filter(({ keys }) => !keys.some((key) => arrivals.has(key)))
  const isStopped = ({ phone, number }) => number && ledger.stops.has(phone) && stopped.has(number)
  const isUnconfirmed = ({ keys }) =>
    store.mayStayUnconfirmed && keys.some((key) => unconfirmed.has(key.split(' ', 2).join(' ')))
  const repeats = [...arrivals].flatMap(([key, times]) =>
    times.slice(ledger.allowed.get(key) ?? times.length).map((at) => ({ key, after: at - times[0] })),
  )
  return {
    owed: owed.length,
    arrived: owed.length - missing.length,
    stopped: missing.filter(isStopped).length,
    unconfirmed: missing.filter((one) => !isStopped(one) && isUnconfirmed(one)).length,
    lost: missing.filter((one) => !isStopped(one) && !isUnconfirmed(one)).map(({ keys }) => keys[0]),
    repeats,
    unasked: [...arrivals.keys()].filter((key) => !ledger.allowed.has(key)),
  }
}

/** These two count every try, also those that the sender then refused. */
const staleSends = ({ sends, outdated }) => sends.filter(({ key, at }) => at > outdated.get(key) + ARRIVAL_SLACK)
const sendsAfterStop = ({ sends, stops }) =>
  sends.filter(({ phone, key, at }) => at > stops.get(phone) && key !== confirmationOf(phone))

const sendsInAPause = ({ sends, pauses }) =>
  sends.filter(
    ({ phone, key, at }) =>
      key === campaignKeyOf(phone) && pauses.some(({ from, until }) => at > from + ARRIVAL_SLACK && at < until),
  )

function campaignMiscounts({ campaign }, store, { messages }) {
  if (campaign?.store !== store.id) return []
  const sent = messages.filter(
    ({ kind, status }) => kind === 'campaign' && ['sent', 'delivered', 'read'].includes(status),
  )
  return sent.length === campaign.counts.sent
    ? []
    : `the campaign counts ${campaign.counts.sent} sent of ${sent.length}`
}

function miscounts(store, { messages, stats: { totals, queue } }) {
  const listed = (...statuses) => messages.filter(({ status }) => statuses.includes(status)).length
  return [
    ['sent', totals.sent, listed('sent', 'delivered', 'read')],
    ['failed', totals.failed, listed('failed')],
    ['skipped', totals.skipped, listed('skipped')],
    [
      'open or unconfirmed',
      (totals.unconfirmed ?? 0) + queue.queued + queue.sending + queue.unconfirmed,
      listed(...OPEN),
    ],
  ].flatMap(([name, counted, real]) => (counted === real ? [] : `${store.id} counts ${counted} ${name} of ${real}`))
}

export const openStatuses = (store) => (store.mayStayUnconfirmed ? ['queued', 'sending'] : OPEN)

function outageFaults({ alerts, callsInOutage }, { id, outage: { from, until } }) {
  const isTold = alerts.some(
    ({ store, state, at }) =>
      store === id && state === 'open' && at >= from && at <= Math.min(until, from + ALERT_WITHIN),
  )
  const half = (until - from) / 2
  const calls = callsInOutage.filter((at) => at >= from + half).length
  return {
    untold: isTold ? [] : [id],
    hurried:
      calls > (CALLS_A_SECOND_IN_OUTAGE * half) / SECOND ? [`${calls} calls in its last ${half / SECOND} s`] : [],
  }
}

/** The sends that made some stretch of time hold more than the pace allows. A clock's step may refill the burst. */
function aheadOfPace({ sends, clockSteps }) {
  const paced = sends.filter(({ store }) => store === 'paced')
  const allowed = (from, until) =>
    IDLE_BURST * (1 + clockSteps.filter((at) => at > from - ARRIVAL_SLACK && at <= until).length) +
    (until - from + ARRIVAL_SLACK) / SHORTEST_GAP
  return paced.filter(({ at }, place) =>
    paced.slice(0, place).some((earlier, first) => place - first + 1 > allowed(earlier.at, at)),
  )
}

/** `results` has `{ store, records, verdict }` for each store. */
export function check(ledger, results) {
  const all = (find) => results.flatMap(find)
  const keys = (found) => found.map(({ key }) => key)
  const outages = all(({ store }) => (store.outage ? outageFaults(ledger, store) : []))
  return {
    lost: all(({ verdict }) => verdict.lost),
    'sent twice': all(({ store, verdict }) => (store.window ? [] : keys(verdict.repeats))),
    'sends of what had stopped being true': keys(staleSends(ledger)),
    'sends begun after a STOP was answered': keys(sendsAfterStop(ledger)),
    'sends of a paused campaign': keys(sendsInAPause(ledger)),
    'messages that nobody was owed': all(({ verdict }) => verdict.unasked),
    'counts that differ from the messages': all(({ store, records }) =>
      miscounts(store, records).concat(campaignMiscounts(ledger, store, records)),
    ),
    'messages still open at the end': all(({ store, records }) =>
      records.messages
        .filter(({ status }) => openStatuses(store).includes(status))
        .map(({ id, kind, status }) => `${store.id} ${id} ${kind} ${status}`),
    ),
    'outages with no alert': outages.flatMap(({ untold }) => untold),
    'outages met with a flood of calls': outages.flatMap(({ hurried }) => hurried),
    ...(results.some(({ store }) => store.id === 'paced') && { 'sends ahead of the pace': keys(aheadOfPace(ledger)) }),
  }
}
