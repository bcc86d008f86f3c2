// The invented week. Every surname says so, and the phones count up from a row of zeros.

import { DAY, HOUR, MINUTE } from '../../domain/time/duration.ts'
import type { Store } from '../../engine/store/store.ts'
import { type SampleOrder, sampleCart, sampleOrder, sampleRefusal, webhookBody } from '../../services/yampi/samples.ts'

export type Happening = { at: number } & (
  | { body: string }
  | { from: string; reply: string }
  | { act(store: Store): Promise<void> }
)

const NAMES = ['Ana', 'Bruno', 'Carla', 'Davi', 'Elisa', 'Fábio', 'Gabi', 'Hugo', 'Íris', 'João', 'Lia']
const BUYERS = 60

const phoneOf = (buyer: number) => `+5511900001${String(buyer).padStart(3, '0')}`
export const NO_WHATSAPP = phoneOf(49)
export const REJECTED = phoneOf(56)

export const whoIs = (buyer: number) => ({
  phone: buyer === 51 ? '1190000' : phoneOf(buyer),
  name: `${NAMES[buyer % NAMES.length]} Exemplo`,
})

const REPLIES = new Map([
  [14, 'PARAR'],
  [35, 'não quero mais receber mensagens'],
  [42, 'cancelar'],
  [52, 'quero parar de receber promoções'],
])

/** What staff will find to look into, beyond the buyers' own stories. */
function oddities(end: number): Happening[] {
  const [heldAt, unmatchedAt, oddAt] = [end - 2 * HOUR, end - 3 * HOUR, end - 40 * MINUTE]
  // This buyer's unsure reply holds the reminder.
  const cart = sampleCart(whoIs(52), 'exemplo-retido', heldAt - HOUR)
  return [
    { at: heldAt, body: webhookBody('cart.reminder', cart, heldAt) },
    { at: unmatchedAt, from: '100000000000001@lid', reply: 'Tem como parar só as promoções? O rastreio eu quero' },
    { at: oddAt, body: webhookBody('product.updated', { id: 1 }, oddAt) },
  ]
}

function storyOf(buyer: number, start: number): Happening[] {
  const who = whoIs(buyer)
  const [cart, number] = [`exemplo-${buyer}`, String(1700002000000100 + buyer)]
  const order: SampleOrder = { ...who, number, cart, history: [], total: 59.9 + ((buyer * 37) % 240) }
  const story: Happening[] = []
  const tell = (event: string, resource: object, at: number) =>
    story.push({ at, body: webhookBody(event, resource, at) })
  function move(alias: string, after: number): void {
    order.history = [...order.history, [alias, start + after]]
    tell(order.history.length === 1 ? 'order.created' : 'order.status.updated', sampleOrder(order), start + after)
  }

  const habit = ['pix', 'cart', 'pix', 'refused', 'unpaid', 'leaves', 'late'][buyer % 7]
  if (habit === 'cart' || habit === 'leaves')
    tell('cart.reminder', sampleCart(who, cart, start - 2 * HOUR), start - HOUR)
  if (habit === 'leaves') return story
  if (habit === 'refused') {
    tell('transaction.payment.refused', sampleRefusal(who, cart, start - 10 * MINUTE), start - 10 * MINUTE)
    order.payment = 'card'
  }
  move('waiting_payment', 0)
  if (habit === 'unpaid') {
    move('cancelled', 34 * MINUTE)
    return story
  }
  move('paid', habit === 'refused' ? 5000 : habit === 'late' ? 24 * MINUTE : 3 * MINUTE)
  order.trackingCode = `XX${String(buyer).padStart(9, '0')}BR`
  move('on_carriage', 20 * HOUR)
  move('delivered', 3 * DAY)
  const reply = REPLIES.get(buyer)
  return reply ? [...story, { at: start + HOUR, from: who.phone, reply }] : story
}

/** Oldest first, and all before `end`. */
export function inventWeek(end: number): Happening[] {
  const startOf = (buyer: number) => Math.round(end - 7 * DAY * (1 - buyer / BUYERS) ** 1.25)
  return Array.from({ length: BUYERS }, (_, buyer) => storyOf(buyer, startOf(buyer)))
    .flat()
    .concat(oddities(end))
    .filter(({ at }) => at < end)
    .sort((a, b) => a.at - b.at)
}
