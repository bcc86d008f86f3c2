import type { Buffer } from 'node:buffer'
import type { CellObject, WorkSheet } from '@e965/xlsx'
import { numericCell } from './number.ts'
import { unreadable } from './refusal.ts'
import { filled, MOST_COLUMNS, type Row, type Sheet, toCell } from './row.ts'

/** The sheets of a binary .xls, or of the HTML or XML text that many systems export under that name. */
export async function xlsSheets(file: Buffer | string): Promise<Sheet[]> {
  const { read } = await import('@e965/xlsx')
  const type = typeof file === 'string' ? 'string' : 'buffer'
  try {
    const { SheetNames, Sheets } = read(file, { type, dense: true, raw: true, cellText: false, cellFormula: false })
    return SheetNames.map((name) => ({ name, rows: rowsOf(Sheets[name]) }))
  } catch (error) {
    throw /password|encrypt/i.test(String(error)) ? unreadable('it is protected by a password') : error
  }
}

/** Walks the cells that exist, not the range that the sheet declares. */
function* rowsOf(sheet: WorkSheet | undefined): Iterable<Row> {
  const data: (CellObject[] | undefined)[] = sheet?.['!data'] ?? []
  for (const [index, found = []] of Object.entries(data)) {
    const cells = found.slice(0, MOST_COLUMNS).map(cellValue)
    if (filled(cells).length > 0) yield { row: Number(index) + 1, cells }
  }
}

function cellValue(cell: CellObject | undefined): string {
  return typeof cell?.v === 'number' ? numericCell(cell.v) : toCell(String(cell?.v ?? ''))
}
