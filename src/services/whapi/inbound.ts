import { type Fields, fields, isFields, line, list } from '../../domain/loose.ts'
import { readPeer } from '../../domain/peers.ts'
import type { ChannelState, Echo, Inbound, Receipt, Reply } from '../../domain/sender.ts'

// The other statuses say no more than the send's own answer.
const RECEIPTS = new Map<unknown, Receipt['status']>([
  ['failed', 'failed'],
  ['delivered', 'delivered'],
  ['read', 'read'],
  ['played', 'read'],
])

const MEDIA = new Map<string, Reply['media']>([
  ['voice', 'voice'],
  ['audio', 'voice'],
  ['image', 'picture'],
  ['video', 'video'],
  ['gif', 'video'],
  ['short', 'video'],
  ['document', 'file'],
])

const CHANNEL_STATES = new Map<string, ChannelState['state']>([
  ['AUTH', 'up'],
  ['SYNC_ERROR', 'no_history'],
  ['INIT', 'starting'],
  ['LAUNCH', 'starting'],
])

/** The words that the sender typed or tapped; never the ones they quoted. */
function textOf(message: Fields): string | null {
  const reply = fields(message.reply)
  const edited = fields(fields(message.action).edited_content)
  // Whatever its type, a message has its words under that type's name.
  const content = fields(message[String(line(message.type))])
  const text =
    fields(message.text).body ??
    fields(message.link_preview).body ??
    fields(reply.buttons_reply).title ??
    fields(reply.list_reply).title ??
    edited.body ??
    edited.caption ??
    content.caption ??
    [...MEDIA.keys()].map((type) => fields(message[type]).caption).find(Boolean)
  return typeof text === 'string' ? text : null
}

function timeOf(timestamp: unknown): number | null {
  const seconds = Number(line(timestamp))
  return seconds > 0 && seconds < 1e11 ? Math.round(seconds * 1000) : null
}

export function readEcho(message: Fields): Echo[] {
  const [id, text] = [line(message.id), textOf(message)]
  const byPerson = message.source === 'mobile' || message.source === 'web'
  if (!id || !(text || (byPerson && MEDIA.has(String(line(message.type)))))) return []
  return [
    {
      id,
      text: text ?? '',
      to: readPeer(message.chat_id),
      status: RECEIPTS.get(message.status) ?? null,
      byPerson,
      at: timeOf(message.timestamp),
    },
  ]
}

function readReply(message: Fields): Reply[] {
  const [text, media] = [textOf(message) ?? '', MEDIA.get(String(line(message.type))) ?? null]
  const chat = readPeer(message.chat_id ?? message.from)
  if (!(text || media) || message.source === 'system' || !(chat.phone ?? chat.lid)) return []
  // Beside a LID, `phone` names the account. A bare `from` may be the LID's own digits.
  const named = readPeer(message.phone ?? (line(message.from)?.includes('@') ? message.from : null))
  return [
    {
      id: line(fields(message.action).target) ?? line(message.id),
      from: chat.phone ? chat : { ...named, lid: chat.lid },
      text,
      media,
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
  const [known, messageId] = [RECEIPTS.get(status), line(id)]
  return known && messageId ? [{ id: messageId, status: known, detail: line(fields(list(errors)[0]).message) }] : []
}

export function readChannel(health: unknown): ChannelState | null {
  const word = line(fields(fields(health).status).text, 30)
  return word ? { state: CHANNEL_STATES.get(word) ?? 'down', word } : null
}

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
    channel:
      event.type === 'users' && event.event === 'delete'
        ? { state: 'down', word: 'LOGOUT' }
        : readChannel(batch.health),
  }
}
