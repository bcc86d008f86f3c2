import type { Context } from 'hono'
import type { Message } from '../../../database/tables.ts'
import { withTexts } from '../../../engine/outbox/wording.ts'
import { csvLines } from '../../../engine/reports/csv.ts'
import { searchMessages } from '../../../engine/reports/messages.ts'
import { asFile } from '../../http/download.ts'
import { type Dashboard, type View, viewOf } from '../view.ts'
import { whyEnded } from './fate.ts'
import { readFilters } from './filters.ts'
import { messagesWords } from './words.ts'

const ROWS_A_PAGE = 500
/** Without it, Excel reads UTF-8 as Windows-1252. */
const BYTE_ORDER_MARK = '\ufeff'

const rowOf = (message: Message, { words, format }: View) => [
  message.id,
  words.kinds[message.kind],
  words.statuses[message.status],
  whyEnded(message, words),
  message.detail,
  message.phone,
  // A spreadsheet would round an order's 16 digits to 15.
  message.order_number && `#${message.order_number}`,
  format.sortable(message.due_at),
  message.sent_at && format.sortable(message.sent_at),
  message.text,
]

export async function messagesCsv(c: Context<Dashboard>) {
  const [{ store }, view, { search }] = [c.var, viewOf(c), await readFilters(c)]
  // Where the decimal mark is a comma, Excel splits on semicolons.
  const delimiter = view.locale === 'en' ? ',' : ';'
  const encoder = new TextEncoder()
  async function readPage(cursor?: number) {
    const { messages, next } = await searchMessages(store, { ...search, cursor, limit: ROWS_A_PAGE })
    const rows = (await withTexts(store, messages)).map((message) => rowOf(message, view))
    return { bytes: encoder.encode(csvLines(rows, delimiter)), next }
  }

  // A fault on the first page is an error page. A later one breaks the download, so that it cannot pass for whole.
  let page = await readPage(search.cursor)
  const body = new ReadableStream<Uint8Array>({
    start: (out) =>
      out.enqueue(encoder.encode(BYTE_ORDER_MARK + csvLines([messagesWords[view.locale].csv], delimiter))),
    async pull(out) {
      out.enqueue(page.bytes)
      if (page.next === null) return out.close()
      await store.sleep(0)
      page = await readPage(page.next)
    },
  })
  const name = `${store.settings.id}-${view.format.sortable(view.now).slice(0, 10)}.csv`
  return c.body(body, 200, asFile(name, 'text/csv; charset=utf-8'))
}
