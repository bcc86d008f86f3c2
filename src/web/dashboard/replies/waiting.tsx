import type { listWaiting } from '../../../engine/conversation/kept.ts'
import { Form } from '../parts/form.tsx'
import { buyerPath } from '../paths.ts'
import { useView, useWords } from '../view.ts'
import { KeptBubble } from './bubble.tsx'
import { BuyerHeading } from './buyer-heading.tsx'
import { repliesWords } from './words.ts'

type Waiting = Awaited<ReturnType<typeof listWaiting>>['replies']

const REPLIES_A_CARD = 5

/** `replies` are one buyer's, newest first. */
function WaitingCard({ replies }: { replies: Waiting }) {
  const [{ base }, own, [newest]] = [useView(), useWords(repliesWords), replies]
  if (!newest) return null
  const { phone, name, at } = newest
  const path = base + buyerPath(phone)
  return (
    <article class="card stack">
      <BuyerHeading phone={phone} name={name} />
      {replies.length > REPLIES_A_CARD && <small>{own.earlier(replies.length - REPLIES_A_CARD)}</small>}
      <ol class="said">
        {replies
          .slice(0, REPLIES_A_CARD)
          .reverse()
          .map((reply) => (
            <KeptBubble reply={reply} phone={phone} />
          ))}
      </ol>
      <Form action={`${path}/dismiss`} hidden={{ up_to: String(at) }} class="row">
        <a class="button primary" href={`${path}#write`}>
          {own.answer}
        </a>
        <button type="submit">{own.needsNoAnswer}</button>
      </Form>
    </article>
  )
}

/** A card for each buyer. */
export function WaitingList({ replies }: { replies: Waiting }) {
  const phones = [...new Set(replies.map(({ phone }) => phone))]
  return (
    <section class="stack">
      <h2>{useWords(repliesWords).waiting}</h2>
      <div class="columns">
        {phones.map((phone) => (
          <WaitingCard replies={replies.filter((reply) => reply.phone === phone)} />
        ))}
      </div>
    </section>
  )
}
