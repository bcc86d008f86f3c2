import { fields, isFields, line, list } from '../../domain/loose.ts'
import { accountForms } from '../../domain/phones/account.ts'
import { SECOND } from '../../domain/time/duration.ts'
import type { WhapiAccess } from '../../settings/settings.ts'
import { callJson, describeAnswer, type JsonAnswer } from '../http/json-call.ts'
import type { Call, Transport } from '../http/transport.ts'
import { chatIdOf, type Peer, readPeer } from './ids.ts'
import { type Echo, readEcho } from './inbound.ts'

export const SEND_TIMEOUT = 12 * SECOND
const LOOKUP_TIMEOUT = 4 * SECOND

export type SendResult =
  | { outcome: 'accepted'; id: string | null }
  | { outcome: 'throttled'; detail: string; retryAfter: string | null }
  | { outcome: 'rejected' | 'unreachable' | 'channel_down' | 'quota_spent' | 'unknown'; detail: string }

/** Whapi's own words for a failure, after the status. */
export function wordsOf(answer: JsonAnswer): string {
  const { error } = fields(answer.json)
  const words = [line(error), line(fields(error).message), line(fields(error).details)]
  return [describeAnswer(answer), ...words].filter(Boolean).join(': ')
}

function classify(answer: JsonAnswer): SendResult {
  const { sent, message } = fields(answer.json)
  if (answer.ok && sent === true) return { outcome: 'accepted', id: line(fields(message).id) }
  const detail = wordsOf(answer)
  switch (answer.status) {
    case 'refused':
      return { outcome: 'unreachable', detail }
    case 401:
    case 404:
      return { outcome: 'channel_down', detail }
    case 402:
      return { outcome: 'quota_spent', detail }
    case 429:
      return { outcome: 'throttled', detail, retryAfter: answer.retryAfter }
    case 'lost':
    case 408:
      return { outcome: 'unknown', detail }
    default:
      return { outcome: answer.status >= 400 && answer.status < 500 ? 'rejected' : 'unknown', detail }
  }
}

export type Whapi = ReturnType<typeof createWhapi>

/** Each look-up gives `undefined` when Whapi could not answer, and null when the answer is "none". */
export function createWhapi({ baseUrl, token }: WhapiAccess, transport: Transport) {
  const headers = { authorization: `Bearer ${token}` }
  const call = (method: Call['method'], path: string, body?: unknown, timeout = LOOKUP_TIMEOUT) =>
    callJson(transport, { method, url: baseUrl + path, headers, timeout }, body)
  // A bad token is a 404 as well, but it speaks of the channel; a page of HTML is from some proxy.
  const isNone = (answer: JsonAnswer) => answer.status === 404 && !/channel|^\s*</i.test(answer.text)

  return {
    call,

    async send(chatId: string, text: string): Promise<SendResult> {
      // A preview would have WhatsApp open the buyer's cart link, or take part of a Pix code for a link.
      return classify(
        await call('POST', '/messages/text', { to: chatId, body: text, no_link_preview: true }, SEND_TIMEOUT),
      )
    },

    /** The id of the phone's WhatsApp account. `silent` means that not even an error came back. */
    async findAccount(phone: string): Promise<{ chatId: string | null | undefined; silent: boolean }> {
      const forms = accountForms(phone)
      const answer = await call('POST', '/contacts', { contacts: forms })
      const found = answer.ok ? list(fields(answer.json).contacts).map(fields) : []
      const ids = found.filter(({ status }) => status === 'valid').map((one) => readPeer(one.wa_id ?? one.input).chatId)
      const chatId = forms.map(chatIdOf).find((id) => ids.includes(id)) ?? ids.find(Boolean)
      const hasNone = found.length > 0 && found.every(({ status }) => status === 'invalid')
      return { chatId: chatId ?? (hasNone ? null : undefined), silent: typeof answer.status !== 'number' }
    },

    async isReachable(): Promise<boolean> {
      return typeof (await call('GET', '/health?wakeup=false')).status === 'number'
    },

    /** The store's own messages in a chat, from a time on. */
    async history(chatId: string, since: number): Promise<Echo[] | undefined> {
      const answer = await call('GET', `/messages/list/${chatId}?from_me=true&time_from=${Math.floor(since / SECOND)}`)
      if (isNone(answer)) return []
      const { messages } = fields(answer.json)
      if (!answer.ok || !Array.isArray(messages)) return undefined
      return messages.filter(isFields).flatMap((message) => (message.from_me === false ? [] : readEcho(message)))
    },

    async findLid(chatId: string): Promise<string | null | undefined> {
      const answer = await call('GET', `/contacts/lids/${chatId.split('@')[0]}`)
      if (isNone(answer)) return null
      const lid = line(fields(answer.json).lid)
      return answer.ok && lid ? `${lid.split('@')[0]}@lid` : undefined
    },

    /** The account behind a LID, if Whapi can tell. */
    async findPhone(lid: string): Promise<Peer | undefined> {
      const contact = readPeer(fields((await call('GET', `/contacts/ids/${lid}`)).json).id)
      if (contact.phone) return contact
      const chat = readPeer(fields((await call('GET', `/chats/${lid}`)).json).phone)
      return chat.phone ? chat : undefined
    },
  }
}
