// Comparing the share of two groups that did something.

export interface Group {
  buyers: number
  paid: number
}

export type Interval = [low: number, high: number]

/** The normal quantiles for 95% confidence and for 80% power. */
const Z = 1.959964
const Z_POWER = 0.841621

export const shareOf = ({ buyers, paid }: Group): number => paid / buyers

function wilson({ buyers, paid }: Group): Interval {
  const spread = Z * Math.sqrt(Z ** 2 + 4 * paid * (1 - paid / buyers))
  const bound = (side: number) => (2 * paid + Z ** 2 + side * spread) / (2 * (buyers + Z ** 2))
  return [bound(-1), bound(1)]
}

/** The 95% interval of the first share less the second: Newcombe's hybrid score interval (1998, method 10). */
export function differenceInterval(first: Group, second: Group): Interval {
  const [a, [aLow, aHigh]] = [shareOf(first), wilson(first)]
  const [b, [bLow, bHigh]] = [shareOf(second), wilson(second)]
  return [a - b - Math.hypot(a - aLow, bHigh - b), a - b + Math.hypot(aHigh - a, b - bLow)]
}

/** How many buyers, in all, show a true difference from `base` four times in five, when a part of them is held out. */
export function buyersToShow(difference: number, base: number, heldOutPart: number): number {
  const variance = (share: number) => share * (1 - share)
  const both = variance(Math.min(1, base + difference)) / (1 - heldOutPart) + variance(base) / heldOutPart
  return Math.ceil(((Z + Z_POWER) ** 2 * both) / difference ** 2)
}
