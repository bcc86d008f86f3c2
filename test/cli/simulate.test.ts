import { expect, vi } from 'vitest'
import { fixture } from '../support/fixtures.ts'
import { atDesk, SECRETS } from './desk.ts'

const PHONE = '+5511900000777'
const refusal = (words) => ({ code: 1, stderr: expect.stringContaining(words) })
const kindsIn = ({ stdout }) => JSON.parse(stdout).messages.map(({ kind, status }) => `${kind} ${status}`)

atDesk('simulate posts every event, and the relay sends to --phone', async (desk) => {
  desk.write('relay.yaml', 'rate_per_minute: off\nquiet_hours: off')
  const { url } = await desk.serve()
  const FIRST_MESSAGES = {
    'order.created': 'order_created',
    'order.paid': 'order_paid',
    'order.status.updated': 'order_shipped',
    'transaction.payment.refused': 'payment_refused',
    'cart.reminder': 'cart_reminder',
    'order.cancellation': 'order_cancelled',
  }
  const simulated = Object.entries(FIRST_MESSAGES).map(async ([event, kind], place) => {
    const result = await desk.run(['simulate', event, '--phone', `(11) 90000-000${place}`], {
      ...SECRETS,
      PORT: new URL(url).port,
    })
    expect(kindsIn(result)[0]).toBe(`${kind} queued`)
  })
  await Promise.all(simulated)
  await vi.waitFor(() => expect(desk.whapi.textsTo('+5511900000001')).toHaveLength(1), 60_000)
})

atDesk("simulate --file moves a saved body's dates to now, and its buyer to --phone", async (desk) => {
  const { url } = await desk.serve()
  desk.write('saved.json', `\ufeff${fixture('yampi/order.created.pix')}`)
  const result = await desk.run(['simulate', '--file', 'saved.json', '--phone', PHONE, '--url', `${url}/webhook/yampi`])
  expect(kindsIn(result)).toEqual(['order_created queued', 'pix_code queued', 'payment_reminder queued'])
  await vi.waitFor(() => expect(desk.whapi.accepted.map(({ phone }) => phone)).toEqual([PHONE, PHONE]), 60_000)

  const withWrongKey = await desk.run(['simulate', '--file', 'saved.json', '--url', url], {
    YAMPI_WEBHOOK_SECRET: 'wrong',
  })
  expect(withWrongKey).toMatchObject(refusal('answered 401: X-Yampi-Hmac-SHA256 does not match'))
})

const MISTAKES = [
  [['order.payed', '--phone', PHONE], 'one of these events: order.created, order.paid'],
  [['order.paid'], 'Give --phone'],
  [['order.paid', '--phone', '90000-0001'], 'with its area code'],
  [['order.paid', '--phone', PHONE, '--url', 'localhost:3000'], 'write it as https://'],
  [['order.paid', '--phone', PHONE], 'No relay answers at http://127.0.0.1:0/webhook/yampi'],
  [['--file', 'nothing.json'], 'there is no such file'],
]
for (const [args, words] of MISTAKES) {
  atDesk(`simulate ${args.join(' ')} says: ${words}`, async (desk) => {
    expect(await desk.run(['simulate', ...args])).toMatchObject(refusal(words))
  })
}
