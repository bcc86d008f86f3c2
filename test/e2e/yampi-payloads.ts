import { describe, expect, test } from 'vitest'
import { redate } from '../../src/services/yampi/samples.ts'
import { fixture, fixtureNames } from '../support/fixtures.ts'
import { eventually } from './rig.ts'

const CONCEICAO = '+5511900000001'
const SICRANA = '+5521900000003'

/** Each payload's buyer, the fates of its messages, and what the chat must show. */
const PAYLOADS = {
  'cart.reminder': [CONCEICAO, ['cart_reminder sent'], ['Conceição', 'https://']],
  'order.created.boleto': [
    '+5555900000002',
    ['order_created sent', 'payment_reminder queued', 'boleto_line sent'],
    ['Beltrano', 'boleto'],
  ],
  'order.created.card': [SICRANA, ['order_paid sent'], ['Sicrana', '1700001000000003']],
  'order.created.pix': [
    CONCEICAO,
    ['order_created sent', 'pix_code sent', 'payment_reminder queued'],
    ['1700001000000001', '000201'],
  ],
  'order.invoice.created': [CONCEICAO, [], []],
  'order.paid': [CONCEICAO, ['order_paid sent'], ['Conceição', '1700001000000001']],
  'order.status.updated.cancelled': ['+5531900000004', ['payment_expired sent'], ['Fulano', '1700001000000004']],
  'order.status.updated.delivered': [CONCEICAO, ['order_delivered sent'], ['1700001000000001']],
  'order.status.updated.on_carriage': [CONCEICAO, ['order_shipped sent'], ['1700001000000001', 'https://']],
  'order.status.updated.paid': [CONCEICAO, ['order_paid sent'], ['1700001000000001']],
  'transaction.payment.refused': [SICRANA, ['payment_refused sent'], ['Sicrana', 'https://']],
}

const storeFor = (name) => name.replaceAll('.', '-')
const AT_ONCE = { messages: { payment_refused: { delay: '0s' } } }
const fresh = (name) => redate(fixture(`yampi/${name}`), Date.now())

export const stores = {
  story: {},
  ...Object.fromEntries(Object.keys(PAYLOADS).map((name) => [storeFor(name), AT_ONCE])),
}

export const suite = (rig) =>
  describe("Yampi's payloads", () => {
    test.each(fixtureNames('yampi').map((name) => name.replace('yampi/', '')))('%s, twice', async (name) => {
      const [phone, fates, shown] = PAYLOADS[name]
      const [client, whapi] = [rig.client.of(storeFor(name)), rig.channels[storeFor(name)]]
      const body = fresh(name)

      const first = await client.webhook(body)
      expect(first).toMatchObject({ status: 200, body: { outcome: fates.length > 0 ? 'planned' : 'unusable' } })
      await eventually(async () => expect(await client.fates()).toEqual(fates))
      expect(await client.webhook(body)).toMatchObject({ status: 200, body: { messages: [] } })

      const chat = whapi.textsTo(phone)
      expect(chat).toHaveLength(fates.filter((fate) => fate.endsWith('sent')).length)
      expect(whapi.accepted).toHaveLength(chat.length)
      for (const words of shown) expect(chat.join('\n')).toContain(words)
    })

    test("one buyer's story, from the cart to the door", async () => {
      const [client, whapi] = [rig.client.of('story'), rig.channels.story]
      for (const [name, received] of [
        ['cart.reminder', 1],
        ['order.created.pix', 3],
        ['order.paid', 4],
        ['order.status.updated.paid', 4],
        ['order.status.updated.on_carriage', 5],
        ['order.status.updated.delivered', 6],
      ]) {
        expect((await client.webhook(fresh(name))).status).toBe(200)
        await eventually(async () => expect((await client.stats()).totals.sent).toBe(received))
      }
      expect(await client.fates()).toEqual([
        'cart_reminder sent',
        'order_created sent',
        'pix_code sent',
        'payment_reminder superseded',
        'order_paid sent',
        'order_shipped sent',
        'order_delivered sent',
      ])
      expect(whapi.textsTo(CONCEICAO)).toHaveLength(6)

      const log = JSON.stringify(rig.relay.logs)
      expect(log).toContain('"store":"story"')
      expect(log).not.toMatch(/11900000001|secret-of-|token-of-/)
    })
  })
