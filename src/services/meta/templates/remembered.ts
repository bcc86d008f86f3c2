const MOST_KEPT = 500

/** A pure function that keeps its results. Every round of upkeep, and every message, asks about the same few texts. */
export function remembered<Input, Result>(compute: (input: Input) => Result): (input: Input) => Result {
  const results = new Map<string, Result>()
  return (input) => {
    const key = JSON.stringify(input)
    if (!results.has(key)) {
      if (results.size >= MOST_KEPT) results.clear()
      results.set(key, compute(input))
    }
    return results.get(key) as Result
  }
}
