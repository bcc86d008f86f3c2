/** Upper bounds, in seconds. */
export const BUCKETS = [0.01, 0.05, 0.25, 1, 5, 30, 300, 3600]

/** Counts since this process started; each count includes the buckets below it. */
export interface Histogram {
  counts: number[]
  total: number
  sum: number
}

/** Answering Yampi's webhook; the sender's answer to a send; from falling due to being sent. */
export type Latencies = Record<'webhook' | 'send' | 'wait', Histogram>

const empty = (): Histogram => ({ counts: BUCKETS.map(() => 0), total: 0, sum: 0 })

export const createLatencies = (): Latencies => ({ webhook: empty(), send: empty(), wait: empty() })

export function observe(histogram: Histogram, ms: number): void {
  const seconds = Math.max(0, ms) / 1000
  histogram.total++
  histogram.sum += seconds
  BUCKETS.forEach((bound, place) => {
    if (seconds <= bound) histogram.counts[place] = (histogram.counts[place] ?? 0) + 1
  })
}
