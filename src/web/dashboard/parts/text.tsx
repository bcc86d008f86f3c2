// Text that buyers and other systems wrote. JSX escapes it; this keeps it from disturbing what stands around it.
import type { Child } from 'hono/jsx'

// The zero-width joiner stays, as emoji are built with it.
const INVISIBLE = /[\p{Bidi_Control}\u00ad\u115f\u1160\u200b\u2060-\u2064\u2800\u3164\ufeff\uffa0]|[^\P{Cc}\n\t]/gu
const PILED_MARKS = /(\p{M}{3})\p{M}+/gu
const BLANK_LINES = /\n\s*\n/g
const MARKED = /(?<![\p{L}\d*_~/=])([*_~])(?!\s|\1)([^\n]{1,500}?)(?<!\s)\1(?![\p{L}\d])/gu
const TAGS = { '*': 'b', _: 'i', '~': 's' } as const

export const visible = (text: string | null): string =>
  (text ?? '').replace(INVISIBLE, '').replace(PILED_MARKS, '$1').replace(BLANK_LINES, '\n\n').trim()

export const Foreign = ({ text }: { text: string | null }) => <bdi class="foreign">{visible(text)}</bdi>

/** WhatsApp's *bold*, _italics_ and ~strikethrough~. A mark is not read again inside itself. */
function formatted(text: string, open = ''): Child[] {
  const pieces: Child[] = []
  let from = 0
  for (const { 0: whole, 1: mark = '', 2: inner = '', index } of text.matchAll(MARKED)) {
    if (open.includes(mark)) continue
    const Tag = TAGS[mark as keyof typeof TAGS]
    pieces.push(text.slice(from, index), <Tag>{formatted(inner, open + mark)}</Tag>)
    from = index + whole.length
  }
  return [...pieces, text.slice(from)]
}

/** A message as WhatsApp shows it. Links stay text: some would open a buyer's cart. */
export const ChatText = ({ text }: { text: string }) => (
  <p class="chat-text foreign" dir="auto">
    {formatted(visible(text))}
  </p>
)
