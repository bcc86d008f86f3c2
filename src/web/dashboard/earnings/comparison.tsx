import { MEASURED, type Measured } from '../../../engine/lift/holdout.ts'
import type { LiftResult, readLift } from '../../../engine/lift/report.ts'
import { Table } from '../parts/blocks.tsx'
import { useView, useWords } from '../view.ts'
import { earningsWords } from './words.ts'

const TONES = { too_early: 'info', helps: 'good', harms: 'bad', no_difference: 'warn' }

function Result({ kind, result }: { kind: Measured; result: LiftResult }) {
  const [{ format, locale, words: shared }, words] = [useView(), useWords(earningsWords)]
  const { verdict, extra_orders, extra_reais, buyers_needed, buyers_waiting } = result
  const reais = (value: number) =>
    value.toLocaleString(locale, { style: 'currency', currency: 'BRL', maximumFractionDigits: 0 })
  const orders = (value: number) => format.count(Math.round(value) + 0)
  return (
    <section class="card stack">
      <h2>{shared.kinds[kind]}</h2>
      <div class={`notice ${TONES[verdict]}`}>
        <strong>{words.verdicts[verdict]}</strong>
        {buyers_needed !== null && <p>{words.needs(format.count(buyers_needed))}</p>}
        {extra_orders && extra_reais && (
          <>
            <p class="figure">{words.range(reais(extra_reais[0]), reais(extra_reais[1]))}</p>
            <p>{words.orders(words.range(orders(extra_orders[0]), orders(extra_orders[1])))}</p>
            <small>{words.sure}</small>
          </>
        )}
      </div>
      <Table columns={words.columns} class="numbers">
        {(['messaged', 'held_out'] as const).map((name) => {
          const { buyers, paid } = result[name]
          return (
            <tr>
              <td>{words.groups[name]}</td>
              <td>{format.count(buyers)}</td>
              <td class="tight">
                {format.count(paid)}
                {buyers > 0 && ` (${(paid / buyers).toLocaleString(locale, { style: 'percent' })})`}
              </td>
            </tr>
          )
        })}
      </Table>
      {buyers_waiting > 0 && <small>{words.waiting(format.count(buyers_waiting))}</small>}
    </section>
  )
}

export function Comparison({ lift }: { lift: Awaited<ReturnType<typeof readLift>> }) {
  const [{ format, base }, words, { percent, since, until }] = [useView(), useWords(earningsWords), lift]
  const day = (time: string) => format.date(Date.parse(time))
  return (
    <>
      {lift.invented && <p class="notice warn">{words.invented}</p>}
      {percent > 0 && (
        <>
          <p>{until ? words.ended(day(until)) : words.running(`${format.count(percent)}%`, since && day(since))}</p>
          <div class="columns">
            {MEASURED.map((kind) => (
              <Result kind={kind} result={lift[kind]} />
            ))}
          </div>
        </>
      )}
      {(percent === 0 || until) && (
        <section class="card stack close">
          <h2>{words.off}</h2>
          <p>{words.offHint}</p>
          <a href={`${base}/settings#field-holdout`}>{words.switchOn}</a>
        </section>
      )}
    </>
  )
}
