import type { Context } from 'hono'
import { unsureBuyers } from '../../../database/buyers.ts'
import type { UnmatchedReply } from '../../../database/tables.ts'
import { listUnmatched } from '../../../database/unmatched.ts'
import { SECOND } from '../../../domain/time/duration.ts'
import { listWaiting, REPLY_CURSOR } from '../../../engine/conversation/kept.ts'
import { readCursor } from '../input.ts'
import { Empty, Heading, Pager } from '../parts/blocks.tsx'
import { Form } from '../parts/form.tsx'
import { Foreign } from '../parts/text.tsx'
import { renderPage } from '../render.tsx'
import { type Dashboard, useView, useWords, viewOf, wordsFor } from '../view.ts'
import { ReplyBubble } from './bubble.tsx'
import { BuyerHeading } from './buyer-heading.tsx'
import { Decision } from './decision.tsx'
import { WaitingList } from './waiting.tsx'
import { repliesWords } from './words.ts'

// Decisions have no paging: each makes room for the next.
const SHOWN = 50
const WAITING_A_PAGE = 100
const REPLIES_A_LID = 5

type Unsure = Awaited<ReturnType<typeof unsureBuyers>>[number]

function UnsureCard({ buyer: { phone, name, unsure_text, unsure_at } }: { buyer: Unsure }) {
  if (!phone) return null
  return (
    <article class="card stack">
      <BuyerHeading phone={phone} name={name} />
      <ReplyBubble text={unsure_text ?? ''} at={unsure_at ?? 0} />
      <Decision phone={phone} text={unsure_text ?? ''} from="replies" />
    </article>
  )
}

function UnmatchedCard({ lid, unmatched }: { lid: string; unmatched: UnmatchedReply[] }) {
  const replies = useWords(repliesWords)
  const { base } = useView()
  return (
    <article class="card stack">
      <h3>
        <Foreign text={lid} />
      </h3>
      {unmatched.slice(-REPLIES_A_LID).map(({ text, reading, at }) => (
        <ReplyBubble text={text || replies.readings[reading]} at={at} />
      ))}
      <Form action={`${base}/strays/assign`} hidden={{ lid }} class="search">
        <label class="field wide">
          {replies.whosePhone}
          <input type="tel" name="phone" maxlength={100} placeholder="(11) 91234-5678" required />
        </label>
        <button type="submit" class="primary">
          {replies.assign}
        </button>
      </Form>
      <Form action={`${base}/strays/dismiss`} hidden={{ lid }}>
        <button type="submit" class="link">
          {replies.dismiss}
        </button>
      </Form>
    </article>
  )
}

export async function repliesPage(c: Context<Dashboard>) {
  const [{ read, settings }, replies, { base, may }] = [c.var.store, wordsFor(c, repliesWords), viewOf(c)]
  const cursor = readCursor(c, REPLY_CURSOR)
  const page = await listWaiting(c.var.store, WAITING_A_PAGE, cursor)
  const [unsure, unmatched] = await Promise.all([unsureBuyers(read, { limit: SHOWN + 1 }), listUnmatched(read, {})])
  const lids = [...new Set(unmatched.map(({ lid }) => lid))].reverse()
  // An unclear reply is shown once: first to be decided, then to be answered.
  const waiting = page.replies.filter(
    ({ buyer, at }) => !unsure.some((one) => one.buyer === buyer && Math.abs(at - (one.unsure_at ?? 0)) < SECOND),
  )
  return renderPage(
    c,
    {},
    <>
      <Heading title={replies.title} lead={replies.lead} />
      {unsure.length + lids.length + waiting.length === 0 && (
        <Empty title={settings.keepReplies ? replies.noneWaits : replies.none}>
          {settings.keepReplies ? replies.noneKept : replies.noneHint}
        </Empty>
      )}
      {unsure.length > 0 && (
        <section class="stack">
          <h2>{replies.unsure}</h2>
          <div class="columns">
            {unsure.slice(0, SHOWN).map((buyer) => (
              <UnsureCard buyer={buyer} />
            ))}
          </div>
        </section>
      )}
      {lids.length > 0 && (
        <section class="stack">
          <div class="heading">
            <h2>{replies.unmatched}</h2>
            <p class="muted">{replies.unmatchedLead}</p>
          </div>
          <div class="columns">
            {lids.slice(0, SHOWN).map((lid) => (
              <UnmatchedCard lid={lid} unmatched={unmatched.filter((reply) => reply.lid === lid)} />
            ))}
          </div>
        </section>
      )}
      {Math.max(unsure.length, lids.length) > SHOWN && <p class="muted">{replies.moreWait}</p>}
      {waiting.length > 0 && <WaitingList replies={waiting} />}
      <Pager newest={cursor ? `${base}/replies` : null} older={page.next && `${base}/replies?cursor=${page.next}`} />
      {!settings.keepReplies && may('owner') && (
        <p>
          <a href={`${base}/settings#field-keep_replies`}>{replies.switchOn}</a>
        </p>
      )}
    </>,
  )
}
