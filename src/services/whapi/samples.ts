// The bodies that Whapi posts to the inbound hook.
import { randomUUID } from 'node:crypto'

/** `from` is an account's digits, or a LID with its suffix. */
export function replyBody(from: string, text: string, at: number, extra: object = {}) {
  const chat_id = from.includes('@') ? from : `${from}@s.whatsapp.net`
  const message = { id: randomUUID(), from_me: false, type: 'text', chat_id, from, timestamp: Math.floor(at / 1000) }
  return { messages: [{ ...message, text: { body: text }, ...extra }], event: { type: 'messages', event: 'post' } }
}

export const receiptBody = (id: string, status: string, at: number) => ({
  statuses: [{ id, status, timestamp: String(Math.floor(at / 1000)) }],
  event: { type: 'statuses', event: 'post' },
})
