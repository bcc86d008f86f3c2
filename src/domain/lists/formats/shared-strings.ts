import { Buffer } from 'node:buffer'
import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { MB } from '../limits.ts'

/** Few, because a sheet that was sorted asks for its strings in any order, and each may cost a block's inflating. */
const STRINGS_A_BLOCK = 64
const EDGES_BYTES = 4 * (STRINGS_A_BLOCK + 1)
const PLAIN_BYTES = 8 * MB
const MOST_INFLATED = 256
/** zlib's usual buffer is several times a block. */
const SMALL_BUFFER = { chunkSize: 2048 }

/**
 * The strings that a workbook's cells refer to by number. An array of them takes four times their XML, so they are kept
 * as UTF-8, and deflated once there are many. Those that repeat most come first, and so stay plain.
 */
export class SharedStrings {
  readonly #plain: Buffer[] = []
  /** As Latin-1, since each small buffer would weigh half as much again. */
  readonly #deflated: string[] = []
  readonly #inflated = new Map<number, Buffer>()

  constructor(strings: Iterable<string>, plainBytes = PLAIN_BYTES) {
    let room = plainBytes
    for (const block of blocksOf(strings)) {
      room -= block.length
      if (room >= 0) this.#plain.push(block)
      else this.#deflated.push(deflateRawSync(block, SMALL_BUFFER).toString('latin1'))
    }
  }

  /** Empty if there is no such string. */
  at(number: number): string {
    const [index, edge] = [Math.floor(number / STRINGS_A_BLOCK), 4 * (number % STRINGS_A_BLOCK)]
    const block = Number.isInteger(number)
      ? (this.#plain[index] ?? this.#inflate(index - this.#plain.length))
      : undefined
    return block?.toString('utf8', block.readUInt32LE(edge), block.readUInt32LE(edge + 4)) ?? ''
  }

  #inflate(index: number): Buffer | undefined {
    const deflated = this.#deflated[index]
    if (deflated && !this.#inflated.has(index)) {
      if (this.#inflated.size === MOST_INFLATED) this.#inflated.clear()
      this.#inflated.set(index, inflateRawSync(Buffer.from(deflated, 'latin1'), SMALL_BUFFER))
    }
    return this.#inflated.get(index)
  }
}

function* blocksOf(strings: Iterable<string>): Iterable<Buffer> {
  const waiting: string[] = []
  for (const string of strings) if (waiting.push(string) === STRINGS_A_BLOCK) yield blockOf(waiting.splice(0))
  yield blockOf(waiting)
}

/** Where each string begins and the last one ends, and then the strings. */
function blockOf(strings: string[]): Buffer {
  const block = Buffer.alloc(strings.reduce((sum, string) => sum + Buffer.byteLength(string), EDGES_BYTES))
  let end = EDGES_BYTES
  block.writeUInt32LE(end)
  for (const [place, string] of strings.entries()) {
    end += block.write(string, end)
    block.writeUInt32LE(end, 4 * (place + 1))
  }
  return block
}
