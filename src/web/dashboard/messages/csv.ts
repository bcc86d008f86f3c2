import { type Context, Hono } from 'hono'
import type { Message } from '../../../database/tables.ts'
import { exportBuyer } from '../../../engine/reports/buyer.ts'
import { csvLines } from '../../../engine/reports/csv.ts'
import { searchMessages } from '../../../engine/reports/messages.ts'
import { phoneInPath } from '../input.ts'
import { type Dashboard, type View, viewOf } from '../view.ts'
import { readFilters } from './filters.ts'

const ROWS_A_PAGE = 500
/** Without it, Excel reads UTF-8 as Windows-1252. */
const BYTE_ORDER_MARK = '\ufeff'

const attachment = (name: string) => ({ 'Content-Disposition': `attachment; filename="${name}"` })

const rowOf = (message: Message, { words, format }: View) => [
  message.id,
  words.kinds[message.kind],
  words.messages.statuses[message.status],
  message.reason && words.reasons[message.reason],
  message.detail,
  message.phone,
  // A spreadsheet would round an order's 16 digits to 15.
  message.order_number && `#${message.order_number}`,
  format.sortable(message.due_at),
  message.sent_at && format.sortable(message.sent_at),
  message.text,
]

async function messagesCsv(c: Context<Dashboard>) {
  const [{ store }, view, { search }] = [c.var, viewOf(c), await readFilters(c)]
  // Where the decimal mark is a comma, Excel splits on semicolons.
  const delimiter = view.locale === 'en' ? ',' : ';'
  const encoder = new TextEncoder()
  async function readPage(cursor?: number) {
    const { messages, next } = await searchMessages(store, { ...search, cursor, limit: ROWS_A_PAGE })
    const rows = messages.map((message) => rowOf(message, view))
    return { bytes: encoder.encode(csvLines(rows, delimiter)), next }
  }

  // A fault on the first page is an error page. A later one breaks the download, so that it cannot pass for whole.
  let page = await readPage(search.cursor)
  const body = new ReadableStream<Uint8Array>({
    start: (out) => out.enqueue(encoder.encode(BYTE_ORDER_MARK + csvLines([view.words.messages.csv], delimiter))),
    async pull(out) {
      out.enqueue(page.bytes)
      if (page.next === null) return out.close()
      await store.sleep(0)
      page = await readPage(page.next)
    },
  })
  const name = `${store.settings.id}-${view.format.sortable(view.now).slice(0, 10)}.csv`
  return c.body(body, 200, { 'Content-Type': 'text/csv; charset=utf-8', ...attachment(name) })
}

export const downloads = new Hono<Dashboard>()
  .get('/messages.csv', messagesCsv)
  .get('/buyers/:phone/export', async (c) => {
    const phone = phoneInPath(c)
    const text = JSON.stringify(await exportBuyer(c.var.store, phone), null, 2)
    return c.body(text, 200, { 'Content-Type': 'application/json', ...attachment(`${phone.slice(1)}.json`) })
  })
