// What came of a period's messages: the lower half of the overview.

import { type Stats, sumCounts } from '../../../engine/reports/stats.ts'
import { useView, useWords } from '../view.ts'
import { Chart } from './chart.tsx'
import { overviewWords } from './words.ts'

const OUTCOMES = ['sent', 'delivered', 'read', 'failed', 'skipped', 'unconfirmed'] as const
const LISTED: string[] = ['failed', 'skipped', 'unconfirmed']

export function Results({ days }: Pick<Stats, 'days'>) {
  const overview = useWords(overviewWords)
  const { format, base, may } = useView()
  const sum = sumCounts(days)
  const orders = overview.recoveredOrders(sum.recovered_orders)
  return (
    <div class="with-aside">
      <Chart days={days} />
      <div class="stack">
        <section class="card tile recovered">
          <h2>{overview.recovered}</h2>
          <p class="figure">{format.money(sum.recovered_cents)}</p>
          <p>{may('owner') ? <a href={`${base}/earnings#orders`}>{orders}</a> : orders}</p>
          <small>{overview.notCause}</small>
        </section>
        <dl class="card totals">
          {OUTCOMES.map((name) => (
            <div class="spread">
              <dt>
                {LISTED.includes(name) ? (
                  <a href={`${base}/messages?status=${name}`}>{overview.series[name]}</a>
                ) : (
                  overview.series[name]
                )}
              </dt>
              <dd>{format.count(sum[name])}</dd>
            </div>
          ))}
        </dl>
      </div>
    </div>
  )
}
