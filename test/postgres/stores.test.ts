import { expect, test } from 'vitest'
import { Client, paidOrder, secretsOf } from '../e2e/client.ts'
import { eventually, NO_STORE, ownRig, STORAGE_KEY } from '../e2e/rig.ts'
import { NodeRelay } from '../support/node-relay.ts'
import { runSql } from '../support/postgres.ts'
import { ownSchema } from './schema.ts'

test('a replica follows the store that another one makes, changes and erases', async (context) => {
  const env = { ...NO_STORE, STORAGE_KEY, DATABASE_URL: await ownSchema(context) }
  const { relay, client, whapi } = await ownRig(context, NodeRelay, { env })
  const second = new NodeRelay(relay.env)
  context.onTestFinished(() => second.dispose())
  const other = new Client(await second.start())

  await client.admin('POST', '/api/stores', { id: 'default', ...secretsOf('default') })
  expect((await other.webhook(paidOrder(1))).status).toBe(200)
  await eventually(() => expect(whapi.accepted).toHaveLength(1))

  await client.api('PUT', '/secrets', { yampi_webhook_secret: 'a-new-key' })
  await eventually(async () => expect((await other.webhook(paidOrder(2), 'a-new-key')).status).toBe(200))

  await client.api('DELETE', '?confirm=default')
  await eventually(async () => expect((await other.webhook(paidOrder(3), 'a-new-key')).status).toBe(404))
  const left = 'select store from stores union select store from messages union select store from events'
  await eventually(async () => expect(await runSql(env.DATABASE_URL, left)).toEqual([]))
})
