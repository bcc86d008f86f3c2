import { type Rules, stepsOf } from '../messages/rules.ts'
import type { Facts } from '../orders/facts.ts'
import { formatDay, formatDeadline, formatMoney } from './formats.ts'
import type { Variables } from './template.ts'

// A title or an initial, as in "Dra. Helena" or "Sr(a) J. Carlos".
const TITLES =
  /^(?:(?:dra?|dr[ªº]|doutora?|sra?|sr[ªº]|srta|senhora?|dona|seu|profa?|prof[ªº]|professora?|pe|padre|pra?|pastora?|eng|enf|adv|sgt|mrs?|ms|miss|(?:arq|agr|cap|cel|des|maj|rev|sta|ten|ma)(?=\.)|(?:m|eng|arq|enf)[ªº]|\p{L}(?!\.\S))(?:\.?\(a\))?(?:\.[ªº]?\s*|\s+|$))+/iu
const COMPANY = /\s(ltda|eireli|epp|mei|s[/.]a)\.?$/i

const isName = (text: string) => text.length <= 80 && !/:\/\/|@|\w\.[a-z]{2}/i.test(text)

/** The name to greet a buyer by, or null when what they typed is not a name. */
export function firstName(name: string | null): string | null {
  if (!name || name.length > 80 || COMPANY.test(name)) return null
  const bare = name
    .normalize('NFC')
    .replace(/\p{Extended_Pictographic}|\ufe0f/gu, ' ')
    .trim()
    .replace(TITLES, '')
  const words = bare.replace(/[,.]/g, ' ').trim().split(/\s+/)
  const [first = ''] = words
  if (!isName(bare) || words.length > 9 || !/^\p{L}[\p{L}\p{M}'’-]{1,29}$/u.test(first)) return null
  if (/^\p{Lu}\p{Ll}/u.test(first)) return first
  return first.toLowerCase().replace(/(?<=^|['’-])\p{L}/gu, (letter) => letter.toUpperCase())
}

/** What a buyer typed as their name is left out if it is no name, as it could carry a link. */
export function nameVariables(name: string | null, given: string | null = null): Variables {
  const first = firstName(name)
  return { first_name: firstName(given) ?? first, name: first && name }
}

export const storeVariables = (rules: Rules): Variables => ({ store_name: rules.name, review_url: rules.reviewUrl })

export function factVariables(facts: Facts, rules: Rules): Variables {
  const { locale, timezone } = rules
  const { pix, boleto, byCard } = facts.payment ?? {}
  const { first_name, name } = nameVariables(facts.name, facts.firstName)
  return {
    first_name,
    name,
    order_number: facts.number,
    status: facts.status,
    total: facts.total === null ? null : formatMoney(facts.total, locale),
    total_value: facts.total,
    items: facts.items,
    checkout_url: facts.checkoutUrl,
    buy_again_url: facts.buyAgainUrl,
    reason: facts.reason,
    store_reason: facts.storeReason,
    tracking_code: facts.trackingCode,
    tracking_url: facts.trackingUrl,
    tracking_changed: false,
    delivery_date: facts.deliveryDay && formatDay(facts.deliveryDay, locale),
    payment_method: (pix && 'pix') ?? (boleto && 'boleto') ?? (byCard ? 'card' : null),
    pix_code: pix?.code,
    pix_code_inline: stepsOf('pix_code', rules).length === 0 ? pix?.code : null,
    pix_expires_at: pix?.expiresAt ? formatDeadline(pix.expiresAt, locale, timezone) : null,
    boleto_url: boleto?.url,
    boleto_line: boleto?.line,
    boleto_due: boleto?.dueDay && formatDay(boleto.dueDay, locale),
    paid_orders: 0,
    store_name: rules.name,
    review_url: rules.reviewUrl,
  }
}
