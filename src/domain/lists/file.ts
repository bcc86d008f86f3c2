import { Buffer } from 'node:buffer'
import type { Country } from '../phones/clean.ts'
import { csvRows } from './csv.ts'
import { decodeText } from './decode.ts'
import type { ContactLimits } from './limits.ts'
import { opensWithList, readLines } from './lines.ts'
import { megabytes, Refusal, tooLarge, unreadable } from './refusal.ts'
import type { Outcome } from './row.ts'
import { readSheets } from './sheets.ts'
import { openTable } from './table.ts'
import { xlsSheets } from './xls.ts'
import { xlsxSheets } from './xlsx.ts'

const ZIP = 'PK\x03\x04'
const COMPOUND_FILE = '\xd0\xcf\x11\xe0'
const MARKUP = /^\s*<(?:\?xml|!doctype|html|head|meta|style|body|div|table)\b/i

/** The name says whether a file is accepted, and its contents how it is read: exports are often misnamed. */
export async function readFile(
  fileName: string,
  bytes: Uint8Array,
  country: Country,
  limits: ContactLimits,
): Promise<Iterable<Outcome>> {
  const extension = /\.(csv|txt|xlsx|xls)$/.exec(fileName.trim().toLowerCase())?.[1]
  if (!extension) throw new Refusal(400, 'This file type is not supported. Send a .csv, .txt, .xlsx or .xls file.')
  if (bytes.length === 0) return []

  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const readXls = async (contents: Buffer | string) => {
    if (file.length > limits.xlsBytes) throw tooLarge(`The .xls file is over ${megabytes(limits.xlsBytes)}`)
    return readSheets(await xlsSheets(contents), country)
  }
  const signature = file.toString('latin1', 0, 4)
  if (signature === ZIP) return readSheets(xlsxSheets(file, limits.unpackedBytes), country)
  if (signature === COMPOUND_FILE) return readXls(file)

  const text = decodeText(file)
  if (isBinary(text)) throw unreadable('it is neither text nor an Excel workbook')
  if (MARKUP.test(text)) return readXls(text.trimStart())
  const table = openTable(csvRows(text), country)
  if (extension === 'txt' && !table.hasHeadings && (!table.isWide || opensWithList(text)))
    return readLines(text, country)
  if (extension.startsWith('xls') && !table.hasPhones) throw unreadable('it is not an Excel workbook')
  return table.outcomes
}

/** Text may have a stray control character, or NULs as padding; other files are full of them. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, 4096).replaceAll('\0', '')
  const controls = sample.match(/[^\P{Cc}\s\x80-\x9f]/gu)?.length ?? 0
  return sample.startsWith('%PDF-') || controls > sample.length / 25 || (sample === '' && text !== '')
}
