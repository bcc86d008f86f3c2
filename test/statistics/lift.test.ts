import { createHmac } from 'node:crypto'
import { expect, test } from 'vitest'
import { liftOf } from '../../src/domain/statistics/lift.ts'
import { differenceInterval } from '../../src/domain/statistics/shares.ts'
import { isInHoldout } from '../../src/engine/lift/holdout.ts'
import { seeded } from '../support/random.ts'

test.each([
  [56, 70, 48, 80, 0.0524, 0.3339],
  [9, 10, 3, 10, 0.1705, 0.809],
  [5, 56, 0, 29, -0.0381, 0.1926],
])("Newcombe's interval for %i of %i against %i of %i", (a, ofA, b, ofB, low, high) => {
  const interval = differenceInterval({ paid: a, buyers: ofA }, { paid: b, buyers: ofB })
  expect(interval.map((bound) => Number(bound.toFixed(4)))).toEqual([low, high])
})

const STORES = 2000
const hash = (text) => createHmac('sha256', 'a seeded key').update(text).digest('base64url').slice(0, 22)

/** Stores whose buyers are split by the relay's own hash, and who differ in how likely they are to pay. */
function simulate({ buyers, percent, base, effect }) {
  const random = seeded(buyers + percent)
  const isOut = Array.from({ length: 20_000 }, (_, buyer) => isInHoldout(hash, `${buyer}`, 'cart_reminder', percent))
  expect(isOut.filter(Boolean).length / isOut.length).toBeCloseTo(percent / 100, 1)
  return Array.from({ length: STORES }, () => {
    const [messaged, heldOut] = [0, 1].map(() => ({ buyers: 0, paid: 0 }))
    for (let count = 0; count < buyers; count++) {
      const group = isOut[Math.floor(random() * isOut.length)] ? heldOut : messaged
      group.buyers++
      if (random() < 2 * base * random() + (group === messaged ? effect : 0)) group.paid++
    }
    return liftOf(messaged, heldOut, percent / 100)
  })
}

const share = (stores, fits) => stores.filter(fits).length / STORES
/** Two standard errors of a share of 5% among so many stores. */
const CHANCE = 0.01
const SHOPS = [
  { buyers: 150, percent: 50, base: 0.1 },
  { buyers: 400, percent: 20, base: 0.3 },
  { buyers: 1500, percent: 10, base: 0.15 },
]

test.each(SHOPS)('with no effect, one is claimed about 5 times in 100: %o', (shop) => {
  const claimed = share(simulate({ ...shop, effect: 0 }), ({ verdict }) => verdict === 'helps' || verdict === 'harms')
  expect(claimed).toBeLessThan(0.05 + CHANCE)
  expect(claimed).toBeGreaterThan(0.03)
})

test.each(SHOPS)('a known effect is inside the interval about 95 times in 100: %o', (shop) => {
  const covered = share(
    simulate({ ...shop, effect: 0.08 }),
    ({ interval }) => interval[0] <= 0.08 && interval[1] >= 0.08,
  )
  expect(covered).toBeGreaterThan(0.95 - CHANCE)
  expect(covered).toBeLessThan(0.975)
})

test('the buyers that it asks for are enough about four times in five', () => {
  const { buyersNeeded } = liftOf({ buyers: 80, paid: 24 }, { buyers: 20, paid: 4 }, 0.2)
  const stores = simulate({ buyers: 100 + buyersNeeded, percent: 20, base: 0.2, effect: 0.1 })
  expect(share(stores, ({ verdict }) => verdict === 'helps')).toBeGreaterThan(0.75)
})

test('a handful of buyers proves nothing, and a great many can prove that there is no difference', () => {
  expect(liftOf({ buyers: 4, paid: 4 }, { buyers: 4, paid: 0 }, 0.5).verdict).toBe('too_early')
  expect(liftOf({ buyers: 9000, paid: 900 }, { buyers: 1000, paid: 100 }, 0.1).verdict).toBe('no_difference')
})
