import type { Context } from 'hono'
import { loadState } from '../../../database/stores.ts'
import type { Message } from '../../../database/tables.ts'
import { type Search, searchMessages } from '../../../engine/reports/messages.ts'
import { namesOf } from '../../../engine/reports/search.ts'
import { BuyerList } from '../buyers/list.tsx'
import { Empty, Heading, Pager, StatusBadge, Table } from '../parts/blocks.tsx'
import { Field } from '../parts/fields.tsx'
import { Icon } from '../parts/icon.tsx'
import { SearchForm } from '../parts/search-form.tsx'
import { Foreign, visible } from '../parts/text.tsx'
import { buyerPath, messagePath, withQuery } from '../paths.ts'
import { renderPage } from '../render.tsx'
import { type Dashboard, useView, useWords, viewOf, wordsFor } from '../view.ts'
import { type QueueState, timeOf, whyUnsent } from './fate.ts'
import { type Filters, readFilters } from './filters.ts'
import { messagesWords } from './words.ts'

const PAGE = 50

function Row({ message, name, queue }: { message: Message; name: string; queue: QueueState }) {
  const [view, own] = [useView(), useWords(messagesWords)]
  const { words, format, base } = view
  const { id, phone, order_number } = message
  const why = whyUnsent(message, queue, view)
  return (
    <tr>
      <td class="lead">
        <strong>{words.kinds[message.kind]}</strong>
        {order_number && (
          <small>
            <Foreign text={`#${order_number}`} />
          </small>
        )}
      </td>
      <td>
        {phone ? (
          <a href={base + messagePath(phone, id)}>
            <Foreign text={name || format.phone(phone)} />
          </a>
        ) : (
          <span class="muted">{own.noPhone}</span>
        )}
        {phone && name && <small class="tight">{format.phone(phone)}</small>}
      </td>
      <td class="tight muted">{format.moment(timeOf(message))}</td>
      <td class="outcome">
        <StatusBadge status={message.status} />
        {why && <small>{why}</small>}
      </td>
    </tr>
  )
}

function Top({ filters }: { filters: Filters }) {
  const [{ words, base, may }, own] = [useView(), useWords(messagesWords)]
  return (
    <>
      <Heading title={own.title}>
        {may('owner') && (
          <a class="button small" href={withQuery(`${base}/messages.csv`, filters)}>
            <Icon name="download" />
            {own.exportCsv}
          </a>
        )}
      </Heading>
      <SearchForm action={`${base}/messages`} q={filters.q}>
        <Field name="status" label={own.status} value={filters.status} options={{ '': own.any, ...words.statuses }} />
        <Field name="kind" label={own.kind} value={filters.kind} options={{ '': own.any, ...words.kinds }} />
      </SearchForm>
    </>
  )
}

/** The chat of the one buyer that a phone or an order leads to. */
function chatOf({ phone, order }: Omit<Search, 'limit'>, messages: Message[]): string | null {
  if (phone) return buyerPath(phone)
  const [newest] = messages
  if (!order || !newest?.phone || messages.some((message) => message.phone !== newest.phone)) return null
  return messagePath(newest.phone, newest.id)
}

export async function messagesPage(c: Context<Dashboard>) {
  const [{ store }, { words, base }, own] = [c.var, viewOf(c), wordsFor(c, messagesWords)]
  const { filters, search, found } = await readFilters(c)
  const { messages, next } = await searchMessages(store, { ...search, limit: PAGE })

  // With no other filter, what is looked for is a buyer.
  if (!search.status && !search.kind && search.cursor === undefined) {
    const [first, second] = found?.buyers ?? []
    const chat = first && !second ? buyerPath(first.phone) : chatOf(search, messages)
    if (chat) return c.redirect(base + chat, 303)
    if (found && second) return renderPage(c, {}, [<Top filters={filters} />, <BuyerList {...found} />])
  }

  const [queue, names] = await Promise.all([loadState(store.read), namesOf(store, messages)])
  const pageAt = (cursor?: number) => withQuery(`${base}/messages`, { ...filters, cursor })
  const hint = filters.status || filters.kind ? own.loosen : filters.q ? words.search.hint : own.noneYet
  return renderPage(
    c,
    {},
    <>
      <Top filters={filters} />
      {found?.more && <p class="notice info">{own.someBuyers}</p>}
      {messages.length === 0 ? (
        <Empty title={own.none}>{hint}</Empty>
      ) : (
        <Table columns={own.columns} class="card list">
          {messages.map((message) => (
            <Row message={message} name={visible(names.get(message.buyer) ?? null)} queue={queue} />
          ))}
        </Table>
      )}
      <Pager newest={search.cursor === undefined ? null : pageAt()} older={next === null ? null : pageAt(next)} />
    </>,
  )
}
