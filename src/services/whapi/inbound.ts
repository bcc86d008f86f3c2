import { type Fields, fields, isFields, line, list } from '../../domain/loose.ts'
import { type Peer, readPeer } from './ids.ts'

export interface Reply {
  /** An edit has the id of the message that it changes. */
  id: string | null
  from: Peer
  text: string
  at: number | null
  quotedId: string | null
}

/** A message of the store's own, as Whapi reports it back. */
export interface Echo {
  id: string
  to: Peer
  text: string
  status: string | null
}

export interface Receipt {
  id: string
  status: 'failed' | 'delivered' | 'read'
  detail: string | null
}

export interface Inbound {
  replies: Reply[]
  echoes: Echo[]
  receipts: Receipt[]
  channel: string | null
}

// The other statuses say no more than the send's own answer.
const RECEIPTS = new Map<unknown, Receipt['status']>([
  ['failed', 'failed'],
  ['delivered', 'delivered'],
  ['read', 'read'],
  ['played', 'read'],
])

export const receiptStatus = (status: unknown): Receipt['status'] | undefined => RECEIPTS.get(status)

/** The words that the sender typed or tapped; never the ones they quoted. */
function textOf(message: Fields): string | null {
  const reply = fields(message.reply)
  const text =
    fields(message.text).body ??
    fields(message.link_preview).body ??
    fields(reply.buttons_reply).title ??
    fields(reply.list_reply).title ??
    fields(fields(message.action).edited_content).body
  return typeof text === 'string' ? text : null
}

function timeOf(timestamp: unknown): number | null {
  const seconds = Number(line(timestamp))
  return seconds > 0 && seconds < 1e11 ? Math.round(seconds * 1000) : null
}

export function readEcho(message: Fields): Echo[] {
  const [id, text] = [line(message.id), textOf(message)]
  return id && text ? [{ id, text, to: readPeer(message.chat_id), status: line(message.status) }] : []
}

function readReply(message: Fields): Reply[] {
  const text = textOf(message)
  const chat = readPeer(message.chat_id ?? message.from)
  if (!text || message.source === 'system' || !(chat.phone ?? chat.lid)) return []
  // Beside a LID, `phone` names the account. A bare `from` may be the LID's own digits.
  const named = readPeer(message.phone ?? (line(message.from)?.includes('@') ? message.from : null))
  return [
    {
      id: line(fields(message.action).target) ?? line(message.id),
      from: chat.phone ? chat : { ...named, lid: chat.lid },
      text,
      at: timeOf(message.timestamp),
      quotedId: line(fields(message.context).quoted_id),
    },
  ]
}

/** An edited message as it now reads, at the time of the edit. */
function readUpdate({ trigger, after_update, before_update }: Fields): Fields[] {
  const after = fields(after_update)
  if (textOf(after) === textOf(fields(before_update))) return []
  return [{ ...after, timestamp: fields(trigger).timestamp ?? after.timestamp }]
}

function readReceipt({ id, status, errors }: Fields): Receipt[] {
  const [known, messageId] = [receiptStatus(status), line(id)]
  return known && messageId ? [{ id: messageId, status: known, detail: line(fields(list(errors)[0]).message) }] : []
}

export const readChannelState = (health: unknown): string | null => line(fields(fields(health).status).text, 30)

/** Reads a webhook's batch, passing over the items that it cannot read. */
export function readInbound(body: unknown): Inbound {
  const batch = fields(body)
  const items = (value: unknown) => list(value).filter(isFields)
  const messages = [...items(batch.messages), ...items(batch.messages_updates).flatMap(readUpdate)]
  const event = fields(batch.event)
  return {
    replies: messages.filter((message) => !message.from_me).flatMap(readReply),
    echoes: messages.filter((message) => message.from_me).flatMap(readEcho),
    receipts: items(batch.statuses).flatMap(readReceipt),
    channel: event.type === 'users' && event.event === 'delete' ? 'LOGOUT' : readChannelState(batch.health),
  }
}
