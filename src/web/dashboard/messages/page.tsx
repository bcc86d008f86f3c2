import type { Context } from 'hono'
import { loadState } from '../../../database/stores.ts'
import type { Message } from '../../../database/tables.ts'
import { type Search, searchMessages } from '../../../engine/reports/messages.ts'
import { Empty, Heading, Pager, StatusBadge, Table } from '../parts/blocks.tsx'
import { Icon } from '../parts/icon.tsx'
import { Foreign } from '../parts/text.tsx'
import { buyerPath, messagePath, withQuery } from '../paths.ts'
import { renderPage } from '../render.tsx'
import { type Dashboard, useView, viewOf } from '../view.ts'
import { type QueueState, timeOf, whyUnsent } from './fate.ts'
import { readFilters } from './filters.ts'
import { SearchForm } from './search-form.tsx'

const PAGE = 50

function Row({ message, queue }: { message: Message; queue: QueueState }) {
  const view = useView()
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
      <td class="tight">
        {phone ? (
          <a href={base + messagePath(phone, id)}>{format.phone(phone)}</a>
        ) : (
          <span class="muted">{words.messages.noPhone}</span>
        )}
      </td>
      <td class="tight muted">{format.moment(timeOf(message))}</td>
      <td class="outcome">
        <StatusBadge status={message.status} />
        {why && <small>{why}</small>}
      </td>
    </tr>
  )
}

/** A plain search that finds one buyer opens their chat. */
function chatOf(search: Omit<Search, 'limit'>, messages: Message[]): string | null {
  if (search.status || search.kind || search.cursor !== undefined) return null
  if (search.phone) return buyerPath(search.phone)
  const [newest] = messages
  if (!search.order || !newest?.phone || messages.some(({ phone }) => phone !== newest.phone)) return null
  return messagePath(newest.phone, newest.id)
}

export async function messagesPage(c: Context<Dashboard>) {
  const [{ store }, { words, base }, { filters, search }] = [c.var, viewOf(c), await readFilters(c)]
  const { messages, next } = await searchMessages(store, { ...search, limit: PAGE })
  const chat = chatOf(search, messages)
  if (chat) return c.redirect(base + chat, 303)

  const queue = await loadState(store.read)
  const pageAt = (cursor?: number) => withQuery(`${base}/messages`, { ...filters, cursor })
  const isFiltered = Object.values(filters).some(Boolean)
  return renderPage(
    c,
    { section: 'messages' },
    <>
      <Heading title={words.frame.sections.messages}>
        <a class="button" href={withQuery(`${base}/messages.csv`, filters)}>
          <Icon name="download" />
          {words.messages.exportCsv}
        </a>
      </Heading>
      <SearchForm filters={filters} />
      {messages.length === 0 ? (
        <Empty title={words.messages.none}>{isFiltered ? words.messages.searchHint : words.messages.noneYet}</Empty>
      ) : (
        <Table columns={words.messages.columns} class="card list">
          {messages.map((message) => (
            <Row message={message} queue={queue} />
          ))}
        </Table>
      )}
      <Pager newest={search.cursor === undefined ? null : pageAt()} older={next === null ? null : pageAt(next)} />
    </>,
  )
}
