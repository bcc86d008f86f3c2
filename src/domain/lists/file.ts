import { Buffer } from 'node:buffer'
import { decodeText } from './decode.ts'
import { csvRows } from './formats/csv.ts'
import { isVcard, readVcards } from './formats/vcard.ts'
import { xlsSheets } from './formats/xls.ts'
import { xlsxSheets } from './formats/xlsx.ts'
import { type ContactLimits, inMegabytes } from './limits.ts'
import { opensWithList, readLines, readPasted } from './lines.ts'
import { Refused } from './refusal.ts'
import type { Outcome, Reading } from './row.ts'
import { readSheets } from './tables/sheets.ts'
import { openTable } from './tables/table.ts'

const ZIP = 'PK\x03\x04'
const COMPOUND_FILE = '\xd0\xcf\x11\xe0'
const MARKUP = /^\s*<(?:\?xml|!doctype|html|head|meta|style|body|div|table)\b/i

/** The name says whether a file is accepted, and its contents how it is read: exports are often misnamed. */
export async function readFile(
  fileName: string,
  bytes: Uint8Array,
  reading: Reading,
  limits: ContactLimits,
): Promise<Iterable<Outcome>> {
  const extension = /\.(csv|tsv|txt|xlsx|xls|vcf)$/.exec(fileName.trim().toLowerCase())?.[1]
  if (!extension) throw new Refused({ code: 'file_type' })
  if (bytes.length === 0) return []

  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const readXls = async (contents: Buffer | string) => {
    if (file.length > limits.xlsBytes)
      throw new Refused({ code: 'xls_too_large', megabytes: inMegabytes(limits.xlsBytes) })
    return readSheets(await xlsSheets(contents), reading)
  }
  const signature = file.toString('latin1', 0, 4)
  if (signature === ZIP) return readSheets(xlsxSheets(file, limits.unpackedBytes), reading)
  if (signature === COMPOUND_FILE) return readXls(file)

  const text = decodeText(file)
  if (isBinary(text)) throw new Refused({ code: 'not_text' })
  if (MARKUP.test(text)) return readXls(text.trimStart())
  if (isVcard(text)) return readVcards(text, reading.country)
  const table = openTable(csvRows(text), reading)
  if (extension === 'txt' && !table.hasHeadings && (!table.isWide || opensWithList(text)))
    return readLines(text, reading.country)
  if (extension.startsWith('xls') && !table.hasPhones) throw new Refused({ code: 'not_workbook' })
  return table.outcomes
}

/** Pasted text is a list of entries, unless it was copied from a table with its header. */
export function readText(text: string, reading: Reading): Iterable<Outcome> {
  if (isVcard(text)) return readVcards(text, reading.country)
  const mayOpenWithHeader = !/^.*\d{4}/.test(text.slice(0, 4096).trimStart())
  const table = mayOpenWithHeader ? openTable(csvRows(text), reading) : null
  return table?.hasHeadings && table.fitsHeader ? table.outcomes : readPasted(text, reading.country)
}

/** Text may have an odd control character, or NULs as padding; other files are full of them. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, 4096).replaceAll('\0', '')
  const controls = sample.match(/[^\P{Cc}\s\x80-\x9f](?!\[\d)/gu)?.length ?? 0
  return sample.startsWith('%PDF-') || controls > sample.length / 25 || (sample === '' && text !== '')
}
