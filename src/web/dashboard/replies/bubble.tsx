import type { KeptReply } from '../../../database/replies.ts'
import { chatLink } from '../../../engine/conversation/keyword.ts'
import { Badge } from '../parts/blocks.tsx'
import { ChatText } from '../parts/text.tsx'
import { useView, useWords } from '../view.ts'
import { repliesWords } from './words.ts'

export const ReplyBubble = ({ text, at }: { text: string; at: number }) => (
  <div class="bubble incoming">
    <ChatText text={text} />
    <p class="stamp">{useView().format.moment(at)}</p>
  </div>
)

export const ChatLink = ({ phone, class: name }: { phone: string; class?: string }) => (
  <a class={name} href={chatLink(phone)} target="_blank" rel="noreferrer">
    {useWords(repliesWords).openChat}
  </a>
)

/** In a chat, the day stands above it, and it says whether it still waits. */
export function KeptBubble({ reply, phone, inChat }: { reply: KeptReply; phone: string; inChat?: boolean }) {
  const [{ format }, own] = [useView(), useWords(repliesWords)]
  return (
    <li class="bubble incoming">
      {reply.media && (
        <p>
          <strong>{own.media[reply.media]}</strong> · <ChatLink phone={phone} />
        </p>
      )}
      {reply.text && <ChatText text={reply.text} />}
      <p class="stamp">
        {inChat ? format.clock(reply.at) : format.moment(reply.at)}{' '}
        {inChat && reply.waiting === 1 && <Badge tone="warn">{own.unanswered}</Badge>}
      </p>
    </li>
  )
}
