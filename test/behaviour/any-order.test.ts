// Orders' events arrive shuffled, repeated and with gaps. What is true is worked out here from the newest one seen.
import fc from 'fast-check'
import { expect } from 'vitest'
import { EDITABLE_KINDS } from '../../src/domain/messages/kinds.ts'
import { HOUR, MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { sampleOrder } from '../../src/services/yampi/samples.ts'
import { phoneOf } from '../support/orders.ts'
import { ON_WORKERD, scenario } from '../support/world.ts'

const LIVES = [
  'waiting_payment paid handling_products invoiced on_carriage delivered',
  'waiting_payment paid on_carriage shipment_exception on_carriage delivered',
  'waiting_payment paid engraving on_carriage shipment_exception cancelled',
  'waiting_payment cancelled paid handling_products on_carriage',
  'waiting_payment paid invoiced cancelled',
  'waiting_payment refused paid ready_for_shipping',
  'waiting_payment refused cancelled',
].map((life) => life.split(' '))

const MESSAGE_OF = {
  waiting_payment: 'order_created',
  refused: 'payment_refused',
  paid: 'order_paid',
  invoiced: 'order_paid',
  ready_for_shipping: 'order_paid',
  handling_products: 'order_status handling_products',
  engraving: 'order_status engraving',
  on_carriage: 'order_shipped',
  shipment_exception: 'delivery_problem',
  delivered: 'order_delivered',
  cancelled: 'order_cancelled',
}

function isTrue(text, history) {
  const status = history.at(-1)
  if (text === 'order_paid') return history.includes('paid') && status !== 'cancelled'
  if (text === 'pix_code' || text === 'payment_reminder') return status === 'waiting_payment'
  if (text === 'review_request' || text === 'upsell') return status === 'delivered'
  return text === MESSAGE_OF[status]
}

// Each text is its kind's name.
const textOf = (kind) => (kind === 'order_status' ? `${kind} {{ status }}` : kind)
const SETTINGS = `quiet_hours: off
messages: {${EDITABLE_KINDS.filter((kind) => kind !== 'win_back').map((kind) => `${kind}: {text: "${textOf(kind)}"}`)}}`
const ALIASES = { 'Produtos em separação': 'handling_products' }

const play = fc.record({
  life: fc.constantFrom(...LIVES),
  // Statuses can change within one second.
  spacing: fc.constantFrom(0, 10 * SECOND),
  arrivals: fc.array(fc.record({ step: fc.nat(5), wait: fc.constantFrom(null, 0, 3 * SECOND, 2 * MINUTE) }), {
    minLength: 1,
    maxLength: 9,
  }),
})

scenario(
  'no message is sent twice, none is false when sent, and none is missing for the final state',
  async (world) => {
    world.start(SETTINGS)
    let buyers = 0

    async function check({ life, spacing, arrivals }) {
      const order = { phone: phoneOf(++buyers), number: String(buyers), trackingCode: 'XX1BR' }
      const history = life.map((alias, step) => [alias, world.now - MINUTE + step * spacing])
      const sent = []
      let known = 0
      world.whapi.onAccepted = ({ phone, text }) => {
        if (phone === order.phone)
          sent.push([text.replace(/ (.+)/, (_, name) => ` ${ALIASES[name] ?? name}`), life.slice(0, known)])
      }
      for (const { step, wait } of arrivals) {
        const length = (step % life.length) + 1
        await world.event('order.status.updated', sampleOrder({ ...order, history: history.slice(0, length) }))
        known = Math.max(known, length)
        if (wait !== null) await world.pass(wait)
      }
      await world.pass(HOUR)

      const texts = sent.map(([text]) => text)
      // A Pix code goes with its order, and again with its reminder.
      const once = texts.filter((text, place) => text !== 'pix_code' || texts[place - 1] !== 'payment_reminder')
      expect(once).toEqual([...new Set(once)])
      expect(sent.filter(([text, history]) => !isTrue(text, history))).toEqual([])
      expect(texts).toContain(MESSAGE_OF[life[known - 1]])
    }
    // The rules are the same on every driver, and a run costs several times as much on workerd.
    await fc.assert(fc.asyncProperty(play, check), { seed: 2026, numRuns: ON_WORKERD ? 40 : 150 })
  },
)
