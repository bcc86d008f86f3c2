import { isLongNumber, unwrap } from '../number.ts'
import { filled, MOST_COLUMNS, peek, type Row, toCell } from '../row.ts'

const SEPARATORS = [';', '\t', ',', '|']
const SAMPLE_ROWS = 100
const SAMPLE_LENGTH = 100_000

/** The rows of delimited text, split by the separator that frees most numbers, or else divides most rows. */
export function csvRows(saved: string): Iterable<Row> {
  // Excel's `sep=;` line is no row, but it stays as an empty one so that the others keep their numbers.
  const text = saved.replace(/^"?sep=.?"?(?=[\r\n])/i, '')
  return split(text, separatorOf(text))
}

export function separatorOf(text: string): string {
  const scores = SEPARATORS.map((separator) => {
    const { sample } = peek(split(text.slice(0, SAMPLE_LENGTH), separator), SAMPLE_ROWS)
    const freed = sample.filter(({ cells }) => cells.some((cell) => isBareNumber(unwrap(cell))))
    const divided = sample.filter(({ cells }) => cells.length > 1)
    return freed.length * SAMPLE_ROWS + divided.length
  })
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ','
}

const isBareNumber = (cell: string) => isLongNumber(cell) && /^(?:\d,)?[^;,|\t]*$/.test(cell)

/**
 * RFC 4180, a row at a time, with any mix of line ends. A quote that is not properly closed is an ordinary character:
 * Papa Parse, which writes our CSV, lets it swallow the rows that follow, and takes one kind of line end a file.
 */
export function* split(text: string, separator: string): Iterable<Row> {
  const field = new RegExp(`(?: *"([^"]*(?:""[^"]*)*)" *|([^${separator}\\r\\n]*))([${separator}]|\\r\\n?|\\n|$)`, 'gy')
  let row = 1
  let cells: string[] = []
  for (const [, quoted, bare = '', end] of text.matchAll(field)) {
    if (cells.length < MOST_COLUMNS) cells.push(toCell(quoted?.replaceAll('""', '"') ?? bare))
    if (end === separator) continue
    if (filled(cells).length > 0) yield { row, cells }
    row++
    cells = []
  }
}
