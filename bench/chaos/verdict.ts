// Compares what was answered 200 with what the simulator received.
import { accountForms } from '../../src/domain/phones/account.ts'
import { MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { chatIdOf } from '../../src/services/whapi/ids.ts'
import { keyOf, orderIn, PACE_A_MINUTE } from './plan.ts'

const IDLE_BURST = 3
const SHORTEST_GAP = (0.7 * MINUTE) / PACE_A_MINUTE
/** The pace is kept when a message is claimed; a busy machine can delay its arrival, and so bunch the next ones. */
const ARRIVAL_SLACK = 2 * SECOND

/** `messages` are the relay's own records, which are believed only about what a STOP held back. */
export function judgeStore(store, { answered, stops }, { accepted }, messages) {
  const copies = new Map()
  for (const { phone, text } of accepted) {
    const key = keyOf(phone, orderIn(text))
    copies.set(key, (copies.get(key) ?? 0) + 1)
  }
  const owed = new Set([
    ...answered.filter((event) => event.store === store).map(({ phone, order }) => keyOf(phone, order)),
    ...(store === 'default' ? [...stops.keys()].map((phone) => keyOf(phone)) : []),
  ])
  const stopped = new Set(
    messages
      .filter(({ phone, reason }) => reason === 'opted_out' && stops.has(phone))
      .map(({ phone, order_number }) => keyOf(phone, order_number)),
  )
  const missing = [...owed].filter((key) => !copies.has(key))
  return {
    owed: owed.size,
    arrived: owed.size - missing.length,
    stopped: missing.filter((key) => stopped.has(key)).length,
    lost: missing.filter((key) => !stopped.has(key)),
    duplicates: [...copies].flatMap(([key, count]) => Array(count - 1).fill(key)),
    unasked: [...copies.keys()].filter((key) => !owed.has(key)),
  }
}

/** Counts every try, also those that Whapi then refused. Only the confirmation may follow a STOP. */
export function sendsAfterStop({ stops }, sends) {
  const stoppedAt = new Map([...stops].map(([phone, at]) => [chatIdOf(accountForms(phone)[0]), at]))
  return sends
    .filter(({ store, to, order, at }) => store === 'default' && order && at > (stoppedAt.get(to) ?? Infinity))
    .map(({ to, order }) => keyOf(to, order))
}

/** The sends that made some stretch of time hold more than the pace allows. */
export function judgePace(sends) {
  const paced = sends.filter(({ store }) => store === 'paced')
  const tooSoon = paced.filter(({ at }, place) =>
    paced
      .slice(0, place)
      .some((earlier, first) => place - first + 1 > IDLE_BURST + (at - earlier.at + ARRIVAL_SLACK) / SHORTEST_GAP),
  )
  const inMinuteFrom = (start) => paced.filter(({ at }) => at >= start && at < start + MINUTE).length
  return {
    tooSoon: tooSoon.map(({ to, order }) => keyOf(to, order)),
    busiestMinute: Math.max(...paced.map(({ at }) => inMinuteFrom(at))),
  }
}
