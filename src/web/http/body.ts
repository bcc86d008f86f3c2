import type { Context, MiddlewareHandler } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { MB } from '../../domain/lists/limits.ts'
import { type Fields, isFields, parseJson } from '../../domain/loose.ts'
import { refuse } from './errors.ts'

/** Refuses a body over `bytes` before it is read whole. `allowance` is room for a form's own wrapping. */
export function limitBody(bytes: number, allowance = 0): MiddlewareHandler {
  const maxSize = bytes + allowance
  const onError = () => refuse(413, `the body is over ${bytes / MB} MB; send less at a time`)
  const counting = bodyLimit({ maxSize, onError })
  return (c, next) => {
    const length = c.req.header('content-length')
    // Hono's middleware opens the body as a stream, which on Node costs more than the rest of a webhook.
    if (length === undefined || c.req.header('transfer-encoding')) return counting(c, next)
    return Number(length) > maxSize ? onError() : next()
  }
}

export const readBytes = (c: Context): Promise<Uint8Array> =>
  c.req.arrayBuffer().then(
    (buffer) => new Uint8Array(buffer),
    () => refuse(400, 'the body was cut short; send it again'),
  )

const decoder = new TextDecoder()
export const asText = (bytes: Uint8Array): string => decoder.decode(bytes)

export async function readJson(c: Context): Promise<Fields> {
  const body = parseJson(asText(await readBytes(c)))
  return isFields(body) ? body : refuse(400, 'the body is not a JSON object; check its quotes and commas')
}

export const readForm = (c: Context): Promise<Record<string, string | File>> =>
  c.req.parseBody().catch(() => refuse(400, 'the form could not be read; send it as multipart/form-data'))
