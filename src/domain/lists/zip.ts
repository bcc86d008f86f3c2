import type { Buffer } from 'node:buffer'
import { inflateRawSync } from 'node:zlib'
import { megabytes, tooLarge } from './refusal.ts'

const END_OF_DIRECTORY = 'PK\x05\x06'
const DIRECTORY_ENTRY = 0x02014b50
const IN_ZIP64_FIELD = 0xffffffff
const STORED = 0

type Entry = { method: number; packedBytes: number; unpackedBytes: number; offset: number }

export type Unzip = (path: string) => Buffer | undefined

/** Opens an archive whose files, all told, may inflate to `limit` bytes, whatever sizes it declares. */
export function openZip(zip: Buffer, limit: number): Unzip {
  const entries = readDirectory(zip)
  const overLimit = () => tooLarge(`The workbook unpacks to more than ${megabytes(limit)}`)
  let left = limit

  return (path) => {
    const entry = entries.get(path.toLowerCase())
    if (!entry) return undefined
    if (entry.unpackedBytes > left) throw overLimit()
    const start = entry.offset + 30 + zip.readUInt16LE(entry.offset + 26) + zip.readUInt16LE(entry.offset + 28)
    const packed = zip.subarray(start, start + entry.packedBytes)
    const bytes = entry.method === STORED ? packed : inflate(packed, entry.unpackedBytes, left)
    if (!bytes || bytes.length > left) throw overLimit()
    left -= bytes.length
    return bytes
  }
}

function inflate(packed: Buffer, expected: number, limit: number): Buffer | null {
  try {
    // One chunk of the right size spares zlib a second copy of everything.
    return inflateRawSync(packed, { chunkSize: Math.max(expected + 1, 16_384), maxOutputLength: limit + 1 })
  } catch (error) {
    if (error instanceof RangeError) return null
    throw error
  }
}

function readDirectory(zip: Buffer): Map<string, Entry> {
  const end = zip.lastIndexOf(END_OF_DIRECTORY)
  if (end < 0) throw new Error('The archive is cut short')
  let at = zip.readUInt32LE(end + 16)
  if (at === IN_ZIP64_FIELD) at = Number(zip.readBigUInt64LE(zip.lastIndexOf('PK\x06\x06', end) + 48))

  const entries = new Map<string, Entry>()
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28)
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30)
    const wide = zip64Values(zip.subarray(nameEnd, extraEnd))
    const size = (field: number) => {
      const value = zip.readUInt32LE(at + field)
      return value === IN_ZIP64_FIELD ? (wide.shift() ?? value) : value
    }
    const path = zip
      .toString('utf8', at + 46, nameEnd)
      .replaceAll('\\', '/')
      .toLowerCase()
    entries.set(path, {
      method: zip.readUInt16LE(at + 10),
      unpackedBytes: size(24),
      packedBytes: size(20),
      offset: size(42),
    })
    at = extraEnd + zip.readUInt16LE(at + 32)
  }
  return entries
}

/** Writers that stream use 64-bit sizes even for small files. */
function zip64Values(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue
    const length = Math.min(3, extra.readUInt16LE(at + 2) >> 3)
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + index * 8)))
  }
  return []
}
