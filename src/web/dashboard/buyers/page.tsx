import type { Context } from 'hono'
import { findMessage } from '../../../database/messages.ts'
import { repliesOfBuyer } from '../../../database/replies.ts'
import { loadState } from '../../../database/stores.ts'
import type { Message } from '../../../database/tables.ts'
import { retryObstacle } from '../../../engine/outbox/staff.ts'
import { withTexts } from '../../../engine/outbox/wording.ts'
import { loadBuyer } from '../../../engine/reports/buyer.ts'
import { searchMessages } from '../../../engine/reports/messages.ts'
import type { Store } from '../../../engine/store/store.ts'
import { phoneInPath, readCursor } from '../input.ts'
import { Badge, Empty, Pager } from '../parts/blocks.tsx'
import type { Attempt } from '../parts/fields.tsx'
import { Foreign, visible } from '../parts/text.tsx'
import { buyerPath } from '../paths.ts'
import { renderPage } from '../render.tsx'
import { ReplyBubble } from '../replies/bubble.tsx'
import { Decision } from '../replies/decision.tsx'
import { type Dashboard, viewOf, wordsFor } from '../view.ts'
import { ConsentBadge, ConsentCard, PrivacyCard } from './cards.tsx'
import { Chat, type ChatMessage } from './chat.tsx'
import { buyerWords } from './words.ts'
import { WriteCard } from './write.tsx'

const PAGE = 50

/** The page at `cursor`; or, when a link names a message that is older than that page, the one that ends with it. */
async function readChat(store: Store, phone: string, cursor: number | undefined, wanted: number) {
  const page = await searchMessages(store, { phone, cursor, limit: PAGE })
  if (page.next === null || !Number.isSafeInteger(wanted) || wanted >= page.next) return { ...page, before: cursor }
  return { ...(await searchMessages(store, { phone, cursor: wanted + 1, limit: PAGE })), before: wanted + 1 }
}

/** The replies from the time of one message to that of another. Either may be missing. */
async function repliesBetween({ read }: Store, buyer: string, ids: (number | null | undefined)[]) {
  const [first, last] = await Promise.all(ids.map((id) => (id ? findMessage(read, { id }) : undefined)))
  const replies = await repliesOfBuyer(read, { buyer })
  return replies.filter(({ at }) => at >= (first?.created_at ?? 0) && at < (last?.created_at ?? Infinity))
}

async function forChat(store: Store, messages: Message[]): Promise<ChatMessage[]> {
  const judged = messages.map(async (message) => ({ ...message, mayRetry: !(await retryObstacle(store, message)) }))
  return withTexts(store, await Promise.all(judged))
}

/** With an `attempt`, it shows why staff's message was refused. */
export async function buyerPage(c: Context<Dashboard>, attempt: Attempt = {}, status: 200 | 400 | 409 = 200) {
  const own = wordsFor(c, buyerWords)
  const [{ store }, { format, base, may }, phone, cursor] = [c.var, viewOf(c), phoneInPath(c), readCursor(c)]
  const [buyer, { messages, next, before }, queue] = await Promise.all([
    loadBuyer(store, phone),
    readChat(store, phone, cursor ? Number(cursor) : undefined, Number(c.req.query('message'))),
    loadState(store.read),
  ])
  const replies = await repliesBetween(store, buyer.buyer, [next, before])
  const [path, name] = [base + buyerPath(phone), visible(buyer.name)]
  return renderPage(
    c,
    { title: format.phone(phone), status },
    <>
      <div class="heading">
        <h1>
          <Foreign text={name || format.phone(phone)} />
        </h1>
        <p class="row muted">
          {name && format.phone(phone)} <ConsentBadge consent={buyer.consent} />
          {buyer.record.marketing && buyer.consent !== 'opted_out' && (
            <Badge tone="warn">{own.marketing.opted_out}</Badge>
          )}
        </p>
      </div>
      {buyer.unsure_at !== null && (
        <section class="notice warn stack">
          <h2>{own.unsure}</h2>
          <ReplyBubble text={buyer.unsure_text ?? ''} at={buyer.unsure_at} />
          <Decision phone={phone} text={buyer.unsure_text ?? ''} from="buyer" />
        </section>
      )}
      <div class="with-aside">
        <div class="stack">
          <Pager newest={before === undefined ? null : path} older={next === null ? null : `${path}?cursor=${next}`} />
          {messages.length === 0 ? (
            <Empty title={own.noMessages}>{own.noMessagesHint}</Empty>
          ) : (
            <Chat messages={await forChat(store, messages)} replies={replies} phone={phone} queue={queue} />
          )}
          <WriteCard buyer={buyer} phone={phone} hasWindow={store.sender.needsReplyTimes} attempt={attempt} />
        </div>
        <div class="stack">
          <ConsentCard buyer={buyer} phone={phone} />
          {may('owner') && <PrivacyCard phone={phone} />}
        </div>
      </div>
    </>,
  )
}
