// Whapi.Cloud as its documents and its users describe it, traps included.
import { type Fields, fields, list } from '../../domain/loose.ts'
import { accountForms, dialledForm } from '../../domain/phones/account.ts'
import { cleanPhone } from '../../domain/phones/clean.ts'
import type { Answer, Asked, Interference, Service } from '../http/simulation.ts'

export interface Accepted {
  id: string
  chatId: string
  /** A picture's is its caption. */
  text: string
  image: string | null
  at: number
  /** The phone that got it; null for an address that is nobody's, where it stays pending for ever. */
  phone: string | null
}

const ADDRESS = /^[\d-]{9,31}(@[\w.]{1,})?$/
const SUFFIX = '@s.whatsapp.net'
const IMAGE_FAULTS = {
  400: 'media link is not available',
  404: 'Media with specified id not found',
  413: 'Request body too large',
  415: 'Unsupported media type',
}

export const whapiError = (code: number, message: string) => ({ status: code, body: { error: { code, message } } })
const ok = (body: unknown): Answer => ({ status: 200, body })

export class WhapiSimulator {
  readonly accepted: Accepted[] = []
  /** Exceptions to the area-code rule: a phone's account digits, or null if it has no WhatsApp. */
  readonly accounts = new Map<string, string | null>()
  /** Each LID's phone. */
  readonly lids = new Map<string, string>()
  settings: Fields = { webhooks: [] }
  /** The sandbox's use; null when unlimited. */
  limits: Fields | null = null
  /** What WhatsApp allows of new chats; null when it sets no cap. */
  newChats: { is_capped: boolean; quota_remaining: number } | null = null
  timelock: { is_restricted: boolean; restricted_until?: number } = { is_restricted: false }
  /** The pictures that Whapi refuses, by URL: a dead link, or one that is too large or of a wrong format. */
  readonly badImages = new Map<string, keyof typeof IMAGE_FAULTS>()
  channel = 'AUTH'
  /** The digits of the number that is paired. */
  number = '5511900000100'
  #qrCodes = 0
  /** How long an accepted message stays out of the history. */
  historyLag = 0
  interfere: Interference = (_, proceed) => proceed()
  onAccepted: (message: Accepted) => void = () => {}
  readonly #chats = new Map<string, Accepted[]>()

  constructor(
    readonly token: string,
    readonly now: () => number = Date.now,
  ) {}

  readonly service: Service = (asked) => this.interfere(asked, () => this.#route(asked))

  accountOf(phone: string): string | null {
    const own = this.accounts.get(phone)
    return own === undefined ? accountForms(phone)[0] : own
  }

  /** What a phone has received. */
  textsTo(phone: string): string[] {
    return (this.#chats.get(this.accountOf(phone) + SUFFIX) ?? []).map(({ text }) => text)
  }

  #phoneOf(digits: string): string | null {
    const phones = [dialledForm(`+${digits}`), cleanPhone(`+${digits}`, 'BR')]
    return phones.find((phone) => phone && this.accountOf(phone) === digits) ?? null
  }

  #route({ method, url, headers, body }: Asked): Answer {
    if (headers.authorization !== `Bearer ${this.token}`) return whapiError(404, 'Channel not found')
    const [, path, id = ''] = /^(\/messages\/list|\/contacts\/l?ids|\/chats|\/users\/login)\/(.+)$/.exec(
      url.pathname,
    ) ?? ['', url.pathname]
    const route = `${method} ${path}`
    if (route === 'GET /health') return this.#health()
    if (route === 'GET /users/login') return this.#login(id)
    if (route === 'GET /limits') return this.limits ? ok(this.limits) : { status: 204 }
    if (route === 'GET /settings') return ok(this.settings)
    if (route === 'PATCH /settings') return ok({ after_update: Object.assign(this.settings, body) })
    if (this.channel !== 'AUTH' && this.channel !== 'SYNC_ERROR') return whapiError(401, 'need channel authorization')

    if (route === 'POST /messages/text') return this.#sendText(fields(body))
    if (route === 'POST /messages/image') return this.#sendImage(fields(body))
    if (route === 'GET /business/limits/new_chat') return this.newChats ? ok(this.newChats) : { status: 204 }
    if (route === 'GET /business/limits/reachout_timelock') return ok(this.timelock)
    if (route === 'POST /contacts')
      return ok({ contacts: list(fields(body).contacts).map((input) => this.#check(String(input))) })
    if (route === 'GET /messages/list')
      return this.#history(decodeURIComponent(id), Number(url.searchParams.get('time_from')))
    if (route === 'GET /contacts/ids') {
      const phone = this.lids.get(decodeURIComponent(id))
      if (phone) return ok({ id: this.accountOf(phone) + SUFFIX })
    }
    if (route === 'GET /contacts/lids') {
      const asked = this.#phoneOf(id)
      for (const [lid, phone] of this.lids) if (phone === asked) return ok({ lid })
    }
    return whapiError(404, 'Not found')
  }

  #health(): Answer {
    return ok({ status: { text: this.channel }, ...(this.channel === 'AUTH' && { user: { id: this.number } }) })
  }

  /** Asking wakes the channel, and each QR code is a new one. Set `channel` to AUTH to have it scanned. */
  #login(digits: string): Answer {
    if (this.channel === 'AUTH' || this.channel === 'SYNC_ERROR') return whapiError(409, 'already authorized')
    if (this.channel === 'STOP') return whapiError(402, 'the channel is not paid')
    const wasAwake = this.channel === 'QR'
    this.channel = 'QR'
    if (digits) return /^\d{10,15}$/.test(digits) ? ok({ code: 'ABCD-1234' }) : whapiError(400, 'wrong phone number')
    if (!wasAwake) return ok({ status: 'WAITING' })
    return ok({ status: 'OK', rowdata: `A simulated pairing, number ${++this.#qrCodes}`, expire: 20 })
  }

  #check(input: string) {
    // Outside Brazil, Whapi finds the account from the number as it is dialled.
    const account = input.startsWith('55') ? this.#phoneOf(input) && input : this.accountOf(`+${input}`)
    return account ? { input, status: 'valid', wa_id: account + SUFFIX } : { input, status: 'invalid' }
  }

