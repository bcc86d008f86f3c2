import { Buffer } from 'node:buffer'
import { type BookType, utils, write } from '@e965/xlsx'
import { refusalInEnglish, skippedInEnglish } from '../../src/domain/lists/english.ts'
import { type ContactLimits, NODE_LIMITS } from '../../src/domain/lists/limits.ts'
import type { ContactResult, ContactSource } from '../../src/domain/lists/list.ts'
import { itemsOf } from '../../src/domain/lists/packed.ts'
import { readContacts } from '../../src/domain/lists/read.ts'
import { statusOf } from '../../src/domain/lists/refusal.ts'
import type { Country } from '../../src/domain/phones/clean.ts'

export type Cells = (string | number | null)[][]

export const ANA = { number: '+5511900000001', name: 'Ana' }
export const BIA = { number: '+5521900000002', name: 'Bia' }

export function file(fileName: string, contents: string | Uint8Array) {
  return { fileName, bytes: typeof contents === 'string' ? Buffer.from(contents) : contents }
}

export const csv = (...lines: string[]) => file('list.csv', lines.join('\n'))

export const txt = (...lines: string[]) => file('list.txt', lines.join('\n'))

export function workbook(sheets: Record<string, Cells>, bookType: BookType = 'xlsx', bookSST = true) {
  const book = utils.book_new()
  for (const [name, cells] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(cells), name)
  const bytes: Buffer = write(book, { type: 'buffer', bookType, bookSST, compression: true })
  return { fileName: bookType === 'xlsx' ? 'list.xlsx' : 'list.xls', bytes }
}

/** A result as the API words it. */
export function spelledOut(result: ContactResult) {
  if ('refusal' in result) return { error: refusalInEnglish(result.refusal), status: statusOf(result.refusal) }
  return { contacts: [...itemsOf(result.contacts)], skipped: Array.from(itemsOf(result.skipped), skippedInEnglish) }
}

/** Reads a list that must not be refused. */
export async function read(source: ContactSource, country: Country = 'BR') {
  const result = spelledOut(await readContacts(source, country, NODE_LIMITS))
  if ('error' in result) throw new Error(`Refused: ${result.error}`)
  return result
}

export function readWithin(limits: Partial<ContactLimits>, source: ContactSource) {
  return readContacts(source, 'BR', { ...NODE_LIMITS, ...limits }).then(spelledOut)
}
