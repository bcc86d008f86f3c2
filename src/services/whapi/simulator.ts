// Whapi.Cloud as its documents and its users describe it, traps included.
import { type Fields, fields, list } from '../../domain/loose.ts'
import { accountForms, dialledForm } from '../../domain/phones/account.ts'
import { cleanPhone } from '../../domain/phones/clean.ts'
import type { Answer, Asked, Service } from '../http/simulation.ts'

export interface Accepted {
  id: string
  chatId: string
  text: string
  at: number
  /** The phone that got it; null for an address that is nobody's, where it stays pending for ever. */
  phone: string | null
}

/** Sees every call first. It can answer in Whapi's place, or after `proceed` has let Whapi act. */
export type Interference = (asked: Asked, proceed: () => Answer) => Answer | Promise<Answer>

const ADDRESS = /^[\d-]{9,31}(@[\w.]{1,})?$/
const SUFFIX = '@s.whatsapp.net'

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
  channel = 'AUTH'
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
    const [, path, id = ''] = /^(\/messages\/list|\/contacts\/l?ids|\/chats)\/(.+)$/.exec(url.pathname) ?? [
      '',
      url.pathname,
    ]
    const route = `${method} ${path}`
    if (route === 'GET /health') return ok({ status: { text: this.channel } })
    if (route === 'GET /limits') return this.limits ? ok(this.limits) : { status: 204 }
    if (route === 'GET /settings') return ok(this.settings)
    if (route === 'PATCH /settings') return ok({ after_update: Object.assign(this.settings, body) })
    if (this.channel !== 'AUTH' && this.channel !== 'SYNC_ERROR') return whapiError(401, 'need channel authorization')

    if (route === 'POST /messages/text') return this.#send(fields(body))
    if (route === 'POST /contacts')
      return ok({ contacts: list(fields(body).contacts).map((input) => this.#check(String(input))) })
    if (route === 'GET /messages/list')
      return this.#history(decodeURIComponent(id), Number(url.searchParams.get('time_from')))
    if (route === 'GET /contacts/ids') {
      const phone = this.lids.get(decodeURIComponent(id))
      if (phone) return ok({ id: this.accountOf(phone) + SUFFIX })
    }
    if (route === 'GET /contacts/lids') {
      const lid = [...this.lids].find(([, phone]) => phone === this.#phoneOf(id))?.[0]
      if (lid) return ok({ lid })
    }
    return whapiError(404, 'Not found')
  }

  #check(input: string) {
    // Outside Brazil, Whapi finds the account from the number as it is dialled.
    const account = input.startsWith('55') ? this.#phoneOf(input) && input : this.accountOf(`+${input}`)
    return account ? { input, status: 'valid', wa_id: account + SUFFIX } : { input, status: 'invalid' }
  }

  #send({ to, body }: Fields): Answer {
    if (typeof to !== 'string' || !ADDRESS.test(to)) return whapiError(400, '/body/to must match the pattern')
    if (typeof body !== 'string' || body === '') return whapiError(400, '/body/body is required')
    const [digits = ''] = to.split('@')
    const chatId = digits + SUFFIX
    const message = {
      id: `Sim.${this.accepted.length + 1}`,
      chatId,
      text: body,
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
    return ok({
      messages: shown
        .filter(({ at }) => at >= fromSeconds * 1000)
        .map(asOwnMessage)
        .reverse(),
    })
  }
}

export function asOwnMessage({ id, chatId, text, at }: Accepted) {
  const content = /https?:\/\//.test(text)
    ? { type: 'link_preview', link_preview: { body: text } }
    : { type: 'text', text: { body: text } }
  return {
    id,
    from_me: true,
    chat_id: chatId,
    timestamp: Math.floor(at / 1000),
    source: 'api',
    status: 'pending',
    ...content,
  }
}
