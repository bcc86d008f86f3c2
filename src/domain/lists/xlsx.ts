import type { Buffer } from 'node:buffer'
import { numericCell } from './number.ts'
import { unreadable } from './refusal.ts'
import { filled, MOST_COLUMNS, type Row, type Sheet, toCell } from './row.ts'
import { attributeNamed, type Element, elementsNamed, streamElements, unescapeXml } from './xml.ts'
import { openZip } from './zip.ts'

const cellsIn = elementsNamed('c')
const valuesIn = elementsNamed('v')
const textsIn = elementsNamed('t')
const positionOf = attributeNamed('r')
const typeOf = attributeNamed('t')
const nameOf = attributeNamed('name')
const targetOf = attributeNamed('Target')
const idOf = attributeNamed('[Ii]d')

/**
 * The sheets of an .xlsx, a row at a time and as raw values. SheetJS builds every cell of a workbook, and of the
 * ranges that it merely declares, before it returns any, so its memory cannot be bounded by the bytes read.
 */
export function* xlsxSheets(file: Buffer, unpackedBytes: number): Iterable<Sheet> {
  const unzip = openZip(file, unpackedBytes)
  const part = (path: string) => {
    const bytes = unzip(path.startsWith('/') ? path.slice(1) : `xl/${path}`)
    if (!bytes) throw unreadable('it is not a complete Excel workbook')
    return bytes
  }
  const targets = new Map<string | undefined, string>()
  for (const link of streamElements(part('_rels/workbook.xml.rels'), 'Relationship')) {
    targets.set(idOf(link), targetOf(link) ?? '')
  }
  const strings = sharedStrings(unzip('xl/sharedStrings.xml'))
  for (const sheet of streamElements(part('workbook.xml'), 'sheet')) {
    const target = targets.get(idOf(sheet))
    if (target) yield { name: toCell(unescapeXml(nameOf(sheet) ?? '')), rows: rowsOf(part(target), strings) }
  }
}

function sharedStrings(xml: Buffer | undefined): string[] {
  return xml ? Array.from(streamElements(xml, 'si'), textOf) : []
}

function* rowsOf(xml: Buffer, strings: string[]): Iterable<Row> {
  let row = 0
  for (const element of streamElements(xml, 'row')) {
    row = Number(positionOf(element)) || row + 1
    const cells: string[] = []
    let column = -1
    for (const cell of cellsIn(element.content)) {
      column = columnOf(cell) ?? column + 1
      const value = cellValue(cell, strings)
      if (value) cells[Math.min(column, MOST_COLUMNS - 1)] = value
    }
    if (filled(cells).length > 0) yield { row, cells }
  }
}

function columnOf(cell: Element): number | undefined {
  const letters = positionOf(cell)?.match(/^[A-Z]{1,3}/)?.[0]
  return letters ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1 : undefined
}

function cellValue(cell: Element, strings: string[]): string {
  const type = typeOf(cell) ?? 'n'
  if (type === 'inlineStr') return textOf(cell)
  const [value] = valuesIn(cell.content)
  if (!value?.content) return ''
  if (type === 's') return strings[Number(value.content)] ?? ''
  const number = type === 'n' ? Number(value.content) : Number.NaN
  return Number.isNaN(number) ? toCell(unescapeXml(value.content)) : numericCell(number)
}

/** Joins the runs of a formatted string, without the pronunciation guide that may follow them. */
function textOf({ content }: Element): string {
  const [runs = ''] = content.split(/<(?:\w+:)?rPh\b/, 1)
  return toCell(Array.from(textsIn(runs), (text) => unescapeXml(text.content)).join(''))
}
