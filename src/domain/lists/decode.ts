import { Buffer, isUtf8 } from 'node:buffer'

// Bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. Some Node 20 releases decode them wrongly.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'
const SAMPLE_BYTES = 4096
// What Latin-1 gets wrong: UTF-8 sequences and the bytes above. The É’ of JOSÉ’s would pass for UTF-8, but is not.
const NOT_LATIN_1 =
  /(?![\xc7-\xdc][\x91-\x94\xa0])[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\x9f]/g

/** Decodes text as editors and spreadsheets save it: UTF-8, UTF-16 or Windows-1252, marked or not. */
export function decodeText(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const order = utf16ByteOrder(buffer)
  const text = order ? decodeUtf16(buffer, order) : decodeEightBit(buffer)
  return text.replace(/^\uFEFF+/, '')
}

function utf16ByteOrder(buffer: Buffer): 'little' | 'big' | null {
  if (buffer[0] === 0xff && buffer[1] === 0xfe) return 'little'
  if (buffer[0] === 0xfe && buffer[1] === 0xff) return 'big'
  // With no mark, the zero half of every digit, space and Latin letter gives the order away.
  const sample = buffer.subarray(0, SAMPLE_BYTES)
  const zerosAt = (parity: number) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length
  const lean = zerosAt(1) - zerosAt(0)
  if (Math.abs(lean) <= sample.length / 8) return null
  return lean > 0 ? 'little' : 'big'
}

function decodeUtf16(buffer: Buffer, order: 'little' | 'big'): string {
  const pairs = buffer.subarray(0, buffer.length - (buffer.length % 2))
  return (order === 'little' ? pairs : Buffer.from(pairs).swap16()).toString('utf16le')
}

function decodeEightBit(buffer: Buffer): string {
  if (isUtf8(buffer)) return buffer.toString('utf8')
  // Character by character, because a list edited in two programs may be part UTF-8 and part Windows-1252.
  return buffer
    .toString('latin1')
    .replace(NOT_LATIN_1, (bytes) =>
      bytes.length > 1
        ? Buffer.from(bytes, 'latin1').toString('utf8')
        : WINDOWS_1252.charAt(bytes.charCodeAt(0) - 0x80),
    )
}
