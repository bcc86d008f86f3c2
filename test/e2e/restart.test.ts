// These mostly wait for a retry or a lease, so they do it side by side.
import { describe, expect, test } from 'vitest'
import { replyBody } from '../../src/services/whapi/samples.ts'
import { NO_SERVICES, NodeRelay } from '../support/node-relay.ts'
import { paidOrder, phoneOf } from './client.ts'
import { eventually, ownRig, RUNTIMES, withholdSendAnswers } from './rig.ts'

describe.concurrent.each(RUNTIMES)('killed on %s', (_, Relay) => {
  test('in mid-send, it finds the message in the history and does not repeat it', async (context) => {
    const { relay, client, whapi } = await ownRig(context, Relay)
    withholdSendAnswers(whapi)
    await client.webhook(paidOrder(1))
    await eventually(() => expect(whapi.accepted).toHaveLength(1))

    await relay.restart()
    await eventually(async () => expect(await client.fates()).toEqual(['order_paid sent']))
    expect(whapi.accepted).toHaveLength(1)
  })

  test('after a 200 while Whapi is unreachable, it sends on restart with no request to wake it', async (context) => {
    const rig = await ownRig(context, Relay, { env: NO_SERVICES })
    const { relay, client, whapi } = rig
    expect((await client.inbound(replyBody(phoneOf(2).slice(1), 'STOP', Date.now()))).status).toBe(200)
    expect((await client.webhook(paidOrder(1))).status).toBe(200)
    await eventually(() => expect(rig.logged('send failed').map(({ kind }) => kind)).toContain('order_paid'))

    const killed = relay.pid
    await relay.kill()
    expect(() => process.kill(killed, 0)).toThrow('ESRCH')
    await relay.restart({ WHAPI_BASE_URL: rig.server.url })
    await eventually(() => expect(whapi.textsTo(phoneOf(1))).toEqual([expect.stringContaining('700001')]))

    expect((await client.webhook(paidOrder(1))).body.outcome).toBe('duplicate')
    expect((await client.contact(phoneOf(2))).consent).toBe('opted_out')
  })
})

test.concurrent('on SIGTERM, Node waits for the send under way, stores it and exits with 0', async (context) => {
  const rig = await ownRig(context, NodeRelay)
  const { relay, client, whapi } = rig
  const answer = withholdSendAnswers(whapi)
  await client.webhook(paidOrder(1))
  await eventually(() => expect(whapi.accepted).toHaveLength(1))

  const ended = relay.stop()
  await eventually(() => expect(rig.logged('stopping')).toHaveLength(1))
  await expect(client.health()).rejects.toThrow()
  answer()
  expect(await ended).toEqual({ code: 0, signal: null })
  expect(relay.logs.slice(-2).map(({ message }) => message)).toEqual(['sent', 'stopped'])

  await relay.restart(NO_SERVICES)
  expect(await client.fates()).toEqual(['order_paid sent'])
})
