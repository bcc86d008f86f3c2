import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { afterAll, afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { MB } from '../../src/domain/lists/limits.ts'
import { listen } from '../../src/node/listen.ts'
import { createTransport } from '../../src/node/transport.ts'
import { callJson } from '../../src/services/http/json-call.ts'
import { callTo, PAGE } from './call.ts'

const { transport, close } = createTransport()
afterAll(close)
afterEach(() => vi.useRealTimers())

/** A server that reads each request whole, notes it in `seen`, and then lets `answer` act. */
async function serve(answer) {
  const seen = []
  const listening = await listen(
    async (request, response) => {
      const { method, url, headers, socket } = request
      seen.push({ method, url, headers, socket, body: await text(request) })
      answer(response)
    },
    0,
    '127.0.0.1',
  )
  onTestFinished(listening.close)
  return { ...listening, seen }
}

test('a call arrives as given, and its answer comes back', async () => {
  const { url, seen } = await serve((response) => response.end('{"said":"Olá"}'))
  const call = callTo(`${url}/messages/text?a=1`)
  expect(await transport(call)).toMatchObject({ status: 200, text: '{"said":"Olá"}', retryAfter: null })
  expect(seen).toMatchObject([{ method: 'POST', url: '/messages/text?a=1', headers: call.headers, body: call.body }])
})

test('connections are used again', async () => {
  const { url, seen } = await serve((response) => response.end())
  for (let calls = 0; calls < 10; calls++) await transport(callTo(url))
  expect(new Set(seen.map(({ socket }) => socket)).size).toBeLessThanOrEqual(2)
})

test('a refused connection surely sent nothing', async () => {
  const { url, close } = await serve(() => {})
  await close()
  expect(await transport(callTo(url))).toEqual({ status: 'refused', text: 'ECONNREFUSED' })
})

test('nor did a failed TLS handshake, or a URL that is none', async () => {
  const { url, seen } = await serve((response) => response.end())
  expect((await transport(callTo(url.replace('http:', 'https:')))).status).toBe('refused')
  expect((await transport(callTo('no address'))).status).toBe('refused')
  expect(seen).toEqual([])
})

test('a dropped connection is lost, and the call is not repeated', async () => {
  const { url, seen } = await serve((response) => response.destroy())
  expect((await transport(callTo(url))).status).toBe('lost')
  expect(seen).toHaveLength(1)
})

test('a hung call is lost at its time-out, and its connection is closed', async () => {
  const { url, server } = await serve(() => {})
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const exchange = transport(callTo(url, 4000))
  const [{ socket }] = await once(server, 'request')
  const closed = new Promise((resolve) => socket.once('close', resolve))
  vi.advanceTimersByTime(4000)
  expect(await exchange).toEqual({ status: 'lost', text: 'timed out after 4 s' })
  await closed
})

test('a call that times out while it connects is never sent later', async () => {
  const { url, seen } = await serve((response) => response.end())
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const exchange = transport(callTo(`${url}/late`, 100))
  vi.advanceTimersByTime(100)
  vi.useRealTimers()
  expect((await exchange).status).toBe('refused')
  for (const _ of [1, 2]) await transport(callTo(`${url}/next`))
  expect(seen.map(({ url }) => url)).toEqual(['/next', '/next'])
})

test('an answer that is cut short keeps its status, and is no JSON', async () => {
  const { url } = await serve((response) =>
    response.writeHead(200, { 'content-length': 100 }).write('{"sent":tr', () => response.socket.end()),
  )
  expect(await callJson(transport, callTo(url))).toMatchObject({ status: 200, text: '{"sent":tr', json: undefined })
})

test('an endless answer is cut off', async () => {
  const { url } = await serve((response) => response.end(Buffer.alloc(40 * MB, ' ')))
  const { status, text } = await transport(callTo(url))
  expect(status).toBe(200)
  expect(text.length).toBeLessThanOrEqual(32 * MB)
})

test('a page of HTML is passed on as text', async () => {
  const { url } = await serve((response) => response.writeHead(502, { 'content-type': 'text/html' }).end(PAGE))
  expect(await callJson(transport, callTo(url))).toMatchObject({ status: 502, ok: false, text: PAGE, json: undefined })
})

test('a redirect is not followed', async () => {
  const { url, seen } = await serve((response) => response.writeHead(307, { location: '/elsewhere' }).end())
  expect((await transport(callTo(url))).status).toBe(307)
  expect(seen).toHaveLength(1)
})

test.each(['7', 'Tue, 10 Mar 2026 17:31:00 GMT'])('Retry-After: %s and Date are passed on', async (retryAfter) => {
  const date = 'Tue, 10 Mar 2026 17:30:00 GMT'
  const { url } = await serve((response) => response.writeHead(429, { 'Retry-After': retryAfter, date }).end())
  expect(await transport(callTo(url))).toEqual({ status: 429, text: '', retryAfter, date })
})
