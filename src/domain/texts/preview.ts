import { EDITABLE_KINDS, KINDS, type Kind } from '../messages/kinds.ts'
import { type Rules, stepsOf } from '../messages/rules.ts'
import { DAY, MINUTE } from '../time/duration.ts'
import { dayOf } from '../time/zone.ts'
import { formatDay, formatMoment, formatMoney } from './formats.ts'
import type { Variables } from './template.ts'
import { storeVariables } from './variables.ts'

export type Situation = 'pix' | 'boleto' | 'usual' | 'no values'

export interface Preview {
  kind: Kind
  /** Empty when the kind is off. `delay` is null where the payment's deadline sets the time. */
  steps: { delay: number | null; texts: { situation: Situation; text: string }[] }[]
}

export const SAMPLE_PIX_CODE =
  '00020126370014br.gov.bcb.pix0115pix@example.com5204000053039865406173.305802BR5912LOJA EXEMPLO6014CIDADE EXEMPLO62120508EXEMPLO16304F099'

function samples(kind: Kind, rules: Rules, now: number): [Situation, Variables][] {
  const { locale, timezone } = rules
  const pick = (pt: string, en: string) => (locale === 'en' ? en : pt)
  const store = storeVariables(rules)
  const cart = {
    ...store,
    first_name: 'Maria',
    items: pick('2x Caneca Azul, Coador de Pano', '2x Blue Mug, Cloth Filter'),
  }
  const order = { ...cart, order_number: '1700001000000001', total: formatMoney(173.3, locale) }
  const link = { checkout_url: 'https://loja.example/carrinho/abc123' }
  const pix = { ...order, pix_code: SAMPLE_PIX_CODE, pix_expires_at: formatMoment(now + 30 * MINUTE, locale, timezone) }
  const boleto = {
    ...order,
    boleto_url: 'https://loja.example/boleto/abc123',
    boleto_line: '00090.00000 00000.000000 00000.000000 0 00000000017330',
    boleto_due: formatDay(dayOf(now + 3 * DAY, timezone), locale),
  }
  const shipped = {
    ...order,
    status: pick('Em separação', 'Being packed'),
    tracking_code: 'XX000000000BR',
    tracking_url: 'https://rastreio.example/XX000000000BR',
  }
  const usual = (variables: Variables): [Situation, Variables][] => [
    ['usual', variables],
    ['no values', store],
  ]
  switch (kind) {
    case 'order_created':
    case 'payment_reminder':
      return [
        ['pix', pix],
        ['boleto', boleto],
        ['no values', store],
      ]
    case 'pix_code':
      return [['usual', pix]]
    case 'payment_refused':
      return usual({ ...order, ...link, reason: pick('Cartão sem limite', 'Insufficient funds') })
    case 'cart_reminder':
      return usual({ ...cart, ...link })
    case 'opt_out_confirmation':
    case 'opt_in_confirmation':
      return [['usual', store]]
    default:
      return usual(shipped)
  }
}

/** Every message as the rules word it, with sample values and with none. */
export function previewMessages(rules: Rules, now: number): Preview[] {
  return EDITABLE_KINDS.map((kind) => ({
    kind,
    steps: stepsOf(kind, rules).map((step) => ({
      delay: step.delay ?? (kind === 'payment_reminder' ? null : KINDS[kind].delay),
      texts: samples(kind, rules, now).map(([situation, variables]) => ({ situation, text: step.text(variables) })),
    })),
  }))
}
