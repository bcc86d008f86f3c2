// Any deploy resets the objects, and Yampi does not send again. So a hook's body is kept until an object has taken it.
// Taking one twice is safe: events, replies and receipts are each applied once.
import { MB } from '../domain/lists/limits.ts'

/** Yampi waits 5 s for its answer. */
const LAST_TRY = 4000
const FIRST_WAIT = 50

/** The most that a route which is tried again takes; 0 for the others. */
function limitOf(method: string, path: string): number {
  if (method !== 'POST') return 0
  if (/^\/webhook\/yampi|^\/api\/stores\/[^/]+\/events\/?$/.test(path)) return MB
  return path.startsWith('/webhook/') ? 16 * MB : 0
}

/** The body, or enough of it for the object to refuse it as too large. */
async function readUpTo(request: Request, limit: number): Promise<Blob> {
  if (request.headers.has('content-length')) return request.blob()
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of request.body ?? []) {
    chunks.push(chunk)
    size += chunk.length
    if (size > limit) break
  }
  return new Blob(chunks)
}

export async function deliver(request: Request, path: string, send: (request: Request) => Promise<Response>) {
  const limit = limitOf(request.method, path)
  if (limit === 0 || Number(request.headers.get('content-length')) > limit) return send(request)

  const lastTry = Date.now() + LAST_TRY
  const body = await readUpTo(request, limit).catch(() => null)
  if (!body) return Response.json({ error: 'the body was cut short; send it again' }, { status: 400 })
  for (let wait = FIRST_WAIT; ; wait = Math.min(2 * wait, 1000)) {
    try {
      return await send(new Request(request.url, { method: 'POST', headers: request.headers, body }))
    } catch (error) {
      // An object answers its own faults, so what is thrown is Cloudflare's. More tries would add to an overload.
      if ((error as { overloaded?: boolean }).overloaded || Date.now() + wait > lastTry) throw error
      await new Promise((resolve) => setTimeout(resolve, wait))
    }
  }
}
