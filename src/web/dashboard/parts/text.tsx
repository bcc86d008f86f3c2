// Text that buyers and other systems wrote. JSX escapes it; this keeps it from disturbing what stands around it.

// The zero-width joiner stays, as emoji are built with it.
const INVISIBLE = /[\p{Bidi_Control}\u00ad\u115f\u1160\u200b\u2060-\u2064\u2800\u3164\ufeff\uffa0]|[^\P{Cc}\n\t]/gu
const PILED_MARKS = /(\p{M}{3})\p{M}+/gu
const BLANK_LINES = /\n\s*\n/g
const WHATSAPP_BOLD = /(?<![\p{L}\d*])\*([^*\n]+)\*(?![\p{L}\d*])/u

export const visible = (text: string | null): string =>
  (text ?? '').replace(INVISIBLE, '').replace(PILED_MARKS, '$1').replace(BLANK_LINES, '\n\n').trim()

export const Foreign = ({ text }: { text: string | null }) => <bdi class="foreign">{visible(text)}</bdi>

/** A message as WhatsApp shows it. Links stay text: some would open a buyer's cart. */
export const ChatText = ({ text }: { text: string }) => (
  <p class="chat-text foreign" dir="auto">
    {visible(text)
      .split(WHATSAPP_BOLD)
      .map((piece, place) => (place % 2 === 1 ? <b>{piece}</b> : piece))}
  </p>
)
