import { deflateRawSync, inflateRawSync } from 'node:zlib'

/** A long list as deflated JSON. A million rows take a few megabytes, and cross threads and RPC at once. */
export type Packed<Item> = { count: number; parts: Part<Item>[] }

/** `item` is never set: it only carries the type. */
type Part<Item> = { bytes: Uint8Array; item?: Item }

const ITEMS_A_PART = 2000

export class Packer<Item> {
  readonly #parts: Part<Item>[] = []
  readonly #itemsAPart: number
  #waiting: Item[] = []
  count = 0

  constructor(itemsAPart = ITEMS_A_PART) {
    this.#itemsAPart = itemsAPart
  }

  add(item: Item): void {
    this.count++
    if (this.#waiting.push(item) === this.#itemsAPart) this.#flush()
  }

  finish(): Packed<Item> {
    if (this.#waiting.length > 0) this.#flush()
    return { count: this.count, parts: this.#parts }
  }

  #flush(): void {
    // Copied, because zlib's answer is a view of a larger buffer.
    this.#parts.push({ bytes: new Uint8Array(deflateRawSync(JSON.stringify(this.#waiting), { level: 1 })) })
    this.#waiting = []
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
