import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'
import { expect, test } from 'vitest'

const rows = readFileSync('docs/architecture.md', 'utf8').match(/^\| `[\w.]+\/?`(, `[\w.]+\/?`)* /gm)
const LAYERS = rows.map((row) => row.match(/[\w.]+/g))
const layerOf = (path) => LAYERS.findIndex((names) => names.includes(path.split(sep)[0]))

test("imports run one way, down the architecture page's table", () => {
  const files = readdirSync('src', { recursive: true }).filter((path) => /\.tsx?$/.test(path))
  const upward = files.flatMap((path) => {
    const imported = readFileSync(join('src', path), 'utf8').matchAll(/(?:from |import\()'(\..+\.tsx?)'/g)
    const targets = [...imported].map(([, target]) => join(dirname(path), target))
    return targets.filter((target) => layerOf(target) < layerOf(path)).map((target) => `${path} -> ${target}`)
  })
  expect(files.filter((path) => layerOf(path) < 0)).toEqual([])
  expect(upward).toEqual([])
})

test("but for set-up, the engine imports no sender's folder", () => {
  const files = readdirSync('src/engine', { recursive: true }).filter(
    (path) => path.endsWith('.ts') && !path.startsWith('setup'),
  )
  const naming = files.filter((path) => /services\/(whapi|meta)\//.test(readFileSync(join('src/engine', path), 'utf8')))
  expect(naming).toEqual([])
})
