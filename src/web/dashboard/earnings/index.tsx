import { type Context, Hono } from 'hono'
import { REMINDERS } from '../../../engine/intake/recovery.ts'
import { RECOVERY_CURSOR, readLift, readRecoveries } from '../../../engine/lift/report.ts'
import type { Feature } from '../feature.ts'
import { oneOf, readCursor } from '../input.ts'
import { Heading, Pager, Table } from '../parts/blocks.tsx'
import { withQuery } from '../paths.ts'
import { renderPage } from '../render.tsx'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { Comparison } from './comparison.tsx'
import { earningsWords } from './words.ts'

async function page(c: Context<Dashboard>) {
  const [{ base, format, words: shared }, words, { store }] = [viewOf(c), wordsFor(c, earningsWords), c.var]
  const [kind, cursor] = [oneOf('kind', c.req.query('kind'), REMINDERS), readCursor(c, RECOVERY_CURSOR)]
  const { kinds, orders, next } = await readRecoveries(store, { kind, cursor })
  const link = (query: Record<string, string | undefined>) => `${withQuery(`${base}/earnings`, query)}#orders`
  return renderPage(
    c,
    {},
    <>
      <Heading title={words.title} lead={words.lead} />
      <Comparison lift={await readLift(store)} />
      <section class="card stack" id="orders">
        <div>
          <h2>{words.after}</h2>
          <small>{words.afterHint}</small>
        </div>
        {kinds.length === 0 ? (
          <p class="muted">{words.none}</p>
        ) : (
          <>
            <Table columns={words.kindColumns} class="numbers">
              {kinds.map((one) => (
                <tr>
                  <td>
                    <a href={link({ kind: one.kind })}>{shared.kinds[one.kind]}</a>
                  </td>
                  <td>{format.count(one.orders)}</td>
                  <td class="tight">{format.money(one.cents)}</td>
                </tr>
              ))}
            </Table>
            {kind && <a href={link({})}>{words.all}</a>}
            <Table columns={words.orderColumns} class="numbers">
              {orders.map(({ order_number, kind, at, cents }) => (
                <tr>
                  <td class="foreign">
                    {order_number ? (
                      <a href={withQuery(`${base}/messages`, { q: order_number })}>{order_number}</a>
                    ) : (
                      words.noNumber
                    )}
                    <small>{shared.kinds[kind]}</small>
                  </td>
                  <td class="tight">{format.shortDay(format.sortable(at).slice(0, 10))}</td>
                  <td class="tight">{format.money(cents)}</td>
                </tr>
              ))}
            </Table>
          </>
        )}
        <Pager newest={cursor ? link({ kind }) : null} older={next && link({ kind, cursor: next })} />
      </section>
    </>,
  )
}

export const earnings: Feature = {
  routes: new Hono<Dashboard>().get('/earnings', page),
  links: [{ tab: 'campaigns', path: '/earnings', needs: 'owner', icon: 'earnings', words: earningsWords }],
  styles: '#orders :is(th, td):not(:first-child) { padding-left: 14px; }',
}
