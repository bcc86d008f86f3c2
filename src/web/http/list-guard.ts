// What a request with a list must pass before anything parses it.
import { Buffer } from 'node:buffer'
import type { Context, MiddlewareHandler } from 'hono'
import { MB } from '../../domain/lists/limits.ts'
import { limitBody, readBytes } from './body.ts'
import { refuse } from './errors.ts'

const FORM_WRAPPING = 64 * 1024
const URL_ENCODED_MB = 2
const MOST_FIELDS = 1000
const MOST_WAITING = 16
const [QUOTE, BACKSLASH] = Buffer.from('"\\')
const JSON_STRUCTURE = new Set(Buffer.from('[{,'))

/** Requests that hold their bodies in memory one at a time. The others wait unread. */
export class Turns {
  #last: Promise<void> = Promise.resolve()
  #waiting = 0

  /** Resolves with the function that ends the turn. */
  async take(c: Context): Promise<() => void> {
    if (this.#waiting >= MOST_WAITING) {
      c.header('Retry-After', '30')
      refuse(429, 'too many lists are waiting to be read; send this one again in a moment')
    }
    const earlier = this.#last
    let end = () => {}
    this.#last = new Promise((resolve) => {
      end = resolve
    })
    this.#waiting++
    await earlier
    this.#waiting--
    return end
  }
}

const turnEnds = new WeakMap<Context, () => void>()

/** Refuses a body that is too large or has too many parts. One over `smallBytes` first waits for its turn. */
export function guardList(bytes: number, turns: Turns, smallBytes = MB): MiddlewareHandler {
  const limit = limitBody(bytes, FORM_WRAPPING)
  return async (c, next) => {
    if (c.req.method !== 'POST') return next()
    const length = Number(c.req.header('content-length'))
    if (!(length <= smallBytes || length > bytes + FORM_WRAPPING)) turnEnds.set(c, await turns.take(c))
    try {
      if (length > MB && length <= bytes + FORM_WRAPPING) await readInPlace(c, length)
      await limit(c, async () => void (await limitFields(c, next)))
    } finally {
      turnEnds.get(c)?.()
    }
  }
}

/** The usual way of reading a body leaves three copies of it in memory. */
async function readInPlace(c: Context, length: number): Promise<void> {
  const body = new Uint8Array(length)
  let filled = 0
  const write = (chunk: Uint8Array) => {
    body.set(chunk, filled)
    filled += chunk.length
  }
  await c.req.raw.body?.pipeTo(new WritableStream({ write })).catch(() => {})
  if (filled < length) refuse(400, 'the body was cut short; send it again')
  Object.assign(c.req.bodyCache, { arrayBuffer: Promise.resolve(body.buffer) })
}

/** Frees a body that has been read, so that the next list need not wait for what is done with this one. */
export function releaseBody(c: Context): void {
  c.req.bodyCache = {}
  turnEnds.get(c)?.()
}

/** Megabytes of `[[[[` or `a&a&a` would parse to millions of objects. */
export const limitFields: MiddlewareHandler = async (c, next) => {
  const [body, type] = [Buffer.from((await readBytes(c)).buffer), c.req.header('content-type') ?? '']
  // Decoding 15 MB of one exhausts a heap of 256 MB.
  if (/urlencoded/i.test(type) && body.length > URL_ENCODED_MB * MB)
    refuse(413, `a URL-encoded form may be ${URL_ENCODED_MB} MB at most; send the list as multipart/form-data or JSON`)
  if (hasManyFields(body, type))
    refuse(400, 'the body has too many fields or is nested too deeply; send a list as one text or one file')
  return next()
}

function hasManyFields(body: Buffer, type: string): boolean {
  const boundary = /^\s*multipart\/.*boundary="?([^";]+)/i.exec(type)?.[1]
  const formFields = boundary
    ? occurrences(body, `--${boundary}`)
    : /urlencoded/i.test(type)
      ? occurrences(body, '&')
      : 0
  // A route may read JSON whatever the type says.
  return formFields > MOST_FIELDS || jsonFields(body) > MOST_FIELDS
}

function occurrences(body: Buffer, mark: string): number {
  let count = 0
  for (let at = body.indexOf(mark); at >= 0 && count <= MOST_FIELDS; at = body.indexOf(mark, at + 1)) count++
  return count
}

function jsonFields(body: Buffer): number {
  const start = body.findIndex((byte) => byte > 0x20 && byte < 0x80)
  if (!JSON_STRUCTURE.has(body[start] ?? 0)) return 0
  let [count, inText] = [0, false]
  for (let at = start; at < body.length && count <= MOST_FIELDS; at++) {
    const byte = body[at] ?? 0
    if (byte === QUOTE) inText = !inText
    else if (inText) at += byte === BACKSLASH ? 1 : 0
    else if (JSON_STRUCTURE.has(byte)) count++
  }
  return count
}
