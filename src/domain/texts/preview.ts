import { EDITABLE_KINDS, KINDS, type Kind } from '../messages/kinds.ts'
import { type Rules, stepsOf } from '../messages/rules.ts'
import { DAY, MINUTE } from '../time/duration.ts'
import { dayOf } from '../time/zone.ts'
import { type Case, casesOf } from './cases.ts'
import { formatDay, formatDeadline, formatMoney } from './formats.ts'
import type { Variables } from './template.ts'
import { storeVariables } from './variables.ts'

/** A `usual` order is paid by card. */
export type Situation = Case | 'no values'

export interface Preview {
  kind: Kind
  /** Empty when the kind is off. `delay` is null where the payment's deadline sets the time. */
  steps: { delay: number | null; when?: string; image?: string; texts: { situation: Situation; text: string }[] }[]
}

export const SAMPLE_PIX_CODE =
  '00020126370014br.gov.bcb.pix0115pix@example.com5204000053039865406173.305802BR5912LOJA EXEMPLO6014CIDADE EXEMPLO62120508EXEMPLO16304F099'

const UNPAID: Kind[] = ['order_created', 'payment_reminder', 'pix_code', 'boleto_line', 'order_answer']
const TRACKED: Kind[] = ['order_shipped', 'order_delivered', 'delivery_problem', 'order_status', 'order_answer']
const ENDED: Kind[] = ['payment_refused', 'order_cancelled', 'payment_expired', 'win_back']

/** The situations in which a kind's words differ. */
export function situationsOf(kind: Kind): Case[] {
  if (kind === 'pix_code') return ['pix']
  return kind === 'boleto_line' ? ['boleto'] : casesOf(kind)
}

/** What a message of this kind would be worded from, for an invented buyer. */
export function sampleVariables(kind: Kind, situation: Situation, rules: Rules, now: number): Variables {
  const { locale, timezone } = rules
  const pick = (pt: string, en: string) => (locale === 'en' ? en : pt)
  const inDays = (days: number) => formatDay(dayOf(now + days * DAY, timezone), locale)
  const store = storeVariables(rules)
  if (situation === 'no values' || kind === 'opt_out_confirmation' || kind === 'opt_in_confirmation') return store

  const buyer = { ...store, first_name: 'Maria', name: 'Maria Exemplo' }
  if (kind === 'campaign') return buyer

  const link = { checkout_url: 'https://loja.example/carrinho/abc123' }
  const items = pick('2x Caneca Azul, Coador de Pano', '2x Blue Mug, Cloth Filter')
  const cart = { ...buyer, items, total: formatMoney(173.3, locale), total_value: 173.3, paid_orders: 1 }
  if (kind === 'cart_reminder') return { ...cart, ...link }

  const payment_method = situation === 'pix' || situation === 'boleto' ? situation : 'card'
  const order = { ...cart, order_number: '1700001000000001', payment_method }
  const unpaid = { ...order, status: pick('Aguardando pagamento', 'Awaiting payment') }
  if (UNPAID.includes(kind) && situation === 'pix') {
    const pix_code_inline = stepsOf('pix_code', rules).length === 0 ? SAMPLE_PIX_CODE : null
    const pix_expires_at = formatDeadline(now + 30 * MINUTE, locale, timezone)
    return { ...unpaid, pix_code: SAMPLE_PIX_CODE, pix_code_inline, pix_expires_at }
  }
  if (UNPAID.includes(kind) && situation === 'boleto') {
    const boleto_line = '00090.00000 00000.000000 00000.000000 0 00000000017330'
    return { ...unpaid, boleto_url: 'https://loja.example/boleto/abc123', boleto_line, boleto_due: inDays(3) }
  }

  const again = { buy_again_url: 'https://loja.example/comprar/abc123' }
  if (ENDED.includes(kind) || situation === 'buy_again') {
    const reason =
      kind === 'payment_refused'
        ? pick('Cartão sem limite', 'Insufficient funds')
        : pick('Produto esgotado', 'Out of stock')
    const retry = kind === 'payment_refused' && link
    return { ...order, ...again, ...retry, status: pick('Cancelado', 'Cancelled'), reason, store_reason: reason }
  }
  if (TRACKED.includes(kind)) {
    return {
      ...order,
      status: pick('Em separação', 'Being packed'),
      tracking_code: 'XX000000000BR',
      tracking_url: 'https://rastreio.example/XX000000000BR',
      tracking_changed: situation === 'new_code',
      delivery_date: inDays(6),
    }
  }
  if (UNPAID.includes(kind)) return unpaid
  return { ...order, ...again, status: pick('Pagamento aprovado', 'Paid'), delivery_date: inDays(6) }
}

/** Every message as the rules word it, with sample values and with none. */
export function previewMessages(rules: Rules, now: number): Preview[] {
  return EDITABLE_KINDS.map((kind) => {
    const isAlwaysWhole = /^(pix_code|boleto_line|opt_)/.test(kind)
    const situations: Situation[] = isAlwaysWhole ? situationsOf(kind) : [...situationsOf(kind), 'no values']
    const steps = stepsOf(kind, rules).map(({ text, delay, when, image }) => ({
      delay: delay ?? (kind === 'payment_reminder' ? null : KINDS[kind].delay),
      when: when?.source,
      image,
      texts: situations.map((situation) => ({ situation, text: text(sampleVariables(kind, situation, rules, now)) })),
    }))
    return { kind, steps }
  })
}
