import Papa from 'papaparse'

// A spreadsheet would run these as formulas. A phone's plus is harmless.
const FORMULA = /^(?!\+\d+$)\s*[=+\-@\t\r]/

/** Lines of CSV in which a buyer's text stays text. */
export const csvLines = (rows: unknown[][], delimiter = ','): string =>
  rows.length === 0 ? '' : `${Papa.unparse(rows, { delimiter, escapeFormulae: FORMULA })}\r\n`
