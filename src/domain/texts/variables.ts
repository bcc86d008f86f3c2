import type { Rules } from '../messages/rules.ts'
import type { StoreEvent } from '../orders/event.ts'
import { formatDay, formatMoment, formatMoney } from './formats.ts'
import type { Variables } from './template.ts'

const MOST_ITEMS = 8

/** The name to greet a buyer by, or null when what they typed is not a name. */
export function firstName(name: string | null): string | null {
  if (!name || name.length > 80 || /:\/\/|@|\w\.[a-z]{2}/i.test(name)) return null
  const words = name
    .normalize('NFC')
    .replace(/[\p{Extended_Pictographic},.]|\ufe0f/gu, ' ')
    .trim()
    .split(/\s+/)
  const [first = ''] = words
  if (words.length > 9 || !/^\p{L}[\p{L}\p{M}'’-]{1,29}$/u.test(first)) return null
  if (/^\p{Lu}\p{Ll}/u.test(first)) return first
  return first.toLowerCase().replace(/(?<=^|['’-])\p{L}/gu, (letter) => letter.toUpperCase())
}

function itemList(items: StoreEvent['items']): string | null {
  const names = items
    .slice(0, MOST_ITEMS)
    .map(({ title, quantity }) => (quantity > 1 ? `${quantity}x ${title}` : title))
  if (items.length > MOST_ITEMS) names.push(`+${items.length - MOST_ITEMS}`)
  return names.join(', ') || null
}

export const storeVariables = (rules: Rules): Variables => ({
  store_name: rules.name,
  review_url: rules.reviewUrl,
})

export function eventVariables(event: StoreEvent, rules: Rules): Variables {
  const { locale, timezone } = rules
  const order = event.about === 'order' ? event : null
  const pixExpiresAt = order?.pix?.expiresAt
  const boletoDue = order?.boleto?.dueDay
  return {
    first_name: firstName(event.name),
    total: event.total === null ? null : formatMoney(event.total, locale),
    items: itemList(event.items),
    checkout_url: event.checkoutUrl,
    reason: event.reason,
    order_number: order?.number,
    status: order?.status.name,
    tracking_code: order?.trackingCode,
    tracking_url: order?.trackingUrl,
    pix_code: order?.pix?.code,
    pix_expires_at: pixExpiresAt ? formatMoment(pixExpiresAt, locale, timezone) : null,
    boleto_url: order?.boleto?.url,
    boleto_line: order?.boleto?.line,
    boleto_due: boletoDue ? formatDay(boletoDue, locale) : null,
    ...storeVariables(rules),
  }
}
