import fc from 'fast-check'
import { expect, test } from 'vitest'
import { planCart, planOrder } from '../../src/domain/messages/plan.ts'
import { stepsOf } from '../../src/domain/messages/rules.ts'
import { factVariables } from '../../src/domain/texts/variables.ts'
import { readWebhook } from '../../src/services/yampi/webhook.ts'
import { loadConfig } from '../../src/settings/load.ts'
import { fixture, fixtureNames } from '../support/fixtures.ts'
import { mutated } from '../support/mutate.ts'

const NOW = Date.parse('2026-03-10T14:30:20-03:00')
const rules = loadConfig({ YAMPI_WEBHOOK_SECRET: 'a', WHAPI_TOKEN: 'b' }, '').stores.get('default')

function readChanged(change, name = 'order.created.pix') {
  const body = JSON.parse(fixture(`yampi/${name}`))
  change(body.resource)
  return readWebhook(JSON.stringify(body), 'US', NOW).event
}

test.each([
  [
    'an unwrapped customer',
    (order) => Object.assign(order, { customer: order.customer.data }),
    { phone: '+5511900000001' },
  ],
  ['no customer', (order) => Object.assign(order, { customer: { data: [] } }), { phone: null, name: null }],
  ['no first name', (order) => Object.assign(order.customer.data, { first_name: null }), { name: 'Conceição Exemplo' }],
  [
    'a phone as a number',
    (order) => Object.assign(order.customer.data.phone, { full_number: 55900000002 }),
    { phone: '+5555900000002' },
  ],
  [
    'numbers as text',
    (order) => Object.assign(order, { number: '12', value_total: '1234.50' }),
    { number: '12', total: 1234.5 },
  ],
  [
    'null transactions',
    (order) => Object.assign(order.transactions, { data: null }),
    { pix: { code: expect.stringMatching(/^0002/) } },
  ],
  [
    'one transaction, which alone has the Pix',
    (order) => Object.assign(order, { pix: { data: [] }, transactions: { data: order.transactions.data[0] } }),
    { pix: { code: expect.stringMatching(/^0002/) } },
  ],
  [
    'a Pix given up for a card',
    (order) =>
      order.transactions.data.push({ created_at: '2026-03-10 14:35:00', payment: { data: { is_credit_card: true } } }),
    { byCard: true, pix: null },
  ],
  ['a date with no zone', (order) => Object.assign(order, { created_at: '2026-03-10 14:30:20' }), { createdAt: NOW }],
  [
    'a date in another zone',
    (order) => Object.assign(order, { created_at: { date: '2026-03-10 17:30:20.000000', timezone: 'UTC' } }),
    { createdAt: NOW },
  ],
  [
    'a logged-in link',
    (order) => Object.assign(order, { checkout_url: 'https://a.example/c?x=1&customerToken=s' }),
    { checkoutUrl: 'https://a.example/c?x=1' },
  ],
])('reads an order with %s', (_, change, expected) => {
  expect(readChanged(change)).toMatchObject(expected)
})

test('a cart without its logged-out link gets no link at all', () => {
  expect(
    readChanged((cart) => Object.assign(cart, { unauth_simulate_url: null }), 'cart.reminder').checkoutUrl,
  ).toBeNull()
})

test('a mutated payload never throws, and yields a reason or texts with no hole and times that can be stored', () => {
  let worded = 0
  function check(payload) {
    const arrival = readWebhook(JSON.stringify(payload), 'BR', NOW)
    if ('unusable' in arrival) return void expect(arrival.unusable).not.toBe('')
    const { event } = arrival
    const known = { key: 'k', facts: null }
    const { drafts, main } =
      event.about === 'order' ? planOrder(event, known, null, rules, NOW) : planCart(event, known, rules, NOW)
    for (const { kind, step, dueAt, expiresAt } of drafts) {
      worded++
      expect(stepsOf(kind, rules)[step].text(factVariables(main.facts, rules))).not.toMatch(
        /undefined|\bnull\b|NaN|\[object|Invalid|\ue000|\0|: *$| [,.!]/m,
      )
      expect([dueAt, expiresAt].every(Number.isSafeInteger)).toBe(true)
    }
  }
  fc.assert(fc.property(mutated(fixtureNames('yampi').map(fixture)), check), { seed: 2026, numRuns: 3000 })
  expect(worded).toBeGreaterThan(1000)
})
