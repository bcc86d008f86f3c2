/** A number from 0 to 1 that depends only on the seed and on what it is asked for. */
export const dice =
  (seed) =>
  (...keys) => {
    const text = `${seed},${keys}`
    let hash = 0x811c9dc5
    for (let place = 0; place < text.length; place++) hash = Math.imul(hash ^ text.charCodeAt(place), 0x01000193)
    // FNV alone gives near numbers for near keys.
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b)
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35)
    return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32
  }

/** The choice in whose `share` a roll falls, if any. */
export function pick(choices, rolled) {
  let below = 0
  return choices.find(({ share }) => {
    below += share
    return rolled < below
  })
}
