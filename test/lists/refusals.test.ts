import { Buffer } from 'node:buffer'
import { expect, test } from 'vitest'
import { MB } from '../../src/domain/lists/limits.ts'
import type { ContactSource } from '../../src/domain/lists/list.ts'
import { ANA, csv, file, readWithin, workbook } from './lists.ts'

const refusal = (status: number, cause: RegExp) => ({ status, error: expect.stringMatching(cause) })
const sheets = { A: [['Ana', 11900000001]] }
const xlsx = workbook(sheets).bytes
const xls = workbook(sheets, 'biff8')

test.each<[string, ContactSource, RegExp]>([
  ['another type', file('list.pdf', '11900000001'), /type is not supported/],
  ['no extension', file('csv', '11900000001'), /type is not supported/],
  ['a PDF named .csv', file('list.csv', '%PDF-1.7\n11900000001'), /neither text nor/],
  [
    'binary data',
    file(
      'list.txt',
      Uint8Array.from({ length: 256 }, (_, byte) => byte),
    ),
    /neither text nor/,
  ],
  ['prose named .xlsx', file('list.xlsx', 'not a workbook'), /not an Excel workbook/],
  ['half an .xlsx', file('list.xlsx', xlsx.subarray(0, xlsx.length / 2)), /damaged/],
  ['a corrupt .xlsx', file('list.xlsx', Buffer.from(xlsx).fill(255, 100, 2000)), /damaged/],
  ['the start of an .xls', file('list.xls', xls.bytes.subarray(0, 600)), /damaged/],
  ['an empty file', csv(), /empty/],
  ['a header alone', csv('Nome,Celular'), /empty/],
  ['an empty workbook', workbook({ A: [] }), /empty/],
  ['blank text', { text: ' \n,;' }, /empty/],
])('%s is a 400 that names the cause', async (_, source, cause) => {
  expect(await readWithin({}, source)).toEqual(refusal(400, cause))
})

test('a file may be 16 MB and no more', async () => {
  const padded = (size: number) => csv('Ana,11900000001'.padEnd(size))
  expect(await readWithin({}, padded(16 * MB))).toMatchObject({ contacts: [ANA] })
  expect(await readWithin({}, padded(16 * MB + 1))).toEqual(refusal(413, /over 16 MB/))
})

test('an .xls has its own size limit', async () => {
  expect(await readWithin({ xlsBytes: xls.bytes.length - 1 }, xls)).toEqual(refusal(413, /\.xls file is over/))
})

test('skipped rows count towards the row limit', async () => {
  expect(await readWithin({ rows: 2 }, { text: 'Ana 11900000001,x' })).toMatchObject({ contacts: [ANA] })
  expect(await readWithin({ rows: 2 }, { text: 'Ana 11900000001,x,y' })).toEqual(refusal(413, /more than 2 rows/))
})

test('a workbook that unpacks past the limit is refused, even when it declares small sizes', async () => {
  const honest = workbook({ A: Array(100).fill(['a'.repeat(30_000)]) }, 'xlsx', false).bytes
  const lying = Buffer.from(honest)
  const directoryEntry = 'PK\x01\x02'
  for (let at = lying.indexOf(directoryEntry); at >= 0; at = lying.indexOf(directoryEntry, at + 1)) {
    lying.writeUInt32LE(10, at + 24)
  }
  for (const bytes of [honest, lying]) {
    const result = await readWithin({ unpackedBytes: MB }, file('list.xlsx', bytes))
    expect(result).toEqual(refusal(413, /unpacks to more than 1 MB/))
  }
})
