import type { Context } from 'hono'
import { type Found, findBuyers, recentBuyers } from '../../../engine/reports/search.ts'
import { readQuery } from '../input.ts'
import { Empty, Heading, Table } from '../parts/blocks.tsx'
import { SearchForm } from '../parts/search-form.tsx'
import { Foreign, visible } from '../parts/text.tsx'
import { buyerPath } from '../paths.ts'
import { renderPage } from '../render.tsx'
import { type Dashboard, useView, useWords, viewOf, wordsFor } from '../view.ts'
import { ConsentBadge } from './cards.tsx'
import { buyerWords } from './words.ts'

export const BUYERS_SHOWN = 50

export function BuyerList({ buyers, more }: { buyers: Found[]; more: boolean }) {
  const [{ format, base }, own] = [useView(), useWords(buyerWords)]
  return (
    <>
      <Table columns={own.columns} class="card list">
        {buyers.map(({ phone, name, consent, seen_at }) => (
          <tr>
            <td class="lead">
              <a href={base + buyerPath(phone)}>
                <strong>
                  <Foreign text={visible(name) || format.phone(phone)} />
                </strong>
              </a>
            </td>
            <td class="tight">{visible(name) && format.phone(phone)}</td>
            <td class="tight muted">{format.moment(seen_at)}</td>
            <td class="outcome">{consent !== 'unknown' && <ConsentBadge consent={consent} />}</td>
          </tr>
        ))}
      </Table>
      {more && <p class="muted">{own.narrow}</p>}
    </>
  )
}

export async function buyersPage(c: Context<Dashboard>) {
  const [{ store }, { words, base }, own, q] = [c.var, viewOf(c), wordsFor(c, buyerWords), readQuery(c)]
  const found = q
    ? await findBuyers(store, q, BUYERS_SHOWN)
    : { buyers: await recentBuyers(store, BUYERS_SHOWN), more: false }
  return renderPage(
    c,
    {},
    <>
      <Heading title={q ? own.title : own.recent} />
      <SearchForm action={`${base}/buyers`} q={q} />
      {found.buyers.length === 0 ? (
        <Empty title={own.none}>{q ? words.search.hint : own.noneYet}</Empty>
      ) : (
        <BuyerList {...found} />
      )}
    </>,
  )
}
