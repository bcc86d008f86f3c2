import { fields, isFields, line, parseJson } from '../../domain/loose.ts'
import type { Arrival, OrderEvent } from '../../domain/orders/event.ts'
import { isYampiAlias } from '../../domain/orders/stages.ts'
import type { Country } from '../../domain/phones/clean.ts'
import { readAlias, readCart, readHistory, readOrder, readRefusal, type Source } from './resource.ts'
import { instant, one } from './values.ts'

/** The order events, with the status that each implies when its payload gives none. */
const ORDER_EVENTS = new Map([
  ['order.created', 'waiting_payment'],
  ['order.paid', 'paid'],
  ['order.cancellation', 'cancelled'],
  ['order.status.updated', null],
  ['order.updated', null],
])

const STATUS_NAMES = new Map([
  ['created', 'Pedido realizado'],
  ['authorized', 'Pedido autorizado'],
  ['waiting_payment', 'Aguardando pagamento'],
  ['refused', 'Pagamento recusado'],
  ['paid', 'Pagamento aprovado'],
  ['on_carriage', 'Em transporte'],
  ['shipment_exception', 'Exceção na entrega'],
  ['delivered', 'Entregue'],
  ['cancelled', 'Cancelado'],
  ['handling_products', 'Produtos em separação'],
  ['invoiced', 'Faturado'],
  ['ready_for_shipping', 'Pronto para envio'],
])

/** JSON.parse, except that an order number past 2^53 keeps every digit. Undefined when the text is not JSON. */
export const parseYampiJson = (text: string): unknown =>
  parseJson(text.replace(/("number"\s*:\s*)(\d{16,})(?=\s*[,}])/g, '$1"$2"'))

/** Null when the body is not JSON. */
export function readWebhook(text: string, country: Country, now: number): Arrival | null {
  if (text.trim() === '') return { name: '', unusable: 'empty_body' }
  const body = parseYampiJson(text)
  if (body === undefined) return null
  const { event, resource, time } = fields(body)
  const name = line(event, 100) ?? ''
  if (!name) return { name, unusable: 'no_event' }
  const isRefusal = name === 'transaction.payment.refused'
  if (!isRefusal && name !== 'cart.reminder' && !ORDER_EVENTS.has(name)) {
    return { name, unusable: 'other_event' }
  }
  if (!isFields(resource) || Object.keys(resource).length === 0) return { name, unusable: 'no_resource' }

  const sentAt = instant(time)
  const source = { resource, country, time: sentAt ?? now, isUndated: sentAt === null }
  if (name === 'cart.reminder') return { name, event: readCart(source) }
  if (!isRefusal) return readOrderEvent(name, source)
  // Only a flat refusal names its order.
  const ofOrder = line(resource.number) && !resource.cart
  return { name, event: ofOrder ? readOrder(source, statusCalled('refused'), []) : readRefusal(source) }
}

export function readOrderEvent(name: string, source: Source): Arrival {
  const history = readHistory(source.resource)
  const status = readStatus(source.resource.status, ORDER_EVENTS.get(name) ?? null, history.at(-1)?.alias)
  if (!status) return { name, unusable: 'no_status' }
  return { name, event: readOrder(source, status, history) }
}

const statusCalled = (alias: string, name?: string | null): OrderEvent['status'] => ({
  alias,
  name: name ?? STATUS_NAMES.get(alias) ?? alias.replaceAll('_', ' '),
})

function readStatus(value: unknown, implied: string | null, latest?: string): OrderEvent['status'] | null {
  if (implied === 'cancelled') return statusCalled(implied)
  const real = one(value)
  const alias = readAlias(real.alias)
  if (alias) return statusCalled(alias, line(real.name, 100))

  // Flat: next to "order.paid", free text such as "approved" only repeats the event's name.
  const flat = readAlias(value)
  const saysMore = flat && isYampiAlias(flat) && flat !== 'created' && flat !== 'authorized'
  if (flat && (saysMore || !implied))
    return statusCalled(flat, /^[a-z_]+$/.test(String(value)) ? null : line(value, 100))
  const fallback = latest ?? implied
  return fallback ? statusCalled(fallback) : null
}
