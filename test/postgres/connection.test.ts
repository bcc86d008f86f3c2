import { expect, test } from 'vitest'
import { SECOND } from '../../src/domain/time/duration.ts'
import { paidOrder, phoneOf } from '../e2e/client.ts'
import { eventually, ownRig } from '../e2e/rig.ts'
import { NodeRelay } from '../support/node-relay.ts'
import { startProxy } from './proxy.ts'
import { ownSchema } from './schema.ts'

const YAMPI_WAITS = 5 * SECOND

async function behindProxy(context) {
  const proxy = await startProxy(await ownSchema(context))
  context.onTestFinished(proxy.close)
  const rig = await ownRig(context, NodeRelay, { env: { DATABASE_URL: proxy.url } })
  await rig.client.webhook(paidOrder(1))
  await eventually(async () => expect(await rig.client.fates()).toEqual(['order_paid sent']))
  return { ...rig, proxy }
}

test.for(['cut', 'silence'])(
  'after a %s, 503 comes while Yampi still waits, and then it recovers',
  async (fail, context) => {
    const { client, whapi, proxy } = await behindProxy(context)
    proxy[fail]()
    // The first round meets the connections that were open, and the second new ones.
    for (const _ of [1, 2]) {
      const startedAt = performance.now()
      const answers = await Promise.all([client.webhook(paidOrder(2)), client.inbound({}), client.health()])
      expect(answers.map(({ status }) => status)).toEqual([503, 503, 503])
      expect(performance.now() - startedAt).toBeLessThan(YAMPI_WAITS)
    }

    proxy.mend()
    await eventually(async () => expect((await client.health()).status).toBe(200))
    await eventually(async () => expect((await client.webhook(paidOrder(2))).status).toBe(200))
    await eventually(() => expect(whapi.textsTo(phoneOf(2))).toHaveLength(1))
  },
)

test('SIGTERM ends a relay whose database has gone silent', async (context) => {
  const { relay, proxy } = await behindProxy(context)
  proxy.silence()
  expect(await relay.stop()).toEqual({ code: 0, signal: null })
})

test('a start without its database says what to check, but not the password', async (context) => {
  const start = ownRig(context, NodeRelay, { env: { DATABASE_URL: 'postgres://relay:hunter2@127.0.0.1:1/relay' } })
  const { code, message } = await start.catch((error) => error)
  expect(code).toBe(1)
  expect(message).toMatch(/ECONNREFUSED.*DATABASE_URL/)
  expect(message).not.toContain('hunter2')
})
