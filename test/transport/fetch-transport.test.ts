import { delay, HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { fetchTransport } from '../../src/services/http/fetch-transport.ts'
import { callJson } from '../../src/services/http/json-call.ts'
import { callTo, PAGE } from './call.ts'

const ADDRESS = 'http://127.0.0.1:1/messages/text'
const server = setupServer()
const unhandled = []

// The transport never throws, so msw's own error would pass for a lost call.
beforeAll(() =>
  server.listen({
    onUnhandledRequest(request, print) {
      unhandled.push(request.url)
      print.error()
    },
  }),
)
afterEach(() => {
  server.resetHandlers()
  expect(unhandled.splice(0)).toEqual([])
})
afterAll(() => server.close())

/** Gives the requests that `answer` has been asked for. */
function serve(answer) {
  const seen = []
  server.use(
    http.post(ADDRESS, async ({ request }) => {
      seen.push({ authorization: request.headers.get('authorization'), body: await request.text() })
      return answer()
    }),
  )
  return seen
}

test('a call arrives as given, and its answer comes back', async () => {
  const seen = serve(() => HttpResponse.json({ said: 'Olá' }))
  const call = callTo(ADDRESS)
  expect(await fetchTransport(call)).toEqual({ status: 200, text: '{"said":"Olá"}', retryAfter: null, date: null })
  expect(seen).toEqual([{ authorization: 'Bearer token', body: call.body }])
})

test('a refused or dropped connection, which fetch cannot tell apart, is lost and not repeated', async () => {
  const seen = serve(() => HttpResponse.error())
  expect((await fetchTransport(callTo(ADDRESS))).status).toBe('lost')
  expect(seen).toHaveLength(1)
})

test('a hung call is lost at its time-out', async () => {
  serve(() => delay('infinite'))
  expect(await fetchTransport(callTo(ADDRESS, 50))).toEqual({ status: 'lost', text: 'timed out after 0.05 s' })
})

test('an answer that is cut short keeps its status, and is no JSON', async () => {
  const start = (controller) => controller.enqueue(new TextEncoder().encode('{"sent":tr'))
  const pull = (controller) => controller.error(new Error('the connection was cut'))
  serve(() => new HttpResponse(new ReadableStream({ start, pull })))
  expect(await callJson(fetchTransport, callTo(ADDRESS))).toMatchObject({ status: 200, json: undefined })
})

test('a page of HTML is passed on as text', async () => {
  serve(() => HttpResponse.html(PAGE, { status: 502 }))
  const answer = await callJson(fetchTransport, callTo(ADDRESS))
  expect(answer).toMatchObject({ status: 502, ok: false, text: PAGE, json: undefined })
})

test('a redirect is not followed', async () => {
  serve(() => HttpResponse.redirect('http://127.0.0.1:1/elsewhere', 307))
  expect((await fetchTransport(callTo(ADDRESS))).status).toBe(307)
})

test.each(['7', 'Tue, 10 Mar 2026 17:31:00 GMT'])('Retry-After: %s and Date are passed on', async (retryAfter) => {
  const date = 'Tue, 10 Mar 2026 17:30:00 GMT'
  serve(() => new HttpResponse(null, { status: 429, headers: { 'Retry-After': retryAfter, date } }))
  expect(await fetchTransport(callTo(ADDRESS))).toEqual({ status: 429, text: '', retryAfter, date })
})
