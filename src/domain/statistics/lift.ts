// What a comparison lets a store say.
import { buyersToShow, differenceInterval, type Group, type Interval, shareOf } from './shares.ts'

/** With `no_difference` there were buyers enough to have shown one that matters. */
export const VERDICTS = ['too_early', 'helps', 'harms', 'no_difference'] as const
export type Verdict = (typeof VERDICTS)[number]

export interface Lift {
  verdict: Verdict
  /** Null while a group is empty. */
  difference: number | null
  interval: Interval | null
  /** A rough figure, while it is too early. */
  buyersNeeded: number | null
}

/** With fewer, one buyer's whim decides. */
const FEWEST_A_GROUP = 10
/** The differences that are planned for: a few early buyers suggest wilder ones than are real. */
const SMALLEST = 0.05
const LARGEST = 0.2

function moreNeeded(messaged: Group, heldOut: Group, heldOutPart: number): number {
  const [buyers, paid] = [messaged.buyers + heldOut.buyers, messaged.paid + heldOut.paid]
  const isTelling = Math.min(messaged.buyers, heldOut.buyers) >= FEWEST_A_GROUP
  const seen = isTelling ? Math.abs(shareOf(messaged) - shareOf(heldOut)) : 2 * SMALLEST
  // As if 2 of 10 more had paid, so that a share of nothing does not look certain.
  const base = Math.min(0.5, (paid + 2) / (buyers + 10))
  return buyersToShow(Math.min(LARGEST, Math.max(SMALLEST, seen)), base, heldOutPart) - buyers
}

export function liftOf(messaged: Group, heldOut: Group, heldOutPart: number): Lift {
  const fewest = Math.min(messaged.buyers, heldOut.buyers)
  const interval = fewest > 0 ? differenceInterval(messaged, heldOut) : null
  const measured = { interval, difference: interval && shareOf(messaged) - shareOf(heldOut), buyersNeeded: null }
  const [low, high] = interval && fewest >= FEWEST_A_GROUP ? interval : [-1, 1]
  if (low > 0) return { ...measured, verdict: 'helps' }
  if (high < 0) return { ...measured, verdict: 'harms' }
  if (high < SMALLEST && low > -SMALLEST) return { ...measured, verdict: 'no_difference' }
  const needed = Math.max(moreNeeded(messaged, heldOut, heldOutPart), (messaged.buyers + heldOut.buyers) / 4, 10)
  return { ...measured, verdict: 'too_early', buyersNeeded: Number(Math.ceil(needed).toPrecision(2)) }
}
