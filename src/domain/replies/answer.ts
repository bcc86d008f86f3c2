// Which of a buyer's orders answer a question, and what is true of each.
import type { About } from '../orders/purchase.ts'
import type { Locale } from '../texts/locale.ts'
import type { Variables } from '../texts/template.ts'
import { DAY } from '../time/duration.ts'
import { BRASILIA, dayOf } from '../time/zone.ts'
import type { Question } from './question.ts'

const OLDEST_ORDER = 60 * DAY
/** With more, a person finds out which one the buyer means. */
const MOST_ORDERS = 5

/** `unpaid` has no code to give, as with a card. `lapsed` was never paid, and no longer can be. */
type Standing = 'payable' | 'unpaid' | 'lapsed' | 'under_way' | 'delivered' | 'undone'

export function standingOf({ purchase: { order, activeAt }, facts }: About, now: number): Standing {
  if (!order || order.refunded) return 'undone'
  if (order.stage === 'cancelled' || order.stage === 'refused') return order.paid ? 'undone' : 'lapsed'
  if (order.stage === 'delivered') return 'delivered'
  if (order.paid) return 'under_way'
  if (order.deadline !== null && now >= order.deadline) return 'lapsed'
  const { pix, boleto, byCard } = facts?.payment ?? {}
  const hasCode = !byCard && Boolean(pix ? pix.code : (boleto?.line ?? boleto?.url))
  // A code whose deadline was never told is trusted for a day.
  return hasCode && now < (order.deadline ?? activeAt + DAY) ? 'payable' : 'unpaid'
}

/** Newest first. None when the answer is in doubt. */
export function ordersToTell(question: Question, purchases: About[], now: number): About[] {
  const orders = purchases
    .filter(({ purchase }) => purchase.order && now - purchase.activeAt <= OLDEST_ORDER)
    .sort((a, b) => b.purchase.activeAt - a.purchase.activeAt)
  const those = (...standings: Standing[]) => orders.filter((about) => standings.includes(standingOf(about, now)))
  const newestIf = (...standings: Standing[]) => those(...standings).filter((about) => about === orders[0])

  const open = question === 'status' ? those('payable', 'unpaid', 'under_way') : those('payable')
  const newest = newestIf('lapsed', question === 'status' ? 'delivered' : 'under_way')
  const told = open.length > 0 ? open : newest
  // An order without facts may be the very one that is asked about.
  return told.length <= MOST_ORDERS && told.every(({ facts }) => facts) ? told : []
}

const RAN_OUT: Record<Locale, string> = { 'pt-BR': 'Prazo de pagamento encerrado', en: 'The time to pay has run out' }

const NO_WAY_TO_PAY: Variables = {
  payment_method: null,
  pix_code: null,
  pix_code_inline: null,
  pix_expires_at: null,
  boleto_url: null,
  boleto_line: null,
  boleto_due: null,
}

/** An order's variables, less what has stopped being true. The text picks its case by what is left. */
export function answerVariables(variables: Variables, about: About, locale: Locale, now: number): Variables {
  const standing = standingOf(about, now)
  const isAhead = standing === 'under_way' && (about.facts?.deliveryDay ?? '') >= dayOf(now, BRASILIA)
  return {
    ...variables,
    ...(standing !== 'payable' && NO_WAY_TO_PAY),
    ...(standing !== 'payable' && standing !== 'unpaid' && { checkout_url: null }),
    ...(standing !== 'lapsed' && { buy_again_url: null }),
    // Yampi cancels it some minutes later.
    ...(standing === 'lapsed' && about.purchase.order?.stage === 'unpaid' && { status: RAN_OUT[locale] }),
    ...(standing === 'undone' && { tracking_code: null, tracking_url: null }),
    ...(!isAhead && { delivery_date: null }),
  }
}
