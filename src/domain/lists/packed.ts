import { Buffer } from 'node:buffer'
import { deflateRawSync, inflateRawSync } from 'node:zlib'

/** A long list as deflated JSON. A million rows take a few megabytes, and cross threads and RPC at once. */
export type Packed<Item> = { count: number; parts: Part<Item>[] }

/** `item` is never set: it only carries the type. */
type Part<Item> = { bytes: Uint8Array; item?: Item }

const ITEMS_A_PART = 2000

export class Packer<Item> {
  readonly #parts: Part<Item>[] = []
  readonly #itemsAPart: number
  /** The next part's JSON so far. As objects, the items would outlive V8's quick collections, and pile up once dead. */
  #waiting = Buffer.alloc(0)
  #length = 0
  #items = 0
  count = 0

  constructor(itemsAPart = ITEMS_A_PART) {
    this.#itemsAPart = itemsAPart
  }

  add(item: Item): void {
    this.count++
    this.#write((this.#items === 0 ? '[' : ',') + JSON.stringify(item))
    if (++this.#items === this.#itemsAPart) this.#flush()
  }

  finish(): Packed<Item> {
    if (this.#items > 0) this.#flush()
    return { count: this.count, parts: this.#parts }
  }

  #write(json: string): void {
    const needed = this.#length + Buffer.byteLength(json)
    if (needed > this.#waiting.length) this.#waiting = Buffer.concat([this.#waiting], 2 * needed)
    this.#length += this.#waiting.write(json, this.#length)
  }

  #flush(): void {
    this.#write(']')
    const deflated = deflateRawSync(this.#waiting.subarray(0, this.#length), { level: 1 })
    // Copied, because zlib's answer is a view of a larger buffer.
    this.#parts.push({ bytes: new Uint8Array(deflated) })
    this.#length = 0
    this.#items = 0
  }
}

export function pack<Item>(items: Iterable<Item>, itemsAPart = ITEMS_A_PART): Packed<Item> {
  const packer = new Packer<Item>(itemsAPart)
  for (const item of items) packer.add(item)
  return packer.finish()
}

export function* batchesOf<Item>({ parts }: Packed<Item>): Iterable<Item[]> {
  for (const { bytes } of parts) yield JSON.parse(inflateRawSync(bytes).toString())
}

export function* itemsOf<Item>(packed: Packed<Item>): Iterable<Item> {
  for (const batch of batchesOf(packed)) yield* batch
}
