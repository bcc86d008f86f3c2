export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(values.length * share)]
export const median = (values) => percentile(values, 0.5)

const round = (value) =>
  Number(value.toPrecision(value >= 1000 ? 15 : 3)).toLocaleString('en', {
    maximumFractionDigits: value >= 100 ? 0 : 2,
  })

/** Prints a figure, and whether it meets its target of `{ least }` or `{ most }`. */
export function report(name, value, unit, { least, most } = {}) {
  const target = least ?? most
  const verdict =
    target === undefined
      ? ''
      : `${value >= (least ?? 0) && value <= (most ?? Infinity) ? 'met' : 'MISSED'} (${least ? '≥' : '≤'} ${target})`
  console.log(`  ${name.padEnd(62)}${round(value).padStart(9)} ${unit.padEnd(4)} ${verdict}`.trimEnd())
}

/** Takes turns between the measurements, so that a slow minute hits them all, and gives each figure's median. */
export async function inRounds(rounds, measurements) {
  const results = {}
  for (let turn = 0; turn < rounds; turn++) {
    for (const [name, measure] of Object.entries(measurements))
      results[name] = [...(results[name] ?? []), await measure()]
  }
  const medians = (runs) =>
    Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))]))
  return Object.fromEntries(Object.entries(results).map(([name, runs]) => [name, medians(runs)]))
}
