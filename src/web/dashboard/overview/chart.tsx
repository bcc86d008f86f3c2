// Drawn in percentages, so that it fills any width while its text keeps its size.

import type { Stats } from '../../../engine/reports/stats.ts'
import { Table } from '../parts/blocks.tsx'
import { useView, useWords } from '../view.ts'
import { overviewWords } from './words.ts'

const SERIES = ['sent', 'delivered', 'read'] as const
const MOST_STEPS = 5
const MOST_LABELS = 7
/** The share of a day's width that each bar takes. */
const BAR = 0.24

type Days = { days: Stats['days'] }

const percent = (share: number) => `${(share * 100).toFixed(2)}%`

/** The least round step with which the grid's lines reach `highest`. */
function stepFor(highest: number): number {
  const least = Math.max(1, highest / MOST_STEPS)
  const magnitude = 10 ** Math.floor(Math.log10(least))
  return magnitude * ([1, 2, 5].find((factor) => factor * magnitude >= least) ?? 10)
}

function Bars({ days }: Days) {
  const overview = useWords(overviewWords)
  const { format, locale } = useView()
  const highest = Math.max(1, ...days.flatMap((day) => SERIES.map((name) => day[name])))
  const step = stepFor(highest)
  const steps = Math.ceil(highest / step)
  const top = step * steps
  const labelEvery = Math.ceil(days.length / MOST_LABELS)
  const across = (place: number) => percent(place / days.length)
  return (
    <svg class="chart" role="img" aria-label={overview.chart}>
      {Array.from({ length: steps + 1 }, (_, line) => {
        const y = percent(1 - (line * step) / top)
        return (
          <g>
            <line x1="0" x2="100%" y1={y} y2={y} />
            <text x="-8" y={y} dy="4" text-anchor="end">
              {(line * step).toLocaleString(locale, { notation: 'compact' })}
            </text>
          </g>
        )
      })}
      {days.map((day, place) => (
        <g>
          {SERIES.map((name, order) => (
            <rect
              class={name}
              x={across(place + 0.5 + (order - SERIES.length / 2) * BAR)}
              y={percent(1 - day[name] / top)}
              width={across(BAR * 0.9)}
              height={percent(day[name] / top)}
              rx="2"
            >
              <title>{`${format.day(day.day)} · ${overview.series[name]}: ${format.count(day[name])}`}</title>
            </rect>
          ))}
          {(days.length - 1 - place) % labelEvery === 0 && (
            <text x={across(place + 0.5)} y="100%" dy="18" text-anchor="middle">
              {format.shortDay(day.day)}
            </text>
          )}
        </g>
      ))}
    </svg>
  )
}

export function Chart({ days }: Days) {
  const overview = useWords(overviewWords)
  const { format } = useView()
  return (
    <section class="card stack">
      <div class="spread">
        <h2>{overview.chart}</h2>
        <ul class="legend">
          {SERIES.map((name) => (
            <li class={name}>{overview.series[name]}</li>
          ))}
        </ul>
      </div>
      <Bars days={days} />
      <details>
        <summary>{overview.asTable}</summary>
        <Table columns={[overview.day, ...SERIES.map((name) => overview.series[name])]} class="numbers">
          {days.toReversed().map((day) => (
            <tr>
              <td>{format.day(day.day)}</td>
              {SERIES.map((name) => (
                <td>{format.count(day[name])}</td>
              ))}
            </tr>
          ))}
        </Table>
      </details>
    </section>
  )
}
