import { isNode, LineCounter, parseDocument } from 'yaml'
import { isFields } from '../net/loose.ts'

export type Environment = Record<string, string | undefined>

export interface Fault {
  path: PropertyKey[]
  message: string
}

// For these an empty value says "none". Elsewhere it is the same as leaving the key out.
const NULLABLE = ['name', 'review_url']

/** The settings file as plain data: every value is text, keys are in lower case, and `${NAME}` is filled in. */
export function readYaml(text: string, env: Environment) {
  const lineCounter = new LineCounter()
  // The failsafe schema keeps a secret such as 0123 or 1e5 as it was typed.
  const document = parseDocument(text, {
    schema: 'failsafe',
    customTags: ['null'],
    merge: true,
    prettyErrors: false,
    lineCounter,
  })
  const syntaxFaults = document.errors.slice(0, 3).map(({ pos, message }) => {
    const mend = 'Indent with spaces, and put in quotes a text that has a colon or starts with {{'
    return `line ${lineCounter.linePos(pos[0]).line}: ${message}. ${mend}`
  })
  const unset: Fault[] = []

  function tidy(value: unknown, path: PropertyKey[]): unknown {
    if (Array.isArray(value)) return value.map((item, place) => tidy(item, [...path, place]))
    if (typeof value === 'string') {
      return value.replace(/\$\{([A-Za-z_]\w*)\}/g, (written, name: string) => {
        if (!env[name]) unset.push({ path, message: `the environment variable ${name} is not set` })
        return env[name] || written
      })
    }
    if (!isFields(value)) return value
    const areStoreIds = path.length === 1 && path[0] === 'stores'
    return Object.fromEntries(
      Object.entries(value).flatMap(([written, item]) => {
        const key = areStoreIds ? written : written.trim().toLowerCase()
        if (item === null && !areStoreIds && !NULLABLE.includes(key)) return []
        return [[key, tidy(areStoreIds ? (item ?? {}) : item, [...path, key])]]
      }),
    )
  }

  let data: unknown = {}
  try {
    if (syntaxFaults.length === 0) data = tidy(document.toJS() ?? {}, [])
  } catch (error) {
    syntaxFaults.push(`${(error as Error).message}. Put in quotes a text that starts with *`)
  }

  function lineOf(path: PropertyKey[]): number | undefined {
    const node = document.getIn(path, true)
    return isNode(node) && node.range ? lineCounter.linePos(node.range[0]).line : undefined
  }

  return { data, syntaxFaults, unset, lineOf }
}
