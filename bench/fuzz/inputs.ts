// Makes odd and huge inputs from real ones. Each is `{ about, text }`, and depends only on `random`.
import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { mutated } from '../../test/support/mutate.ts'

const PIECES = [
  ...[' ', '\n', '\r\n', '\t', '\0', '9', '0', 'a', 'A ', 'ã', '\u0301', '\u200b', '🛑', '\ud800', 'ﷺ'],
  ...['(', '"', "'", '\\', '-', '+', ',', ';', '.', '?', '*', '_', '<', '&', '%', '@', '/', '[', '{', ': ', '- ', '#'],
  ...['não ', 'parar ', 'pedido? ', 'kk', '+55 ', '(11) 90000-0001, ', '11900000001\n', 'wa.me/', 'https://', 'www.'],
  ...['{{', '{{ first_name }}', '{% if total %}', '{% for i in (1..999) %}', '${A}', '&a ', '"number":', '<td>'],
]
const MARK = '@@here@@'

export const filesIn = (folder, pattern = /./) =>
  readdirSync(folder)
    .filter((name) => pattern.test(name))
    .map((name) => ({ name, bytes: readFileSync(`${folder}/${name}`) }))

export const below = (random, count) => Math.floor(random() * count)
export const oneOf = (random, choices) => choices[below(random, choices.length)]

/** As many copies of a piece as fit in so many bytes of JSON. */
export const runOf = (piece, bytes) => piece.repeat(Math.max(0, bytes / (Buffer.byteLength(JSON.stringify(piece)) - 2)))

/** As many parts as fit in so many bytes, with commas. A list of millions of them would fill the fuzzer's own heap. */
function joined(partOf, bytes) {
  const buffer = Buffer.alloc(bytes)
  for (let [place, size] = [0, 0]; ; place++) {
    const part = (place > 0 ? ',' : '') + partOf(place)
    if (size + Buffer.byteLength(part) > bytes) return buffer.toString('utf8', 0, size)
    size += buffer.write(part, size)
  }
}

/** As many items as fit in so many bytes, as a JSON list. `itemOf` is given each one's place. */
export const listOf = (itemOf, bytes) => `[${joined((place) => JSON.stringify(itemOf(place)) ?? 'null', bytes - 2)}]`

export const nestOf = (bytes, open = '[', close = ']') => {
  const depth = Math.floor((bytes - 1) / (open + close).length)
  return `${open.repeat(depth)}1${close.repeat(depth)}`
}

/** A real text with a few cuts, repeats and pieces put in. */
export function oddText(random, texts) {
  let text = oneOf(random, texts)
  for (let changes = 1 + below(random, 6); changes > 0; changes--) {
    const [at, cut] = [below(random, text.length + 1), below(random, 4)]
    const piece = oneOf(random, random() < 0.7 ? PIECES : texts).repeat(1 + below(random, 3))
    text = text.slice(0, at) + piece + text.slice(at + cut)
  }
  return { about: JSON.stringify(text.slice(0, 200)), text }
}

/** A real text with one long run in it, which takes it to the limit. */
export function hugeText(random, texts, limit) {
  const real = oneOf(random, texts).slice(0, limit / 8)
  const [piece, at] = [
    oneOf(random, PIECES) + (random() < 0.4 ? oneOf(random, PIECES) : ''),
    below(random, real.length + 1),
  ]
  const run = runOf(piece, limit - Buffer.byteLength(JSON.stringify(real)) - 16)
  const about = `a run of ${JSON.stringify(piece)} after ${JSON.stringify(real.slice(0, at).slice(-40))}`
  return { about, text: real.slice(0, at) + run + real.slice(at) }
}

export function oddJson(random, texts) {
  const seed = below(random, 2 ** 31)
  return {
    about: `values replaced (${seed})`,
    text: JSON.stringify(fc.sample(mutated(texts), { seed, numRuns: 1 })[0]) ?? '',
  }
}

function placesIn(node, path = []) {
  if (!node || typeof node !== 'object') return []
  return Object.keys(node).flatMap((key) => [
    { node, key, path: [...path, key] },
    ...placesIn(node[key], [...path, key]),
  ])
}

/** A copy that differs in the fields by which items are told apart. */
const numbered = (item, place) =>
  JSON.parse(JSON.stringify(item ?? 0).replace(/("(?:id|alias|title)":"[^"\\]*)"/g, `$1${place}"`))

/** A real body in which one value takes all the room that the limit leaves. */
export function hugeJson(random, texts, limit) {
  const json = JSON.parse(oneOf(random, texts))
  const shape = oneOf(random, ['run', 'run', 'list', 'list', 'nest', 'keys'])
  const fits = { run: (value) => typeof value === 'string', list: Array.isArray }[shape] ?? (() => true)
  const places = placesIn(json)
  const { node, key, path } =
    oneOf(
      random,
      places.filter((place) => fits(place.node[place.key])),
    ) ?? places[0]
  const old = node[key]
  node[key] = MARK
  const around = JSON.stringify(json)
  const room = limit - Buffer.byteLength(around)
  const make = {
    run() {
      const { about, text } = hugeText(random, [String(old)], room)
      return [about, JSON.stringify(text)]
    },
    list: () => ['a long list', listOf((place) => numbered(old?.[0], place), room)],
    nest: () => ['deep nesting', random() < 0.5 ? nestOf(room) : nestOf(room, '{"data":', '}')],
    keys: () => ['many keys', `{${joined((place) => `"k${place}":1`, room - 2)}}`],
  }
  const [about, value] = make[shape]()
  return { about: `${about} at ${path.join('.')}`, text: around.replace(`"${MARK}"`, () => value) }
}

/** A real file with a few bytes changed, and sometimes cut short. */
export function oddFile(random, files) {
  const { name, bytes } = oneOf(random, files)
  const copy = Buffer.from(random() < 0.2 ? bytes.subarray(0, below(random, bytes.length)) : bytes)
  for (let changes = below(random, 8); changes > 0; changes--) copy[below(random, copy.length)] = below(random, 256)
  return { about: `${name}, damaged`, name, text: copy }
}
