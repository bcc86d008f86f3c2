// Meta's webhook bodies. One post may hold many updates, for several numbers, in any order.
import { type Fields, fields, isFields, line, list } from '../../domain/loose.ts'
import { readPeer } from '../../domain/peers.ts'
import type { Echo, Inbound, Peer, Receipt, Reply } from '../../domain/sender.ts'
import { lateFailure } from './failures.ts'
import { readError } from './graph.ts'
import { CODE_PAYLOAD, readCallback } from './requests.ts'

const STATUSES = new Map<unknown, Receipt['status']>([
  ['sent', 'sent'],
  ['delivered', 'delivered'],
  ['read', 'read'],
  ['played', 'read'],
  ['failed', 'failed'],
])
const MEDIA = new Map<unknown, Reply['media']>([
  ['audio', 'voice'],
  ['image', 'picture'],
  ['video', 'video'],
  ['document', 'file'],
])
const PREFERENCES = new Map<unknown, Reply['asks']>([
  ['stop', 'stop_marketing'],
  ['resume', 'resume_marketing'],
])
const TEMPLATE_NEWS: unknown[] = ['message_template_status_update', 'template_category_update']

const items = (value: unknown) => list(value).filter(isFields)
/** A message's id holds a phone or a user's id in base64, so it can be long. */
const idOf = (value: unknown) => line(value, 500)

/** A buyer with a username may come with only their business-scoped id. */
function peerOf(phone: unknown, userId: unknown): Peer {
  const lid = [userId, phone].map(idOf).find((id) => id && /^[A-Z]{2}\.[\w.]+$/.test(id))
  return { ...readPeer(phone), lid: lid ?? null }
}

function timeOf(timestamp: unknown): number | null {
  const seconds = Number(line(timestamp))
  return seconds > 0 && seconds < 1e11 ? Math.round(seconds * 1000) : null
}

/** The words that were typed or tapped. */
function textOf(message: Fields): string {
  const { button_reply, list_reply } = fields(message.interactive)
  const button = fields(message.button)
  const places = [
    fields(message.text).body,
    button.text ?? button.payload,
    fields(button_reply ?? list_reply).title,
    fields(message.image ?? message.video ?? message.document).caption,
  ]
  return places.find((text) => typeof text === 'string') ?? ''
}

function readReply(message: Fields): Reply[] {
  const edit = fields(message.edit)
  const content = isFields(edit.message) ? edit.message : message
  const [text, media] = [textOf(content), MEDIA.get(content.type) ?? null]
  const from = peerOf(message.from, message.from_user_id)
  if (!(text || media) || !(from.phone ?? from.lid)) return []
  const id = idOf(edit.original_message_id ?? message.id)
  const asks = fields(message.button).payload === CODE_PAYLOAD ? 'code' : undefined
  return [{ id, from, text, media, asks, at: timeOf(message.timestamp), quotedId: idOf(fields(message.context).id) }]
}

function readPreference({ wa_id, user_id, value, timestamp }: Fields): Reply[] {
  const [from, asks] = [peerOf(wa_id, user_id), PREFERENCES.get(value)]
  if (!asks || !(from.phone ?? from.lid)) return []
  return [{ id: null, from, text: '', media: null, asks, at: timeOf(timestamp), quotedId: null }]
}

/** What staff typed in the app, on a number that is in both. */
function readEcho(echo: Fields): Echo[] {
  const id = idOf(echo.id)
  return id
    ? [
        {
          id,
          to: peerOf(echo.to, echo.to_user_id),
          text: textOf(echo),
          status: null,
          byPerson: true,
          at: timeOf(echo.timestamp),
        },
      ]
    : []
}

/** The store whose hook it is. */
export interface Listener {
  store: string
  phoneId: string
  isAbroad(phone: string): boolean
  /** Sets a template aside. */
  hold(formKey: string, reason: string): Promise<void>
}

function readReceipt(update: Fields, own: Listener, now: number): (Receipt & { formKey?: string })[] {
  const [id, status] = [idOf(update.id), STATUSES.get(update.status)]
  if (!id || !status) return []
  const error = readError(list(update.errors)[0])
  const { messageId, formKey, hasPaymentButton } = readCallback(update.biz_opaque_callback_data, own.store) ?? {}
  const { phone } = readPeer(update.recipient_id)
  const isAbroad = phone !== null && own.isAbroad(phone)
  return [
    {
      id,
      status,
      messageId,
      formKey,
      detail: error.words || null,
      failure: status === 'failed' ? lateFailure(error, now, isAbroad, hasPaymentButton) : undefined,
      lid: peerOf(null, update.recipient_user_id).lid ?? undefined,
    },
  ]
}

export function readInbound(body: unknown, own: Listener, now: number): Inbound {
  const changes = items(fields(body).entry).flatMap((entry) => items(entry.changes))
  const values = changes
    .map(({ value }) => fields(value))
    .filter(({ metadata }) => line(fields(metadata).phone_number_id) === own.phoneId)
  const all = (name: string) => values.flatMap((value) => items(value[name]))
  const receipts = all('statuses').flatMap((update) => readReceipt(update, own, now))
  const blamed = receipts.filter(({ failure }) => failure?.outcome === 'awaits_review')
  return {
    replies: [...all('messages').flatMap(readReply), ...all('user_preferences').flatMap(readPreference)],
    echoes: all('message_echoes').flatMap(readEcho),
    receipts,
    channel: null,
    // The news is only a cue: it comes out of order, so the list of templates is read instead.
    needsUpkeep: changes.some(({ field }) => TEMPLATE_NEWS.includes(field)) || blamed.length > 0,
    async learn() {
      const reasons = new Map(blamed.map(({ formKey, detail }) => [formKey, detail]))
      for (const [formKey, reason] of reasons) if (formKey) await own.hold(formKey, reason ?? '')
    },
  }
}
