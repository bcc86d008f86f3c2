import { once } from 'node:events'
import { Agent, request } from 'node:http'
import { text } from 'node:stream/consumers'
import { describe, expect, test } from 'vitest'
import { MB } from '../../src/domain/lists/limits.ts'
import { SIGNATURE_HEADER, sign } from '../../src/services/yampi/signature.ts'
import { paidOrder, secretsOf } from './client.ts'

/** Each with the most megabytes that it takes. */
const HOOKS = [
  ['/webhook/yampi', 1],
  [`/webhook/whapi?secret=${secretsOf('default').whapi_webhook_secret}`, 16],
]
const refusal = (status, words) => ({ status, body: { error: expect.stringContaining(words) } })

/** Sends the start of a body and never its end, so any answer came before the body was read whole. */
async function postUnfinished(url, headers, bytes) {
  const posting = request(url, { method: 'POST', headers, agent: false })
  posting.on('error', () => {}).write(Buffer.alloc(bytes, ' '))
  const [response] = await once(posting, 'response')
  const answer = { status: response.statusCode, body: JSON.parse(await text(response)) }
  posting.destroy()
  return answer
}

export const stores = { guarded: {} }

export const suite = (rig) =>
  describe('bad requests', () => {
    test('a missing or wrong signature is 401, and nothing is stored', async () => {
      const client = rig.client.of('guarded')
      const body = paidOrder(1)
      const ofOtherBytes = { [SIGNATURE_HEADER]: sign(`${body} `, secretsOf('guarded').yampi_webhook_secret) }
      expect(await client.request('POST', '/webhook/yampi/guarded', body)).toMatchObject(refusal(401, 'is missing'))
      expect(await client.webhook(body, 'another-key')).toMatchObject(refusal(401, 'does not match'))
      expect((await client.request('POST', '/webhook/yampi/guarded', body, ofOtherBytes)).status).toBe(401)
      expect((await client.stats()).totals.events).toBe(0)
    })

    test("Whapi's hook wants its secret, in the header or in the query", async () => {
      const { client } = rig
      expect(await client.request('POST', '/webhook/whapi', {})).toMatchObject(refusal(401, 'WHAPI_WEBHOOK_SECRET'))
      expect((await client.inbound({}, 'another-secret')).status).toBe(401)
      const secret = secretsOf('default').whapi_webhook_secret
      expect((await client.request('POST', `/webhook/whapi?secret=${secret}`, {})).status).toBe(200)
    })

    test.each(['/metrics', '/api/stores', '/api/stores/default/messages'])('%s wants the admin token', async (path) => {
      expect(await rig.client.request('GET', path)).toMatchObject(refusal(401, 'ADMIN_TOKEN'))
    })

    test('an unknown store or route is 404', async () => {
      const nobody = rig.client.of('nobody')
      for (const answer of [
        await nobody.webhook(paidOrder(1)),
        await nobody.inbound({}),
        await nobody.api('GET', '/stats'),
      ])
        expect(answer).toMatchObject(refusal(404, 'no store "nobody"'))
      for (const path of ['/nothing', '/webhook/yampi'])
        expect(await nobody.request('GET', path)).toMatchObject(refusal(404, 'no GET route'))
      expect((await rig.client.of('%E0%A4').webhook('{}')).status).toBe(404)
    })

    test.each(['/webhook/yampi/', '/webhook/yampi/default', '/webhook/yampi/default/', '/webhook/yampi/%64efault'])(
      '%s is the default store too',
      async (path) => {
        const headers = { [SIGNATURE_HEADER]: sign('{}', secretsOf('default').yampi_webhook_secret) }
        expect((await rig.client.request('POST', path, '{}', headers)).status).toBe(200)
      },
    )

    test('text that is not JSON is 400', async () => {
      expect(await rig.client.webhook('{"event":')).toMatchObject(refusal(400, 'not JSON'))
      expect(await rig.client.inbound('{"messages":')).toMatchObject(refusal(400, 'not JSON'))
    })

    test.each(['', '{}', '[]', '{"event":"product.created","resource":{}}'])(
      'the signed body `%s` is 200',
      async (body) => {
        expect(await rig.client.webhook(body)).toMatchObject({
          status: 200,
          body: { outcome: 'unusable', reason: expect.any(String) },
        })
      },
    )

    test('a refusal leaves the connection fit for the next request', async ({ onTestFinished }) => {
      const agent = new Agent({ keepAlive: true, maxSockets: 1 })
      onTestFinished(() => agent.destroy())
      const ports = new Set()
      for (let round = 0; round < 5; round++) {
        const posting = request(`${rig.relay.url}/webhook/yampi/nobody`, { method: 'POST', agent })
        const [response] = await once(posting.end(Buffer.alloc(MB / 4)), 'response')
        ports.add(response.socket.localPort)
        expect(await text(response)).toContain('no store')
      }
      expect(ports.size).toBe(1)
    })

    test('a body of exactly 1 MB is taken', async () => {
      expect((await rig.client.webhook('{}'.padEnd(MB))).status).toBe(200)
    })

    test.each(HOOKS)('%s answers 413 to a Content-Length over %i MB before the body has come', async (path, most) => {
      const answer = await postUnfinished(rig.relay.url + path, { 'content-length': most * MB + 1 }, 1024)
      expect(answer).toMatchObject(refusal(413, `over ${most} MB`))
    })

    test.each(HOOKS)('%s answers 413 to a chunked body as it passes %i MB', async (path, most) => {
      const answer = await postUnfinished(rig.relay.url + path, { 'transfer-encoding': 'chunked' }, most * MB + 1)
      expect(answer).toMatchObject(refusal(413, `over ${most} MB`))
    })

    test("a sender's large batch is taken with its secret, and not waited for without it", async () => {
      expect((await rig.client.inbound('{}'.padEnd(3 * MB))).status).toBe(200)
      const answer = await postUnfinished(`${rig.relay.url}/webhook/whapi`, { 'content-length': 3 * MB }, 1024)
      expect(answer.status).toBe(401)
    })

    test('after all that it is healthy, and has logged no fault', async () => {
      expect(await rig.client.health()).toMatchObject({ status: 200, body: { status: 'healthy' } })
      expect(rig.relay.logs.filter(({ level, incident }) => !level || (level === 'error' && !incident))).toEqual([])
    })
  })
