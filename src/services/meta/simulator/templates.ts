// An account's templates, under Meta's rules. Written apart from the sender's own rules, so that it can catch them out.
import { type Fields, fields, list } from '../../../domain/loose.ts'
import { DAY, HOUR } from '../../../domain/time/duration.ts'
import type { Answer } from '../../http/simulation.ts'
import { metaError, ok } from './answers.ts'

export interface SimulatedTemplate {
  id: string
  name: string
  language: string
  status: string
  category: string
  rejected_reason: string
  body: string
  footer: string
  buttons: Fields[]
  createdAt: number
}

export type Verdict = Partial<Pick<SimulatedTemplate, 'status' | 'category' | 'rejected_reason'>>

const VARIABLE = /\{\{(.*?)\}\}/g
const refusal = (details: string, subcode = 2388043) => metaError(100, details, subcode)

function bodyRefusal(body: string, examples: unknown[]): Answer | undefined {
  const numbers = [...body.matchAll(VARIABLE)].map(([, number]) => number)
  const words = body.split(/\s+/).filter((word) => /[\p{L}\d]/u.test(word.replace(VARIABLE, '')))
  if (body.length > 1024) return refusal('The body is too long', 2388040)
  if (numbers.some((number, place) => number !== String(place + 1))) return refusal('The variables are out of order')
  if (/\{\{|\}\}/.test(body.replace(VARIABLE, ''))) return refusal('A brace is unmatched')
  if (examples.length !== numbers.length || examples.some((one) => !one)) return refusal('An example is missing')
  if (/^[\s\p{P}\p{S}]*\{\{|\}\}[\s\p{P}\p{S}]*$/u.test(body)) return refusal('A variable is at an edge', 2388299)
  if (numbers.length > 0 && words.length < 2 * numbers.length + 1) return refusal('Too many variables', 2388293)
  if (!body || body.includes('\n\n\n') || (body.match(/\p{Extended_Pictographic}/gu)?.length ?? 0) > 10)
    return refusal('The body is empty, or has three line breaks in a row or over 10 emojis', 2388047)
}

export class SimulatedTemplates {
  readonly all: SimulatedTemplate[] = []
  /** How long a review takes. With 0 a template is approved in the answer to its creation. */
  reviewTime = 0
  /** A reviewer's own say, over the rules. */
  verdict: (template: SimulatedTemplate) => Verdict | undefined = () => undefined
  /** The labels that a payment button may have. None for an account without such buttons. */
  paymentLabels = ['Copy Pix code', 'Copy Boleto code']
  longestPage = 25
  readonly #deleted: SimulatedTemplate[] = []
  #made = 0

  constructor(
    readonly now: () => number,
    readonly onReviewed: (template: SimulatedTemplate) => void,
  ) {}

  /** Ends the reviews that are due. */
  review(): void {
    for (const template of this.all) {
      if (template.status !== 'PENDING' || this.now() < template.createdAt + this.reviewTime) continue
      const first = this.all.find(({ body, footer }) => body === template.body && footer === template.footer)
      const isInvalid = first !== template || /\}\}\s*\{\{/.test(template.body)
      const byRules = isInvalid ? { status: 'REJECTED', rejected_reason: 'INVALID_FORMAT' } : { status: 'APPROVED' }
      Object.assign(template, byRules, this.verdict(template))
      if (template.status !== 'PENDING') this.onReviewed(template)
    }
  }

  create({ name, language, category, components, message_send_ttl_seconds: ttl }: Fields): Answer {
    const part = (type: string) => fields(list(components).find((one) => fields(one).type === type))
    const [body, footer] = [String(part('BODY').text ?? ''), String(part('FOOTER').text ?? '')]
    const buttons = list(part('BUTTONS').buttons).map(fields)
    const madeWithin = (span: number) => (one: SimulatedTemplate) => this.now() - one.createdAt < span
    const isNamesake = (one: SimulatedTemplate) => one.name === name && one.language === language

    if (typeof name !== 'string' || !/^[a-z0-9_]{1,512}$/.test(name)) return refusal('The name is not valid')
    if (language !== 'pt_BR' && language !== 'en') return refusal('No such language')
    if (category !== 'UTILITY' && category !== 'MARKETING') return refusal('No such category')
    if (ttl !== undefined && !(Number(ttl) >= 30 && Number(ttl) <= 43_200)) return refusal('The TTL is out of range')
    if (this.all.some(isNamesake)) return refusal('The name is taken', 2388024)
    if (this.#deleted.filter(madeWithin(30 * DAY)).some(isNamesake)) return refusal('The name is locked', 2388023)
    if (this.all.length >= 250) return refusal('The account has its 250 templates', 2388019)
    if ([...this.all, ...this.#deleted].filter(madeWithin(HOUR)).length >= 100) return metaError(80008, '100 an hour')
    if (footer.length > 60 || buttons.some(({ text }) => String(text).length > 25))
      return refusal('A footer or a label is too long', 2388040)
    if (buttons.some(({ type, text }) => type === 'PAYMENT_REQUEST' && !this.paymentLabels.includes(String(text))))
      return metaError(100, 'This button is not available')
    const refused = bodyRefusal(body, list(list(fields(part('BODY').example).body_text)[0]))
    if (refused) return refused

    const id = String(500_000_000_000_000 + ++this.#made)
    const fresh = { status: 'PENDING', rejected_reason: 'NONE', createdAt: this.now() }
    const template = { id, name, language, category, body, footer, buttons, ...fresh }
    this.all.push(template)
    this.review()
    return ok({ id, status: template.status, category: template.category })
  }

  page(url: URL): Answer {
    const from = Number(atob(url.searchParams.get('after') ?? ''))
    const to = from + Math.min(Number(url.searchParams.get('limit') ?? 25), this.longestPage)
    const data = this.all.slice(from, to).map(({ body, footer, buttons, createdAt, ...listed }) => listed)
    const after = btoa(String(to))
    const next = to < this.all.length ? `${url.origin}${url.pathname}?after=${after}` : undefined
    return ok({ data, paging: { cursors: { after }, next } })
  }

  delete(name: string | null): Answer {
    const place = this.all.findIndex((template) => template.name === name)
    if (place < 0) return refusal('No such template', 2593002)
    this.#deleted.push(...this.all.splice(place, 1))
    return ok({ success: true })
  }
}
