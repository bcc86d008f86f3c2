import { readFileSync } from 'node:fs'

/** The rows of a file in test/cases, after its header. A line break in a reply is written `\n`. */
export const rowsOf = (name: string) =>
  readFileSync(new URL(`../cases/${name}.tsv`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t').map((cell) => cell.replaceAll('\\n', '\n')))
