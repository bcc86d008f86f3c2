// What can happen to an order. Each story gives its events, and what the buyer must, may and must no longer get.
import { DAY, MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { sampleOrder, webhookBody, yampiTime } from '../../src/services/yampi/samples.ts'

/** The other texts are the defaults. Reminders are off, as whether one falls due depends on the run's length. */
export const MESSAGES = {
  order_paid: { text: 'O seu pedido {{ order_number }} está PAGO. Agradecemos a compra!' },
  payment_reminder: 'off',
}

/** What tells a message from all others: its phone, the seven digits in it, and which piece of news it is. */
export const keyOf = (phone, number, piece) => `${phone} ${number} ${piece}`
export const confirmationOf = (phone) => keyOf(phone, '-', 'confirmation')
export const campaignKeyOf = (phone) => keyOf(phone, '-', 'campaign')

export function readText(phone, text) {
  if (text.includes('CAMPANHA')) return campaignKeyOf(phone)
  const [, code, number, version] = /(PIX|TRACK)(7\d{6})([AB])/.exec(text) ?? /()\b(7\d{6})\b/.exec(text) ?? []
  if (!number) return confirmationOf(phone)
  return keyOf(phone, number, code ? `${code} ${version}` : text.includes('PAGO') ? 'paid' : 'news')
}

/**
 * `events` are in the order of posting, and `age` orders them at Yampi. Of each list in `owes`, one piece must arrive.
 * `allows` says how often a piece may arrive. `outdates` stop being true when the last event is answered.
 */
export const STORIES = [
  { name: 'shipped', share: 0.2, events: [{ track: 'A' }], owes: [['TRACK A']], allows: { 'TRACK A': 1 } },
  {
    name: 'new tracking code',
    share: 0.06,
    events: [{ track: 'A', age: 1 }, { track: 'B' }],
    owes: [['TRACK B']],
    allows: { 'TRACK A': 1, 'TRACK B': 1 },
    outdates: ['TRACK A'],
  },
  {
    name: 'old tracking code, late',
    share: 0.03,
    events: [{ track: 'B' }, { track: 'A', age: 1 }],
    owes: [['TRACK B']],
    allows: { 'TRACK B': 1 },
  },
  {
    name: 'new Pix',
    share: 0.03,
    events: [{ pix: 'A', age: 1 }, { pix: 'B' }],
    owes: [['PIX B'], ['news']],
    allows: { 'PIX A': 1, 'PIX B': 1, news: 2 },
    outdates: ['PIX A'],
  },
  {
    name: 'Pix, then paid',
    share: 0.03,
    events: [{ pix: 'A', age: 1 }, { paid: true }],
    owes: [['paid']],
    allows: { 'PIX A': 1, news: 1, paid: 1 },
    outdates: ['PIX A', 'news'],
  },
  {
    name: 'new phone',
    share: 0.03,
    events: [
      { paid: true, age: 1 },
      { paid: true, newPhone: true },
    ],
    owes: [['paid', 'paid, at the new phone']],
    allows: { paid: 1, 'paid, at the new phone': 1 },
    outdates: ['paid'],
  },
]
export const PAID = { name: 'paid', events: [{ paid: true }], owes: [['paid']], allows: { paid: 1 } }

const newPhoneOf = ({ number }) => `+552198${number}`

export const pieceOf = (order, piece) =>
  piece.endsWith('new phone') ? keyOf(newPhoneOf(order), order.number, 'paid') : keyOf(order.phone, order.number, piece)

/** The webhook's body. `placedAt` is when the order's first event was posted. */
export function bodyOf(order, { track, pix, paid, newPhone, age = 0 }, placedAt) {
  const { number, story } = order
  const aliases = ['waiting_payment', ...(pix ? [] : ['paid']), ...(track ? ['on_carriage'] : [])]
  const resource = sampleOrder({
    number,
    phone: newPhone ? newPhoneOf(order) : order.phone,
    history: aliases.map((alias, place) => [alias, placedAt - MINUTE + place * SECOND]),
    trackingCode: track && `TRACK${number}${track}`,
  })
  const updatedAt = placedAt - age * 30 * SECOND
  resource.updated_at.date = yampiTime(updatedAt)
  if (pix) {
    resource.pix.data = { pix_qr_code: `00020101PIX${number}${pix}`, pix_expiration_date: yampiTime(updatedAt + DAY) }
    resource.transactions.data[0].created_at.date = yampiTime(updatedAt)
  }
  return webhookBody(paid && story === PAID ? 'order.paid' : 'order.updated', resource, updatedAt)
}
