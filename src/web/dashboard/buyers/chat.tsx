import type { Message } from '../../../database/tables.ts'
import { SECOND } from '../../../domain/time/duration.ts'
import { type QueueState, timeOf, whyUnsent } from '../messages/fate.ts'
import { StatusBadge } from '../parts/blocks.tsx'
import { Form } from '../parts/form.tsx'
import { Icon } from '../parts/icon.tsx'
import { ChatText, Foreign } from '../parts/text.tsx'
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

export const ReplyBubble = ({ text, at }: { text: string; at: number }) => (
  <div class="bubble incoming">
    <ChatText text={text} />
    <p class="stamp">{useView().format.moment(at)}</p>
  </div>
)

/** A skipped message stands behind those that were planned with it and left, such as a reminder behind its Pix. */
function placeOf(message: Message, all: Message[]): number {
  if (message.status !== 'skipped') return timeOf(message)
  const ahead = all.filter(({ id, created_at }) => id < message.id && message.created_at - created_at < SECOND)
  return Math.max(timeOf(message), ...ahead.map(({ sent_at }) => sent_at ?? 0))
}

/** Oldest first, under a line for each day. */
export function Chat({ messages, queue }: { messages: ChatMessage[]; queue: QueueState }) {
  const own = useWords(buyerWords)
  const { format } = useView()
  const inOrder = messages
    .map((message) => ({ message, at: placeOf(message, messages) }))
    .sort((a, b) => a.at - b.at || a.message.id - b.message.id)
  const dates = inOrder.map(({ at }) => format.date(at))
  return (
    <ol class="chat" aria-label={own.chat}>
      {inOrder.map(({ message }, place) => (
        <>
          {dates[place] !== dates[place - 1] && <li class="day">{dates[place]}</li>}
          <Bubble message={message} queue={queue} />
        </>
      ))}
    </ol>
  )
}
