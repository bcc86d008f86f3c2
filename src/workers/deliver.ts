// Any deploy resets the objects, and Yampi does not send again. So a hook's body is kept until an object has taken it.
// Taking one twice is safe: events, replies and receipts are each applied once.
import { MB } from '../domain/lists/limits.ts'

const HOOK = /^\/webhook\/|^\/api\/stores\/[^/]+\/events\/?$/
/** No secret is checked here, so a larger body is not kept. Only a sender posts one, and senders do try again. */
const MOST_KEPT = MB
/** Yampi waits 5 s for its answer. */
const LAST_TRY = 4000
const FIRST_WAIT = 50

/** The whole body; or, if it is too large to keep, a stream that can be read once. */
async function keep(body: ReadableStream<Uint8Array>): Promise<Blob | ReadableStream> {
  const [reader, chunks] = [body.getReader(), [] as Uint8Array[]]
  for (let size = 0; size <= MOST_KEPT; ) {
    const { value } = await reader.read()
    if (!value) return new Blob(chunks)
    chunks.push(value)
    size += value.length
  }
  return new ReadableStream({
    async pull(controller) {
      const chunk = chunks.shift() ?? (await reader.read()).value
      if (chunk) controller.enqueue(chunk)
      else controller.close()
    },
    cancel: () => reader.cancel(),
  })
}

export async function deliver(request: Request, path: string, send: (request: Request) => Promise<Response>) {
  const { url, method, headers } = request
  if (!request.body || !HOOK.test(path) || Number(headers.get('content-length')) > MOST_KEPT) return send(request)

  const lastTry = Date.now() + LAST_TRY
  const body = await keep(request.body).catch(() => null)
  if (!body) return Response.json({ error: 'the body was cut short; send it again' }, { status: 400 })
  for (let wait = FIRST_WAIT; ; wait = Math.min(2 * wait, 1000)) {
    try {
      return await send(new Request(url, { method, headers, body }))
    } catch (error) {
      // An object answers its own faults, so what is thrown is Cloudflare's. More tries would add to an overload.
      const isOverloaded = (error as { overloaded?: boolean }).overloaded
      if (isOverloaded || !(body instanceof Blob) || Date.now() + wait > lastTry) throw error
      await new Promise((resolve) => setTimeout(resolve, wait))
    }
  }
}
