import { Inflate, Unzip, UnzipPassThrough } from 'fflate'
import { inMegabytes } from '../limits.ts'
import { Refused } from '../refusal.ts'

const DEFLATED = 8
// Deflate packs a thousand to one at best, so no slice inflates to more than 4 MB.
const SLICE_BYTES = 4096

/** A file of the archive, a piece at a time. */
export type Unpack = (path: string) => Iterable<Uint8Array> | undefined

type Entry = { isDeflated: boolean; declaredBytes: number; chunks: Uint8Array[] }

/** Leaves a file packed, to be inflated when its turn comes. */
class KeepDeflated extends UnzipPassThrough {
  static override compression = DEFLATED
}

/** Opens an archive whose files, all told, may inflate to `limit` bytes, whatever sizes it declares. */
export function openZip(zip: Uint8Array, limit: number): Unpack {
  const entries = findEntries(zip)
  const overLimit = () => new Refused({ code: 'unpacks_too_large', megabytes: inMegabytes(limit) })
  let left = limit

  function* counted(entry: Entry): Iterable<Uint8Array> {
    if (entry.declaredBytes > left) throw overLimit()
    for (const piece of entry.isDeflated ? inflate(entry.chunks) : slices(entry.chunks)) {
      left -= piece.length
      if (left < 0) throw overLimit()
      yield piece
    }
  }
  return (path) => {
    const entry = entries.get(path.toLowerCase())
    return entry && counted(entry)
  }
}

function findEntries(zip: Uint8Array): Map<string, Entry> {
  const entries = new Map<string, Entry>()
  const unzip = new Unzip((file) => {
    const chunks: Uint8Array[] = []
    const path = file.name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase()
    entries.set(path, { isDeflated: file.compression === DEFLATED, declaredBytes: file.originalSize ?? 0, chunks })
    file.ondata = (error, chunk) => {
      if (error) throw error
      chunks.push(chunk)
    }
    file.start()
  })
  unzip.register(KeepDeflated)
  unzip.push(zip, true)
  if (entries.size === 0) throw new Error('The archive is cut short')
  return entries
}

function* slices(chunks: Uint8Array[]): Iterable<Uint8Array> {
  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += SLICE_BYTES) yield chunk.subarray(at, at + SLICE_BYTES)
  }
}

function* inflate(chunks: Uint8Array[]): Iterable<Uint8Array> {
  const pieces: Uint8Array[] = []
  const inflater = new Inflate((piece) => pieces.push(piece))
  for (const slice of slices(chunks)) {
    inflater.push(slice)
    yield* pieces.splice(0)
  }
  inflater.push(new Uint8Array(), true)
  yield* pieces
}
