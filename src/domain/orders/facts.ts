// What texts are made from. Facts are personal data, and are kept apart from the state of their order or cart.
import type { Payment, StoreEvent } from './event.ts'

const MOST_ITEMS = 8

export interface Facts {
  name: string | null
  firstName: string | null
  number: string | null
  /** The status's name. */
  status: string | null
  items: string | null
  total: number | null
  checkoutUrl: string | null
  buyAgainUrl: string | null
  reason: string | null
  storeReason: string | null
  payment: Payment | null
  trackingCode: string | null
  trackingUrl: string | null
  deliveryDay: string | null
}

function itemList(items: StoreEvent['items']): string | null {
  const names = items
    .slice(0, MOST_ITEMS)
    .map(({ title, quantity }) => (quantity > 1 ? `${quantity}x ${title}` : title))
  if (items.length > MOST_ITEMS) names.push(`+${items.length - MOST_ITEMS}`)
  return names.join(', ') || null
}

export function factsOf(event: StoreEvent): Facts {
  const order = event.about === 'order' ? event : null
  const tellsPayment = order && (order.byCard || order.pix || order.boleto)
  return {
    name: event.name,
    firstName: event.firstName,
    number: order?.number ?? null,
    status: order?.status.name ?? null,
    items: itemList(event.items),
    total: event.total,
    checkoutUrl: event.checkoutUrl,
    buyAgainUrl: event.buyAgainUrl,
    reason: event.reason,
    storeReason: event.storeReason,
    payment: tellsPayment ? { byCard: order.byCard, pix: order.pix, boleto: order.boleto } : null,
    trackingCode: order?.trackingCode ?? null,
    trackingUrl: order?.trackingUrl ?? null,
    deliveryDay: order?.deliveryDay ?? null,
  }
}

/** The newer facts, with their gaps filled from the older: an event that leaves something out does not deny it. */
export function mergeFacts(newer: Facts, older: Facts): Facts {
  const merged = Object.fromEntries(
    Object.entries(newer).map(([name, value]) => [name, value ?? older[name as keyof Facts]]),
  ) as unknown as Facts
  if (newer.name ?? newer.firstName) merged.firstName = newer.firstName
  const [pix, oldPix] = [newer.payment?.pix, older.payment?.pix]
  if (pix && !pix.code && pix.expiresAt === oldPix?.expiresAt) merged.payment = older.payment
  const [boleto, oldBoleto] = [newer.payment?.boleto, older.payment?.boleto]
  if (boleto && !boleto.line && boleto.dueDay === oldBoleto?.dueDay && (boleto.url ?? oldBoleto.url) === oldBoleto.url)
    merged.payment = older.payment
  // The old link leads to the old code, and an old reason explains an old status.
  if (older.trackingCode && merged.trackingCode !== older.trackingCode) {
    const isOldLink =
      newer.trackingUrl?.includes(older.trackingCode) && !newer.trackingUrl.includes(`${newer.trackingCode}`)
    merged.trackingUrl = isOldLink ? null : newer.trackingUrl
  }
  if (newer.status && older.status && newer.status !== older.status) {
    merged.reason = newer.reason
    merged.storeReason = newer.storeReason
  }
  return merged
}

/** When an event's facts were true, by Yampi's clock. */
export interface Stamp {
  updatedAt: number | null
  sentAt: number | null
}

const since = (one: number | null, other: number | null) => (one !== null && other !== null ? one - other : 0)

/** Of two events that the status history cannot tell apart: above 0 if this one is newer, and 0 if nothing tells. */
export const compareStamps = (stamp: Stamp, other: Stamp): number =>
  since(stamp.updatedAt, other.updatedAt) || since(stamp.sentAt, other.sentAt)
