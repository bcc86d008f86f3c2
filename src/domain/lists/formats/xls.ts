import type { Buffer } from 'node:buffer'
import type { CellObject, WorkSheet } from '@e965/xlsx'
import { numericCell } from '../number.ts'
import { Refused } from '../refusal.ts'
import { filled, MOST_COLUMNS, type Row, type Sheet, toCell } from '../row.ts'

// Only with `cellStyles` does it say which rows are hidden.
const OPTIONS = { dense: true, raw: true, cellText: false, cellFormula: false, cellStyles: true }

/** The sheets of a binary .xls, or of the HTML or XML text that many systems export under that name. */
export async function xlsSheets(file: Buffer | string): Promise<Sheet[]> {
  const { read } = await import('@e965/xlsx')
  const type = typeof file === 'string' ? 'string' : 'buffer'
  try {
    const { SheetNames, Sheets, Workbook } = read(file, { type, ...OPTIONS })
    return SheetNames.map((name, at) => ({ name, rows: rowsOf(Sheets[name], Boolean(Workbook?.Sheets?.[at]?.Hidden)) }))
  } catch (error) {
    throw /password|encrypt/i.test(String(error)) ? new Refused({ code: 'password' }) : error
  }
}

/** Walks the cells that exist, not the range that the sheet declares. */
function* rowsOf(sheet: WorkSheet | undefined, sheetIsHidden: boolean): Iterable<Row> {
  const data: (CellObject[] | undefined)[] = sheet?.['!data'] ?? []
  for (const [index, found = []] of Object.entries(data)) {
    const cells = found.slice(0, MOST_COLUMNS).map(cellValue)
    const hidden = sheetIsHidden || sheet?.['!rows']?.[Number(index)]?.hidden
    if (filled(cells).length > 0) yield { row: Number(index) + 1, cells, hidden }
  }
}

function cellValue(cell: CellObject | undefined): string {
  return typeof cell?.v === 'number' ? numericCell(cell.v) : toCell(String(cell?.v ?? ''))
}
