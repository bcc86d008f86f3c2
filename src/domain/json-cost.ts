// JSON.parse cannot be interrupted, so a large text is weighed first.
const SURELY_CHEAP = 500_000
/** A few megabytes of brackets would parse into more objects than the heap can hold. */
const MOST_PIECES = 1_500_000
/** V8 makes a class for each new sequence of field names, and a million of them take seconds. */
const MOST_SHAPES = 50_000

const mix = (hash: number, value: number) => Math.imul(hash ^ value, 0x01000193)

/** Where the string that opens at `start` closes, and a hash of it. */
function scanString(text: string, start: number): { end: number; hash: number } {
  let [end, hash] = [start + 1, 1]
  for (; end < text.length && text[end] !== '"'; end++) {
    if (text[end] === '\\') end++
    hash = mix(hash, text.charCodeAt(end))
  }
  return { end, hash }
}

export function isTooCostly(text: string): boolean {
  if (text.length <= SURELY_CHEAP) return false
  const shapes = new Set<number>()
  const outerShapes: number[] = []
  let [pieces, shape, lastString] = [0, 0, 0]
  for (let place = 0; place < text.length; place++) {
    const mark = text[place]
    if (mark === '"') {
      const { end, hash } = scanString(text, place)
      place = end
      lastString = hash
    } else if (mark === ':') {
      shape = mix(shape, lastString)
      shapes.add(shape)
    } else if (mark === '[' || mark === '{') {
      pieces += 3
      outerShapes.push(shape)
      shape = 0
    } else if (mark === ']' || mark === '}') shape = outerShapes.pop() ?? 0
    else if (mark === ',') pieces++
    if (pieces > MOST_PIECES || shapes.size > MOST_SHAPES) return true
  }
  return false
}
