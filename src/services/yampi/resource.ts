// A webhook's `resource`, in Yampi's real shape or the flat one, as one of our events.

import { type Fields, fields, isFields, line } from '../../domain/loose.ts'
import {
  type CartEvent,
  type EventBase,
  INVALID_PHONE,
  type OrderEvent,
  type Payment,
} from '../../domain/orders/event.ts'
import { MOST_STATUSES } from '../../domain/orders/state.ts'
import { type Country, cleanPhone } from '../../domain/phones/clean.ts'
import { day, instant, isSet, many, money, one, safeLink } from './values.ts'

export interface Source {
  resource: Fields
  time: number
  isUndated?: boolean
  country: Country
}

const MOST_ITEMS = 500
const MOST_TRANSACTIONS = 50

const SYNONYMS = new Map([
  ['shipped', 'on_carriage'],
  ['canceled', 'cancelled'],
])

export function readAlias(value: unknown): string | null {
  const alias = line(value, 100)?.toLowerCase()
  return alias ? (SYNONYMS.get(alias) ?? alias) : null
}

function readPhone(customer: Fields, country: Country): string | null {
  const parts = one(customer.phone)
  const [area, number] = [line(parts.area_code), line(parts.number)]
  const brazilian = line(parts.full_number) ?? (area && number && area + number) ?? line(parts.formated_number)
  const written = brazilian ?? line(customer.phone)
  return written && (cleanPhone(written, brazilian ? 'BR' : country) ?? INVALID_PHONE)
}

function readItems(relation: unknown): EventBase['items'] {
  return (typeof relation === 'string' ? [relation] : many(relation)).slice(0, MOST_ITEMS).flatMap((entry) => {
    const item = fields(entry)
    const title = line(one(item.sku).title ?? item.title ?? item.name ?? item.product_name ?? entry, 120)
    return title ? [{ title, quantity: Number(line(item.quantity)) || 1 }] : []
  })
}

/** A new cart of the same goods, which needs no login. Gifts are left out, as they would be charged for. */
function readBuyAgain(relation: unknown): string | null {
  const goods = many(relation)
    .slice(0, MOST_ITEMS)
    .map(fields)
    .filter((item) => !item.freebie_id)
  const links = goods.map((item) =>
    /^(https?:\/\/[\w.-]+\/r\/)([\w-]+)\/?(\?|$)/.exec(line(one(item.sku).purchase_url) ?? ''),
  )
  const start = links[0]?.[1]
  if (!start || links.some((link) => link?.[1] !== start)) return null
  const quantityOf = (place: number) => Math.max(1, Math.trunc(Number(line(goods[place]?.quantity))) || 1)
  const url = start + links.map((link, place) => `${link?.[2]}:${quantityOf(place)}`).join(',')
  return url.length <= 1000 ? url : null
}

/** A no-code tool may pass a gateway's code on as the reason. */
const isInWords = (reason: string | null) =>
  reason !== null && !/^\S*_|[a-z]_[a-z]+_|^[^\p{Ll}]*$|^\S*[-.:\d]\S+$|\p{Ll}\p{Lu}/u.test(reason)

function readBase({ resource, time, isUndated = false, country }: Source, cart: Fields): EventBase {
  const own = one(resource.customer)
  const customer = own.phone ? own : { ...one(cart.customer), ...own }
  const [firstName, reason] = [line(customer.first_name), line(resource.reason)]
  return {
    time,
    isUndated,
    phone: readPhone(customer, country),
    name: line(customer.name) ?? (firstName && line(`${firstName} ${line(customer.last_name) ?? ''}`)),
    firstName,
    cartToken: line(cart.token) ?? line(resource.cart_token),
    checkoutUrl: safeLink(cart.unauth_simulate_url) ?? safeLink(resource.checkout_url),
    items: readItems(resource.items ?? cart.items),
    total: money(resource.value_total ?? resource.amount ?? resource.total),
    reason: line(resource.error_message) ?? reason,
    storeReason: isInWords(reason) ? reason : null,
    buyAgainUrl: readBuyAgain(resource.items ?? cart.items),
    isUpsell: isSet(resource.is_upsell) || isSet(cart.is_upsell),
  }
}

export function readCart(source: Source): CartEvent {
  const cart = source.resource
  const base = readBase(source, cart)
  const happenedAt = instant(cart.updated_at) ?? instant(cart.created_at)
  return { ...base, about: 'cart', cartToken: base.cartToken ?? line(cart.id), happenedAt }
}

export function readRefusal(source: Source): CartEvent {
  const { cart, updated_at, created_at } = source.resource
  return { ...readBase(source, one(cart)), about: 'refusal', happenedAt: instant(updated_at) ?? instant(created_at) }
}

/** The paid transaction, else the newest. */
function mainTransaction(relation: unknown): Fields {
  const transactions = many(relation).slice(-MOST_TRANSACTIONS).filter(isFields)
  if (transactions.length < 2) return transactions[0] ?? {}
  const byAge = transactions.toSorted((a, b) => (instant(a.created_at) ?? 0) - (instant(b.created_at) ?? 0))
  return byAge.find(({ status }) => status === 'paid') ?? byAge.at(-1) ?? {}
}

function readPayment(order: Fields, transaction: Fields): Payment {
  const method = one(transaction.payment)
  const byCard = isSet(method.is_credit_card)
  const [onOrder, onTransaction] = [one(order.pix), one(transaction.metadata)]
  const pix = {
    code: line(onOrder.pix_qr_code, 1000) ?? line(onTransaction.pix_qr_code, 1000),
    expiresAt: instant(onOrder.pix_expiration_date || onTransaction.pix_expiration_date, '23:59:59'),
    issuedAt: instant(transaction.created_at ?? order.created_at),
  }
  const boleto = {
    url: safeLink(transaction.billet_url),
    line: line(transaction.billet_barcode),
    dueDay: day(transaction.billet_date),
  }
  // An order keeps the Pix of an attempt that the buyer gave up for another way to pay.
  const byPix = !byCard && !isSet(method.is_billet) && (pix.code ?? pix.expiresAt) !== null
  const byBoleto = !byCard && !byPix && (boleto.url ?? boleto.line ?? boleto.dueDay) !== null
  return { byCard, pix: byPix ? pix : null, boleto: byBoleto ? boleto : null }
}

export function readHistory(order: Fields): OrderEvent['history'] {
  return many(order.statuses)
    .slice(-MOST_STATUSES)
    .flatMap((entry) => {
      const alias = readAlias(fields(entry).alias)
      return alias ? [{ alias, at: instant(fields(entry).created_at) }] : []
    })
}

export function readOrder(source: Source, status: OrderEvent['status'], history: OrderEvent['history']): OrderEvent {
  const order = source.resource
  const transaction = mainTransaction(order.transactions)
  return {
    about: 'order',
    id: line(order.id, 64),
    number: line(order.number, 64),
    status,
    history,
    createdAt: instant(order.created_at),
    updatedAt: instant(order.updated_at),
    trackingCode: line(order.track_code) ?? line(order.tracking_code),
    trackingUrl: safeLink(order.track_url) ?? safeLink(order.tracking_url),
    deliveryDay: day(order.date_delivery),
    isRefunded: /refund|charge.?back/i.test(line(transaction.status) ?? ''),
    ...readBase(source, {}),
    ...readPayment(order, transaction),
  }
}
