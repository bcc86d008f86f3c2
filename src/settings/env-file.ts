// Node's own parseEnv loses the line after an indented comment, and cuts a secret at its #, without a word.
import { closest, distance } from 'fastest-levenshtein'
import { ConfigError } from './load.ts'
import { VARIABLES } from './schema.ts'

const KNOWN = [...Object.keys(VARIABLES).map((key) => key.toUpperCase()), 'RELAY_CONFIG', 'RELAY_CONFIG_YAML']

const SPACE = '[^\\S\\n]'
const NAME = `(?:export${SPACE}+)?(?<name>[A-Za-z_][\\w.-]*)`
const QUOTED = `"(?<double>(?:[^"\\\\]|\\\\[^])*)"|'(?<single>[^']*)'|[“‘](?<curly>.*)[”’]`
const VALUE = `(?:${SPACE}*(?:${QUOTED})|(?!${SPACE}*["'])(?<bare>.*?))`
const LINE_END = `(?<!${SPACE})(?:${SPACE}+#.*|${SPACE}*)`
/** A setting, a comment or an empty line; any other line is `unread`. */
const ENTRY = new RegExp(`^${SPACE}*(?:${NAME}${SPACE}*=${VALUE}${LINE_END}|#.*|(?<unread>.*))$`, 'gm')

const unescaped = (text: string) => text.replace(/\\(["\\n])/g, (_, letter: string) => (letter === 'n' ? '\n' : letter))

/** The variables that a .env file sets. Throws a ConfigError, which quotes no line: any may hold a secret. */
export function readEnvFile(written: string): Record<string, string> {
  const text = written.replace(/\r\n?/g, '\n')
  const variables: Record<string, string> = {}
  const faults: string[] = []
  let [line, counted] = [1, 0]
  for (const { groups = {}, index } of text.matchAll(ENTRY)) {
    const { name, double, single, curly, bare, unread } = groups
    if (unread) {
      line += text.slice(counted, index).split('\n').length - 1
      counted = index
      faults.push(`.env, line ${line}: expected NAME=value, with any quotes in pairs`)
    }
    const value = double ? unescaped(double) : (single ?? curly ?? bare?.trim())
    // An empty line left over from .env.example does not undo one that is filled in.
    if (name && value) variables[KNOWN.includes(name.toUpperCase()) ? name.toUpperCase() : name] = value
  }
  if (faults.length > 0) throw new ConfigError(faults)
  return variables
}

/** Names that are nearly one of ours. Other names are no fault, as the settings file may read any. */
export function misspeltNames(variables: Record<string, string>, settingsText: string): string[] {
  return Object.keys(variables).flatMap((name) => {
    const nearest = closest(name.toUpperCase(), KNOWN)
    const isTypo = distance(name.toUpperCase(), nearest) <= nearest.length / 5 && !(nearest in variables)
    return isTypo && !settingsText.includes(`\${${name}}`)
      ? [`.env: ${name} is not used; did you mean ${nearest}?`]
      : []
  })
}
