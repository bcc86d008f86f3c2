import type { KeptReply } from '../../../database/replies.ts'
import type { Message } from '../../../database/tables.ts'
import { SECOND } from '../../../domain/time/duration.ts'
import { type QueueState, timeOf, whyUnsent } from '../messages/fate.ts'
import { StatusBadge } from '../parts/blocks.tsx'
import { Form } from '../parts/form.tsx'
import { Icon } from '../parts/icon.tsx'
import { ChatText, Foreign } from '../parts/text.tsx'
import { KeptBubble } from '../replies/bubble.tsx'
import { useView, useWords } from '../view.ts'
import { buyerWords } from './words.ts'

export type ChatMessage = Message & { mayRetry: boolean }

function Actions({ message }: { message: ChatMessage }) {
  const own = useWords(buyerWords)
  const { base } = useView()
  const action = message.status === 'queued' ? 'cancel' : message.mayRetry && 'retry'
  if (!action) return null
  return (
    <Form action={`${base}/messages/${message.id}/${action}`}>
      <button type="submit" class="small" aria-describedby={`about-${message.id}`}>
        {action === 'retry' && <Icon name="retry" />}
        {own[action]}
      </button>
    </Form>
  )
}

function Bubble({ message, queue }: { message: ChatMessage; queue: QueueState }) {
  const own = useWords(buyerWords)
  const view = useView()
  const { words, format } = view
  const why = whyUnsent(message, queue, view)
  return (
    <li id={`m${message.id}`} class={why ? `bubble unsent ${message.status}` : 'bubble'}>
      <p class="about" id={`about-${message.id}`}>
        <strong>{words.kinds[message.kind]}</strong>
        {message.order_number && <Foreign text={`#${message.order_number}`} />}
      </p>
      {message.text ? <ChatText text={message.text} /> : <p class="muted">{own.noText}</p>}
      <p class="stamp">
        {format.clock(timeOf(message))} <StatusBadge status={message.status} />
      </p>
      {why && (
        <div class="why">
          <p>{why}</p>
          {message.detail && (
            <small>
              {words.frame.detail}: <Foreign text={message.detail} />
            </small>
          )}
          <Actions message={message} />
        </div>
      )}
    </li>
  )
}

/** A skipped message stands behind those that were planned with it and left, such as a reminder behind its Pix. */
function placeOf(message: Message, all: Message[]): number {
  if (message.status !== 'skipped') return timeOf(message)
  const ahead = all.filter(({ id, created_at }) => id < message.id && message.created_at - created_at < SECOND)
  return Math.max(timeOf(message), ...ahead.map(({ sent_at }) => sent_at ?? 0))
}

interface Props {
  messages: ChatMessage[]
  replies: KeptReply[]
  phone: string
  queue: QueueState
}

/** Oldest first, under a line for each day. */
export function Chat({ messages, replies, phone, queue }: Props) {
  const own = useWords(buyerWords)
  const { format } = useView()
  const inOrder = [
    ...replies.map((reply) => ({ at: reply.at, id: 0, bubble: <KeptBubble reply={reply} phone={phone} inChat /> })),
    ...messages.map((message) => ({
      at: placeOf(message, messages),
      id: message.id,
      bubble: <Bubble message={message} queue={queue} />,
    })),
  ].sort((a, b) => a.at - b.at || a.id - b.id)
  const dates = inOrder.map(({ at }) => format.date(at))
  return (
    <ol class="chat" aria-label={own.chat}>
      {inOrder.map(({ bubble }, place) => (
        <>
          {dates[place] !== dates[place - 1] && <li class="day">{dates[place]}</li>}
          {bubble}
        </>
      ))}
    </ol>
  )
}
