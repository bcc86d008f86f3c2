// The stores of a run. Each suffers its own trouble, so that one's held queue cannot hide another's fault.
import { MINUTE, SECOND } from '../../src/domain/time/duration.ts'

export const PACE_A_MINUTE = 120
/** The relay waits 5 minutes before it repeats a send without proof, and starts counting again after each kill. */
export const SETTLING = 6 * MINUTE

/**
 * `orders` come evenly over `during`, after `from`, and the store `default` takes the rest of the events. `faults` multiplies the
 * share of sends that fail. A store with a `window` may have duplicates: they are measured, and fail no check.
 * Where nothing can tell whether a send left, it `mayStayUnconfirmed`, and is waited for until `SETTLING` after the storm.
 */
export function storesOf({ short, postgres, events, storm }, { hasHistory }) {
  const during = short ? 24 * SECOND : 200 * SECOND
  const [orders, lag, outage] = short ? [80, 20 * SECOND, 20 * SECOND] : [250, 2 * MINUTE, 2.5 * MINUTE]
  const lagging = (historyLag) => ({ historyLag, label: `history lags ${historyLag / SECOND} s` })
  // Its one message is accepted, its answer is lost, and no other send shows how far behind the history is.
  // It comes last, as each kill would give the history more time to catch up.
  const quiet = (seconds) => ({
    id: `quiet-${seconds}`,
    historyLag: seconds * SECOND,
    label: `quiet, history lags ${seconds} s`,
    orders: 1,
    from: storm,
    during,
    losesFirstAnswer: true,
    window: seconds > 10,
  })
  const withHistory = [
    { id: 'lagging', ...lagging(lag), orders, during, faults: 2 },
    ...(short ? [5, 30] : [5, 15, 60, 120]).map(quiet),
    // The relay waits 5 minutes for a history that fails, which is too long for the short form.
    !short && {
      id: 'failing',
      label: 'history fails',
      historyFails: true,
      orders,
      during: 20 * SECOND,
      faults: 1,
      window: true,
      mayStayUnconfirmed: true,
    },
  ]
  return [
    // Every hang and every hold costs seconds, so a long run has no more faults than one of 20,000 events.
    {
      id: 'default',
      label: 'busy',
      faults: Math.min(1, 20_000 / events),
      historyLag: 2 * SECOND,
      echoes: true,
      hasStories: true,
    },
    {
      id: 'outage',
      label: `503 for ${outage / SECOND} s`,
      outage: { from: 3 * SECOND, until: 3 * SECOND + outage },
      orders,
      during: outage * 0.6,
      echoes: true,
      hasStories: true,
    },
    {
      id: 'campaign',
      label: 'with a campaign',
      settings: { campaign_per_day: 10_000 },
      orders,
      during,
      faults: 1,
      echoes: true,
    },
    ...(hasHistory ? withHistory : []),
    postgres && {
      id: 'paced',
      label: `paced at ${PACE_A_MINUTE} a minute`,
      settings: { rate_per_minute: PACE_A_MINUTE },
      orders: (PACE_A_MINUTE * during) / MINUTE,
      during: SECOND,
    },
  ]
    .filter(Boolean)
    .map((store) => (hasHistory ? store : { ...store, mayStayUnconfirmed: true }))
}