  #sendText({ to, body }: Fields): Answer {
    if (typeof body !== 'string' || body === '') return whapiError(400, '/body/body is required')
    return this.#accept(to, body, null)
  }

  #sendImage({ to, media, caption = '' }: Fields): Answer {
    if (typeof media !== 'string' || typeof caption !== 'string') return whapiError(400, '/body/media is required')
    // What is no link is taken for the id of an upload.
    const fault = /^https?:\/\//.test(media) ? this.badImages.get(media) : 404
    return fault ? whapiError(fault, IMAGE_FAULTS[fault]) : this.#accept(to, caption, media)
  }

  #accept(to: unknown, text: string, image: string | null): Answer {
    if (typeof to !== 'string' || !ADDRESS.test(to)) return whapiError(400, '/body/to must match the pattern')
    const [digits = ''] = to.split('@')
    const chatId = digits + SUFFIX
    const message = {
      id: `Sim.${this.accepted.length + 1}`,
      chatId,
      text,
      image,
      at: this.now(),
      phone: this.#phoneOf(digits),
    }
    this.accepted.push(message)
    if (message.phone) this.#chats.set(chatId, [...(this.#chats.get(chatId) ?? []), message])
    this.onAccepted(message)
    return ok({ sent: true, message: asOwnMessage(message) })
  }

  #history(chatId: string, fromSeconds: number): Answer {
    const shown =
      this.channel === 'AUTH' ? this.#chats.get(chatId)?.filter(({ at }) => at + this.historyLag <= this.now()) : []
    if (!shown?.length) return whapiError(404, 'Chat not found')
    const messages = shown
      .filter(({ at }) => at >= fromSeconds * 1000)
      .map(asOwnMessage)
      .reverse()
    return { status: 200, body: { messages }, headers: { date: new Date(this.now()).toUTCString() } }
  }
}

function contentOf({ text, image }: Accepted) {
  if (image) return { type: 'image', image: { link: image, caption: text } }
  if (/https?:\/\//.test(text)) return { type: 'link_preview', link_preview: { body: text } }
  return { type: 'text', text: { body: text } }
}

export function asOwnMessage(message: Accepted) {
  const { id, chatId, at } = message
  return {
    id,
    from_me: true,
    chat_id: chatId,
    timestamp: Math.floor(at / 1000),
    source: 'api',
    status: 'pending',
    ...contentOf(message),
  }
}
