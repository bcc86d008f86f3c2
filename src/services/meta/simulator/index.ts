// Meta's Cloud API as its documents and its users describe it, traps included.
import { type Fields, fields } from '../../../domain/loose.ts'
import { DAY, SECOND } from '../../../domain/time/duration.ts'
import type { Answer, Asked, Service } from '../../http/simulation.ts'
import { metaError, ok } from './answers.ts'
import { type Content, readContent } from './content.ts'
import { SimulatedHooks } from './hooks.ts'
import { SimulatedTemplates } from './templates.ts'
import { accountOf, type Change, numberChange, type Post, postOf, secondsOf, userIdOf } from './updates.ts'

export const SIMULATED_KEYS = {
  token: 'meta-token',
  phoneId: '200000000000002',
  wabaId: '100000000000001',
  appId: '300000000000003',
  appSecret: 'the-secret-of-the-simulated-app',
}

/** The variables of a store that sends through a simulator at this address. */
export const simulatedEnv = (baseUrl: string) => ({
  META_BASE_URL: baseUrl,
  META_TOKEN: SIMULATED_KEYS.token,
  META_PHONE_ID: SIMULATED_KEYS.phoneId,
  META_WABA_ID: SIMULATED_KEYS.wabaId,
  META_APP_ID: SIMULATED_KEYS.appId,
  META_APP_SECRET: SIMULATED_KEYS.appSecret,
})

/** A message that got a 200. With an `error`, it reached nobody. */
export interface Accepted extends Content {
  id: string
  phone: string
  at: number
  callbackData: unknown
  error: number | null
}

const BURST = 45

export class MetaSimulator {
  readonly keys = { ...SIMULATED_KEYS }
  readonly accepted: Accepted[] = []
  readonly templates: SimulatedTemplates
  readonly hooks = new SimulatedHooks()
  readonly withoutWhatsApp = new Set<string>()
  number = { status: 'CONNECTED', quality: 'GREEN', tier: 'TIER_250', canSend: 'AVAILABLE' }
  /** The code with which a message fails after its 200, if any. */
  failsLater: (message: Accepted) => number | null = () => null
  /** Sees every call first. It can answer in Meta's place, or after `proceed` has let Meta act. */
  interfere: (asked: Asked, proceed: () => ReturnType<Service>) => ReturnType<Service> = (_, proceed) => proceed()
  onAccepted: (message: Accepted) => void = () => {}
  readonly #chats = new Map<string, Accepted[]>()
  readonly #heardAt = new Map<string, number>()
  readonly #stoppedOffers = new Set<string>()
  readonly #news: Change[] = []
  #replies = 0

  constructor(readonly now: () => number = Date.now) {
    this.templates = new SimulatedTemplates(now, ({ id, name, status }) => {
      const value = { event: status, message_template_id: Number(id), message_template_name: name }
      this.#news.push({ field: 'message_template_status_update', value })
    })
  }

