import { describe, expect, test } from 'vitest'
import { fixture, fixtureNames } from '../support/fixtures.ts'
import { paidOrder } from './client.ts'
import { eventually } from './rig.ts'

const BUYER = '+5531980000302'
const OTHER_BUYER = '+5511900000201'

/** Who opts out by each body. Any other reply must change nothing. */
const STOPS = {
  'in-batch-offline-put': BUYER,
  'in-button-reply': BUYER,
  'in-edit-action': BUYER,
  'in-edit-patch': BUYER,
  'in-link-preview': BUYER,
  'in-list-reply': BUYER,
  'in-text-stop-12digit': BUYER,
  'in-text-stop-13digit': OTHER_BUYER,
  'in-text-stop-lid': BUYER,
  'in-text-stop-lid-with-phone': BUYER,
}
const RECEIPTS = {
  'status-delivered': 'delivered',
  'status-failed': 'failed',
  'status-out-of-order': 'read',
  'status-read': 'read',
  'status-sent': 'sent',
}
const CHANNEL_STATES = { 'channel-auth': 'up', 'channel-qr': 'down', 'users-logout': 'down' }

const named = (pattern) => fixtureNames('whapi').flatMap((name) => pattern.exec(name)?.[1] ?? [])
const REPLIES = named(/\/(in-.+)/)
const STATUSES = named(/\/(status-.+)/)
const CHANNEL_NEWS = named(/\/((channel|users)-.+)/)

export const stores = Object.fromEntries([...REPLIES, ...STATUSES, ...CHANNEL_NEWS].map((name) => [name, {}]))

export const suite = (rig) =>
  describe("Whapi's webhook bodies", () => {
    const post = async (name) => expect((await rig.client.of(name).inbound(fixture(`whapi/${name}`))).status).toBe(200)

    test.each(REPLIES.filter((name) => STOPS[name]))('%s opts out, and is confirmed once', async (name) => {
      const [client, whapi, phone] = [rig.client.of(name), rig.channels[name], STOPS[name]]
      whapi.lids.set('100000000000403@lid', BUYER)
      await post(name)
      await post(name)
      await eventually(async () => expect(await client.fates()).toEqual(['opt_out_confirmation sent']))

      const { body } = await client.webhook(paidOrder(1, phone))
      expect(body.messages).toMatchObject([{ status: 'skipped', reason: 'opted_out' }])
      expect(whapi.textsTo(phone)).toHaveLength(1)
    })

    test.each(REPLIES.filter((name) => !STOPS[name]))('%s opts nobody out', async (name) => {
      const client = rig.client.of(name)
      await post(name)
      for (const phone of [BUYER, OTHER_BUYER]) expect((await client.contact(phone)).consent).toBe('unknown')
      expect(await client.fates()).toEqual([])
    })

    test.each(STATUSES)('%s moves its message on', async (name) => {
      const client = rig.client.of(name)
      const accepted = { status: 200, body: { sent: true, message: { id: 'Fake.Msg0000001-tEstChat01' } } }
      rig.channels[name].interfere = ({ url }, proceed) => (url.pathname === '/messages/text' ? accepted : proceed())
      await client.webhook(paidOrder(1, BUYER))
      await eventually(async () => expect(await client.fates()).toEqual(['order_paid sent']))
      await post(name)
      expect(await client.messages()).toMatchObject([{ status: RECEIPTS[name] }])
    })

    test.each(CHANNEL_NEWS)("%s sets the channel's state", async (name) => {
      await post(name)
      expect((await rig.client.of(name).stats()).channel.state).toBe(CHANNEL_STATES[name])
    })
  })
