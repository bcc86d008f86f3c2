/** A repeatable Math.random. */
export function seeded(seed) {
  let state = seed % 2 ** 32
  const next = () => {
    state = (state * 1664525 + 1013904223) % 2 ** 32
    return state / 2 ** 32
  }
  // Near seeds start out near.
  for (let warm = 0; warm < 8; warm++) next()
  return next
}
