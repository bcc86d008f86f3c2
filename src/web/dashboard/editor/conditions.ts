// A step's `when` as three plain choices. A condition that they cannot express stays as it was written.
import type { Kind } from '../../../domain/messages/kinds.ts'

const PAYMENTS = ['pix', 'boleto', 'card'] as const
const BUYERS = { never: '== 0', ever: '>= 1', once: '== 1', again: '>= 2' }

export interface Choices {
  payment: string
  /** The least total, in reais, as it was typed. */
  least: string
  buyer: string
}

const NOT_YET_PAID: Kind[] = [
  'order_created',
  'payment_reminder',
  'payment_refused',
  'payment_expired',
  'order_cancelled',
  'cart_reminder',
  'win_back',
]

/** Once an order is paid it counts too, so that a new buyer has one and not none. */
export const buyersFor = (kind: Kind): (keyof typeof BUYERS)[] =>
  NOT_YET_PAID.includes(kind) ? ['never', 'ever'] : ['once', 'again']

/** `200`, `199,90`, `R$ 1.500` or `1,500.50`. */
export function readReais(typed: string): number | null {
  const [, whole, cents = '0'] = /^(?:R\$ ?)?(\d{1,3}(?:[.,]\d{3}){1,2}|\d{1,9})(?:[.,](\d{1,2}))?$/i.exec(typed) ?? []
  return whole ? Number(`${whole.replace(/\D/g, '')}.${cents}`) : null
}

export function writeCondition({ payment, least, buyer }: Choices): string {
  const orders = Object.entries(BUYERS).find(([name]) => name === buyer)?.[1]
  return [
    PAYMENTS.some((one) => one === payment) && `payment_method == '${payment}'`,
    readReais(least) !== null && `total_value >= ${readReais(least)}`,
    orders && `paid_orders ${orders}`,
  ]
    .filter(Boolean)
    .join(' and ')
}

export function readCondition(kind: Kind, when: string): Choices | null {
  const choices = {
    payment: PAYMENTS.find((one) => kind !== 'cart_reminder' && when.includes(`payment_method == '${one}'`)) ?? '',
    least: /total_value >= ([\d.]+)/.exec(when)?.[1] ?? '',
    buyer: buyersFor(kind).find((one) => when.includes(`paid_orders ${BUYERS[one]}`)) ?? '',
  }
  return writeCondition(choices) === when ? choices : null
}
