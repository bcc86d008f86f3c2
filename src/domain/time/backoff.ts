import { MINUTE, SECOND } from './duration.ts'

/** The wait after the nth failure: about 2 s at first, doubling, never over 5 minutes. */
export function backoff(failures: number, random: () => number): number {
  const longest = Math.min(5 * MINUTE, 2.5 * SECOND * 2 ** (failures - 1))
  return Math.round(longest * (0.6 + 0.4 * random()))
}
