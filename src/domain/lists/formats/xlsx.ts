import { posix } from 'node:path'
import { numericCell } from '../number.ts'
import { Refused } from '../refusal.ts'
import { MOST_COLUMNS, type Row, type Sheet, toCell } from '../row.ts'
import { SharedStrings } from './shared-strings.ts'
import { type Attributes, elementsIn, readXml, type XmlReader } from './xml.ts'
import { openZip, type Unpack } from './zip.ts'

type Link = { id?: string; type: string; path: string }

/**
 * The sheets of an .xlsx, a row at a time and as raw values. SheetJS builds every cell of a workbook, and of the
 * ranges that it merely declares, before it returns any, so its memory cannot be bounded by the bytes read.
 */
export function* xlsxSheets(file: Uint8Array, unpackedBytes: number): Iterable<Sheet> {
  const unpack = openZip(file, unpackedBytes)
  const part = (path: string, code: 'not_workbook' | 'damaged') => {
    const pieces = unpack(path)
    if (!pieces) throw new Refused({ code })
    return pieces
  }
  const book = linksOf(unpack, '').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml'
  if (!book.endsWith('.xml')) throw new Refused({ code: 'not_workbook' })
  const sheets = elementsIn(part(book, 'not_workbook'), 'sheet')
  if (sheets.length === 0) throw new Refused({ code: 'not_workbook' })
  const links = linksOf(unpack, book)
  const paths = new Map(links.map(({ id, path }) => [id, path]))
  const shared = unpack(links.find(({ type }) => type === 'sharedStrings')?.path ?? 'xl/sharedStrings.xml')
  const strings = new SharedStrings(shared ? readXml(shared, stringReader('si')) : [])

  if (links.length === 0) throw new Refused({ code: 'damaged' })
  for (const sheet of sheets) {
    const path = paths.get(Object.entries(sheet).find(([name]) => /:id$/i.test(name))?.[1])
    const isHidden = /hidden/i.test(sheet.state ?? '')
    if (path)
      yield {
        name: (sheet.name ?? '').slice(0, 100),
        rows: readXml(part(path, 'damaged'), rowReader(strings, isHidden)),
      }
  }
}

/** The parts that a part refers to. The archive's own are those of the empty path. */
function linksOf(unpack: Unpack, path: string): Link[] {
  const folder = posix.dirname(path)
  const pieces = unpack(posix.join(folder, '_rels', `${posix.basename(path)}.rels`))
  return (pieces ? elementsIn(pieces, 'Relationship') : []).map(({ Id, Type = '', Target = '' }) => ({
    id: Id,
    type: posix.basename(Type),
    path: posix.resolve('/', folder, Target.replaceAll('\\', '/')).slice(1),
  }))
}

/** Joins the runs of each formatted string, without the pronunciation guide that may follow them. */
function stringReader(element: string): Required<XmlReader<string>> {
  let [runs, isGuide] = ['', false]
  return {
    open(name) {
      if (name === element) [runs, isGuide] = ['', false]
      else if (name === 'rPh') isGuide = true
    },
    close(name, text) {
      if (name === 't' && !isGuide) runs += text
      return name === element ? toText(runs) : undefined
    },
  }
}

function rowReader(strings: SharedStrings, sheetIsHidden: boolean): XmlReader<Row> {
  const inline = stringReader('is')
  let [row, column, value] = [0, -1, '']
  let cells: string[] = []
  return {
    open(name, attributes) {
      if (name === 'row') [row, column, cells] = [Number(attributes.r) || row + 1, -1, []]
      else if (name === 'c') [column, value] = [columnOf(attributes) ?? column + 1, '']
      else inline.open(name, attributes)
    },
    close(name, text, attributes) {
      if (name === 'row') {
        const hidden = sheetIsHidden || attributes.hidden === '1' || attributes.hidden === 'true'
        return cells.length > 0 ? { row, cells, hidden } : undefined
      }
      if (name === 'c') {
        const cell = value && cellValue(value, attributes.t ?? 'n', strings)
        if (cell) cells[Math.min(column, MOST_COLUMNS - 1)] = cell
      } else value = name === 'v' ? text : (inline.close(name, text, attributes) ?? value)
      return undefined
    },
  }
}

function columnOf({ r: position = '' }: Attributes): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(position)?.[0]
  return letters ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1 : undefined
}

function cellValue(value: string, type: string, strings: SharedStrings): string {
  if (type === 's') return strings.at(Number(value))
  const number = type === 'n' ? Number(value) : Number.NaN
  return Number.isNaN(number) ? toText(value) : numericCell(number)
}

/** Office writes control characters as `_x000D_`. */
const toText = (text: string) =>
  toCell(text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))))
