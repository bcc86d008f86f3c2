import { Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, YAMLParseError } from 'yaml'
import { isFields } from '../domain/loose.ts'
import { cleanSecret } from './pasted.ts'
import type { Problem, Slip } from './problems.ts'
import { IN_CURLY_QUOTES } from './slips.ts'

export type Environment = Record<string, string | undefined>

export interface Fault {
  path: PropertyKey[]
  message: string
}

// For these an empty value says "none". Elsewhere it is the same as leaving the key out.
const NULLABLE = ['name', 'review_url', 'opt_in_keyword', 'number_since']
const REFERENCE = /\$\{([A-Za-z_]\w*)\}/g
// A shell's other forms, which would be taken for the secret itself. The `R${{ total }}` of a template is none.
const BROKEN_REFERENCE = /^\$[A-Z_][A-Z\d_]*$|^\$\{\{|\$\{(?![{%]|[A-Za-z_]\w*\})/
// What follows the # of `Pedido #{{ order_number }}` or `Loja #1`.
const MEANT_AS_TEXT = /^\d|\{[{%]/

// What may follow it in `cupom #VOLTE10` or `cupom # VOLTE10`. A comment has a space, and then ordinary words.
const MAYBE_TEXT = /^[^\s#]|^ (\d|[A-Z]{2,}\d)/

const WORDED = ['text', 'name', 'brand_name', 'opt_in_keyword']
const WRITTEN_BREAK = /(\{[{%][^{}]*\})|(?:\\r)?\\n/g

/** Old Mac line ends, and the no-break spaces of an example copied from a web page. */
const plainSpacing = (text: string) =>
  text
    .replace(/\r\n?/g, '\n')
    .replace(/^[ \u00a0]*(?:-\u00a0)?(?:[\w-]+:\u00a0)?/gm, (start) => start.replaceAll('\u00a0', ' '))

function parse(text: string, lineCounter: LineCounter): Document {
  try {
    // The failsafe schema keeps a secret such as 0123 or 1e5 as it was typed.
    return parseDocument(text, {
      schema: 'failsafe',
      customTags: ['null'],
      merge: true,
      prettyErrors: false,
      logLevel: 'error',
      lineCounter,
    })
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    // The parser ran out of stack, at the last line that it had counted.
    const place = lineCounter.lineStarts.at(-1) ?? 0
    const errors = [new YAMLParseError([place, place], 'IMPOSSIBLE', 'What comes before is nested too deeply')]
    return Object.assign(new Document(), { errors })
  }
}

/** The key and the value at a path, in whatever letter case the keys were written. */
function locate(node: unknown, [step, ...rest]: PropertyKey[], key?: unknown): { key: unknown; node: unknown } {
  if (step === undefined) return { key, node }
  if (isSeq(node)) return locate(node.items[Number(step)], rest, node.items[Number(step)])
  const isStep = (written: unknown) => String(written).toLowerCase() === String(step).toLowerCase()
  const pair = isMap(node) ? node.items.findLast((pair) => isStep(pair.key)) : undefined
  return pair ? locate(pair.value, rest, pair.key) : { key, node: undefined }
}

/**
 * The settings file as plain data: every value is text, keys are in lower case, and `${NAME}` is filled in.
 * An `optional` key whose variable is not set is left out.
 */
export function readYaml(text: string, env: Environment, optional: string[]) {
  const lineCounter = new LineCounter()
  const document = parse(plainSpacing(text), lineCounter)
  const advice = /^```/m.test(text)
    ? 'Remove the ``` lines that came with the example'
    : `Indent with spaces, and put in quotes a text that has a colon or starts with {{${/[“”]/.test(text) ? '. Only straight quotes (") count, not curly ones' : ''}`
  const syntaxFaults = document.errors.slice(0, 3).map(({ pos, message }) => {
    return `line ${lineCounter.linePos(pos[0]).line}: ${message}. ${advice}`
  })
  const faults: Fault[] = []
  const slips: Slip[] = []

  function fillIn(value: string, path: PropertyKey[]): string | null {
    const key = String(path.at(-1))
    const unset = [...value.matchAll(REFERENCE)].map(([, name = '']) => name).filter((name) => !env[name]?.trim())
    if (unset.length > 0 && optional.includes(key)) return null
    for (const name of unset) faults.push({ path, message: `the environment variable ${name} is not set` })
    if (BROKEN_REFERENCE.test(value)) faults.push({ path, message: `write an environment variable as \${NAME}` })
    // Trimmed here, so that a space does not hide that two stores share a token.
    const filled = putRight(value, path).replace(REFERENCE, (written, name: string) => env[name]?.trim() || written)
    const { text, problems } = cleanSecret(key, filled)
    for (const problem of problems) slips.push({ path, problem })
    return text
  }

  /** What YAML takes literally, though the writer did not mean it so. */
  function putRight(value: string, path: PropertyKey[]): string {
    const note = (problem: Problem) => slips.push({ path, problem })
    const { node } = locate(document.contents, path)
    const isPlain = isScalar(node) && node.type === 'PLAIN'
    const comment = (isPlain && WORDED.includes(String(path.at(-1))) && node.comment) || ''
    if (MEANT_AS_TEXT.test(comment) && value) {
      faults.push({ path, message: 'its # starts a comment, which cuts it short; put the text in quotes' })
    } else if (MAYBE_TEXT.test(comment)) note({ code: 'cut_at_hash', lost: comment.split('\n', 1).join().slice(0, 60) })

    const bare = isPlain ? value.replace(IN_CURLY_QUOTES, '$1$2$3') : value
    if (bare !== value) note({ code: 'curly_quotes' })
    const broken = path.at(-1) === 'text' ? bare.replace(WRITTEN_BREAK, (found, tag) => (tag ? found : '\n')) : bare
    if (broken !== bare) note({ code: 'written_line_break', written: '\\n' })
    return broken
  }

  /** A value that starts with # is all comment. */
  function fromComment(path: PropertyKey[]): string | null {
    const { node } = locate(document.contents, path)
    const [colour] = (path.join() === 'brand_color' && isScalar(node) && node.comment?.match(/^[\da-f]{3,6}\b/i)) || []
    putRight('', path)
    return colour ?? null
  }

  function tidy(value: unknown, path: PropertyKey[]): unknown {
    if (Array.isArray(value)) return value.map((item, place) => tidy(item, [...path, place]))
    if (typeof value === 'string') return fillIn(value, path)
    if (value === null) return fromComment(path)
    if (!isFields(value)) return value
    const areStoreIds = path.length === 1 && path[0] === 'stores'
    const entries = new Map<string, unknown>()
    for (const [written, item] of Object.entries(value)) {
      const key = areStoreIds ? written : written.trim().toLowerCase()
      if (entries.has(key)) faults.push({ path: [...path, key], message: 'it is written twice; keep one' })
      const tidied = tidy(areStoreIds ? (item ?? {}) : item, [...path, key])
      if (tidied !== null || NULLABLE.includes(key)) entries.set(key, tidied)
    }
    return Object.fromEntries(entries)
  }

  let data: unknown = {}
  try {
    if (syntaxFaults.length === 0) data = tidy(document.toJS() ?? {}, [])
  } catch (error) {
    syntaxFaults.push(`${(error as Error).message}. Put in quotes a text that starts with *`)
  }

  function lineOf(path: PropertyKey[]): number | undefined {
    const { key } = locate(document.contents, path)
    return isNode(key) && key.range ? lineCounter.linePos(key.range[0]).line : undefined
  }

  return { data, syntaxFaults, faults, slips, lineOf }
}
