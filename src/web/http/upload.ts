// Bodies that are too large to hold, and so are read as they arrive.
import { Buffer } from 'node:buffer'
import { refuse } from './errors.ts'

const LONGEST_HEAD = 16 * 1024
const FIELD = /; name="([^"]*)"\r\n\r\n([^\r]*)\r\n/g
const FILE_START = /; filename="[^\r]*\r\n(?:[^\r]+\r\n)*\r\n/

/** What is not read stays in the stream, as cancelling it would end the connection before a refusal is sent. */
export async function* chunksOf({ body }: Request): AsyncGenerator<Uint8Array> {
  const reader = body?.getReader()
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) yield next.value
}

async function* upTo(end: string, start: Buffer, rest: AsyncIterator<Uint8Array>): AsyncGenerator<Uint8Array> {
  for (let held = start; ; ) {
    const at = held.indexOf(end)
    // The mark may lie across two chunks.
    const sure = at >= 0 ? at : Math.max(0, held.length - end.length)
    if (sure > 0) yield held.subarray(0, sure)
    const next = at >= 0 ? undefined : await rest.next()
    if (!next || next.done) return
    held = Buffer.concat([held.subarray(sure), next.value])
  }
}

/** Reads a browser's form whose short fields come before its one file. Null if it is not multipart. */
export async function splitUpload(request: Request) {
  const boundary = /^multipart\/form-data;.*boundary="?([^";]+)/i.exec(request.headers.get('content-type') ?? '')?.[1]
  if (!boundary) return null
  const chunks = chunksOf(request)
  for (let head = Buffer.alloc(0); ; ) {
    const next = await chunks.next().catch(() => refuse(400, 'the body was cut short; send it again'))
    if (!next.done) head = Buffer.concat([head, next.value])
    const text = head.toString('latin1', 0, LONGEST_HEAD)
    const start = FILE_START.exec(text)
    if (!start && !next.done && head.length < LONGEST_HEAD) continue
    const fields = new URLSearchParams()
    for (const [, name = '', value = ''] of text.slice(0, start?.index).matchAll(FIELD)) fields.set(name, value)
    return { fields, file: start && upTo(`\r\n--${boundary}`, head.subarray(start.index + start[0].length), chunks) }
  }
}
