import { describe, expect, test } from 'vitest'
import { SECOND } from '../../src/domain/time/duration.ts'
import { replyBody } from '../../src/services/whapi/samples.ts'
import { Client, paidOrder, phoneOf } from '../e2e/client.ts'
import { eventually, ownRig, withholdSendAnswers } from '../e2e/rig.ts'
import { NodeRelay } from '../support/node-relay.ts'
import { runSql } from '../support/postgres.ts'
import { ownSchema } from './schema.ts'

async function addReplica({ onTestFinished }, { env }) {
  const relay = new NodeRelay(env)
  onTestFinished(() => relay.dispose())
  return new Client(await relay.start())
}

async function firstReplica(context, settings) {
  return ownRig(context, NodeRelay, { settings, env: { DATABASE_URL: await ownSchema(context) } })
}

const allSent = (client, count) =>
  eventually(async () => expect(await client.fates()).toEqual(Array(count).fill('order_paid sent')))

describe.concurrent('two replicas', () => {
  test("the living one settles a dead one's send, and sends its backlog", async (context) => {
    const { relay, client, whapi } = await firstReplica(context)
    const answer = withholdSendAnswers(whapi)
    // The second waits for the first, as they are for one buyer.
    for (const order of [1, 2]) await client.webhook(paidOrder(order, phoneOf(1)))
    await eventually(() => expect(whapi.accepted).toHaveLength(1))
    const living = await addReplica(context, relay)
    await relay.kill()
    answer()

    await allSent(living, 2)
    expect(whapi.textsTo(phoneOf(1))).toEqual([expect.stringContaining('700001'), expect.stringContaining('700002')])
  })

  test('both send, and an event that both get is sent once', async (context) => {
    const { relay, client, whapi } = await firstReplica(context)
    const both = [client, await addReplica(context, relay)]
    const sentBy = ({ relay }) => relay.logs.filter(({ message }) => message === 'sent').length
    let orders = 0
    await eventually(async () => {
      const body = paidOrder(orders++)
      await Promise.all(both.map((replica) => replica.webhook(body)))
      expect(Math.min(...both.map(sentBy))).toBeGreaterThanOrEqual(3)
    })
    await allSent(client, orders)
    expect(whapi.accepted).toHaveLength(orders)
  })

  test('they keep one pace between them', async (context) => {
    const { relay, client } = await firstReplica(context, { rate_per_minute: 60 })
    const both = [client, await addReplica(context, relay)]
    await Promise.all(Array.from({ length: 10 }, (_, order) => both[order % 2].webhook(paidOrder(order))))
    await allSent(client, 10)

    // Three may leave at once. A slow machine can only lengthen the time that the other seven take.
    const sql = 'select (max(attempted_at) - min(created_at))::int as took from messages'
    const [{ took }] = await runSql(relay.env.DATABASE_URL, sql)
    expect(took).toBeGreaterThanOrEqual(7 * 0.7 * SECOND)
  })

  test('a STOP that one hears binds the other', async (context) => {
    const { relay, client } = await firstReplica(context)
    const other = await addReplica(context, relay)
    await client.inbound(replyBody(phoneOf(1).slice(1), 'PARAR', Date.now()))
    expect((await other.webhook(paidOrder(1))).body.messages).toMatchObject([{ reason: 'opted_out' }])
  })
})
