// A backup's bytes: lines of JSON in gzip, the last of which is the checksum of the others.
import { Buffer } from 'node:buffer'
import { createHash } from 'node:crypto'
import { pipeline } from 'node:stream'
import { createGunzip, gzipSync } from 'node:zlib'
import { MB } from '../../domain/lists/limits.ts'
import { isFields, parseJson } from '../../domain/loose.ts'
import { RestoreRefusal } from './refusal.ts'

export type Bytes = AsyncIterable<Uint8Array>

const LONGEST_LINE = 4 * MB
const [GZIP_MARK, LINE_END] = [0x1f, 0x0a]

/** Each line is a gzip member of its own, so nothing waits in a buffer. Any gzip tool reads them as one file. */
export async function* encode(lines: AsyncIterable<object>): AsyncGenerator<Uint8Array> {
  const sum = createHash('sha256')
  for await (const line of lines) {
    const bytes = Buffer.from(`${JSON.stringify(line)}\n`)
    sum.update(bytes)
    yield gzipSync(bytes, { level: 4 })
  }
  yield gzipSync(`${JSON.stringify({ sha256: sum.digest('hex') })}\n`)
}

/** Some browsers unpack a download, so plain lines pass too. */
async function* unpacked(file: Bytes): Bytes {
  const chunks = file[Symbol.asyncIterator]()
  const first = await chunks.next()
  async function* whole() {
    for (let next = first; !next.done; next = await chunks.next()) yield next.value
  }
  // A fault on either side reaches whoever reads the result.
  yield* first.value?.[0] === GZIP_MARK ? pipeline(whole(), createGunzip({ chunkSize: 64 * 1024 }), () => {}) : whole()
}

async function* linesOf(bytes: Bytes): AsyncGenerator<Buffer> {
  let [held, size] = [[] as Uint8Array[], 0]
  for await (let rest of bytes) {
    for (let end = rest.indexOf(LINE_END); end >= 0; end = rest.indexOf(LINE_END)) {
      yield Buffer.concat([...held, rest.subarray(0, end + 1)])
      ;[held, size, rest] = [[], 0, rest.subarray(end + 1)]
    }
    held.push(rest)
    size += rest.length
    if (size > LONGEST_LINE) throw new Error('a line is too long')
  }
  if (size > 0) throw new Error('it ends in the middle of a line')
}

/** Gives each line but the checksum. It ends without a refusal only if the whole file was right. */
export async function* decode(file: Bytes): AsyncGenerator<{ line: unknown; bytes: Buffer }> {
  const sum = createHash('sha256')
  let [count, isClosed] = [0, false]
  try {
    for await (const bytes of linesOf(unpacked(file))) {
      if (isClosed) throw new Error('there is more after its end')
      const line = parseJson(bytes.toString())
      isClosed = count++ > 0 && isFields(line) && 'sha256' in line
      if (!isClosed) {
        sum.update(bytes)
        yield { line, bytes }
      } else if (isFields(line) && line.sha256 !== sum.digest('hex')) throw new Error('its checksum is wrong')
    }
    if (!isClosed) throw new Error('its end is missing')
  } catch (error) {
    throw count === 0 ? new RestoreRefusal('not_a_backup') : new RestoreRefusal('damaged', (error as Error).message)
  }
}