  readonly service: Service = (asked) => this.interfere(asked, () => this.#route(asked))

  /** What a phone has received. */
  messagesTo = (phone: string): Accepted[] => (this.#chats.get(accountOf(phone)) ?? []).filter(({ error }) => !error)
  textsTo = (phone: string): string[] => this.messagesTo(phone).map(({ text }) => text)

  /** The statuses and reviews since the last call, in one post and the newest first. Null when there are none. */
  takeNews(): Post | null {
    this.templates.review()
    return this.#news.length > 0 ? postOf(this.#news.splice(0, 1000).reverse(), this.keys) : null
  }

  /** Adds a status to the news. A message gets `sent` and `delivered`, or `failed`, by itself. */
  report({ id, phone, callbackData, error }: Accepted, status: string): void {
    const own = error
      ? { errors: [{ code: error, title: 'Not delivered' }] }
      : { recipient_user_id: userIdOf(phone), pricing: { type: 'regular' } }
    const to = { recipient_id: accountOf(phone), biz_opaque_callback_data: callbackData }
    const statuses = [{ id, status, timestamp: secondsOf(this.now()), ...to, ...own }]
    this.#news.push(numberChange(this.keys.phoneId, 'messages', { statuses }))
  }

  /** A buyer writes, which opens their 24 h. One with a username may come without a phone. */
  reply(phone: string, text: string, { hidesPhone = false } = {}): Post {
    return this.#inbound(phone, { type: 'text', text: { body: text }, ...(hidesPhone && { from: undefined }) })
  }

  /** The buyer taps a message's quick reply. */
  tap({ id, phone, payload, template }: Accepted): Post {
    const button = { payload, text: template?.buttons[0]?.text }
    return this.#inbound(phone, { type: 'button', button, context: { id } })
  }

  /** The buyer turns offers off or on in WhatsApp itself. */
  prefer(phone: string, value: 'stop' | 'resume'): Post {
    this.#stoppedOffers[value === 'stop' ? 'add' : 'delete'](accountOf(phone))
    const choice = { wa_id: accountOf(phone), user_id: userIdOf(phone), category: 'marketing_messages', value }
    const user_preferences = [{ ...choice, timestamp: Number(secondsOf(this.now())) }]
    return postOf([numberChange(this.keys.phoneId, 'user_preferences', { user_preferences })], this.keys)
  }

  #inbound(phone: string, content: object): Post {
    this.#heardAt.set(accountOf(phone), this.now())
    const from = { from: accountOf(phone), from_user_id: userIdOf(phone) }
    const messages = [{ id: `wamid.in.${++this.#replies}`, timestamp: secondsOf(this.now()), ...from, ...content }]
    return postOf([numberChange(this.keys.phoneId, 'messages', { messages })], this.keys)
  }

  #route({ method, url, headers, body }: Asked): ReturnType<Service> {
    const { token, phoneId, wabaId, appId, appSecret } = this.keys
    const route = `${method} ${url.pathname.replace(/^\/v\d+\.\d+/, '')}`
    const appToken = `${appId}|app-token`
    if (route === 'GET /oauth/access_token') {
      const isOurs = url.searchParams.get('client_id') === appId && url.searchParams.get('client_secret') === appSecret
      return isOurs ? ok({ access_token: appToken }) : metaError(101, 'Error validating application')
    }
    if (headers.authorization !== `Bearer ${route.endsWith('/subscriptions') ? appToken : token}`) return metaError(190)
    this.templates.review()
    const routes: Record<string, () => ReturnType<Service>> = {
      [`POST /${phoneId}/messages`]: () => this.#send(fields(body)),
      [`GET /${phoneId}`]: () => this.#describeNumber(),
      [`GET /${wabaId}/message_templates`]: () => this.templates.page(url),
      [`POST /${wabaId}/message_templates`]: () => this.templates.create(fields(body)),
      [`DELETE /${wabaId}/message_templates`]: () => this.templates.delete(url.searchParams.get('name')),
      [`GET /${appId}/subscriptions`]: () => this.hooks.subscriptions(),
      [`POST /${appId}/subscriptions`]: () => this.hooks.subscribe(body),
      [`GET /${wabaId}/subscribed_apps`]: () => this.hooks.subscribedApps(appId),
      [`POST /${wabaId}/subscribed_apps`]: () => this.hooks.subscribeApp(),
    }
    return routes[route]?.() ?? metaError(100, 'No such object', 33)
  }

  #describeNumber(): Answer {
    const { status, quality, tier, canSend } = this.number
    const limit = { whatsapp_business_manager_messaging_limit: tier }
    return ok({ status, quality_rating: quality, ...limit, health_status: { can_send_message: canSend } })
  }

  #send(request: Fields): Answer {
    if (this.number.status !== 'CONNECTED') return metaError(133010)
    const content = readContent(request, this.templates.all)
    if (typeof content === 'number') return metaError(content)
    if (typeof request.to !== 'string') return metaError(100)
    // Without the plus, the sender's own country goes in front.
    const phone = request.to.startsWith('+') ? request.to : `+55${request.to}`
    const chat = this.#chats.get(accountOf(phone)) ?? []
    if (chat.filter(({ at }) => this.now() - at < BURST * 6 * SECOND).length >= BURST) return metaError(131056)

    const id = `wamid.${btoa(`${accountOf(phone)}:${this.accepted.length + 1}`)}`
    const callbackData = request.biz_opaque_callback_data
    const message: Accepted = { id, phone, at: this.now(), callbackData, error: null, ...content }
    message.error = this.#lateError(message)
    this.accepted.push(message)
    this.#chats.set(accountOf(phone), [...chat, message])
    for (const status of message.error ? ['failed'] : ['sent', 'delivered']) this.report(message, status)
    this.onAccepted(message)
    return ok({ contacts: [{ input: request.to, wa_id: accountOf(phone) }], messages: [{ id }] })
  }

  #lateError(message: Accepted): number | null {
    const { phone, template } = message
    if (this.withoutWhatsApp.has(phone)) return 131026
    if (!template && this.now() - (this.#heardAt.get(accountOf(phone)) ?? -Infinity) >= DAY) return 131047
    if (template?.category === 'MARKETING' && this.#stoppedOffers.has(accountOf(phone))) return 131050
    return this.failsLater(message)
  }
}
