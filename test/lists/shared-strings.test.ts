import { expect, test } from 'vitest'
import { SharedStrings } from '../../src/domain/lists/formats/shared-strings.ts'

const strings = Array.from({ length: 20_001 }, (_, n) => (n % 9 ? `Conceição 🌻 ${n}` : ''))

test.each([
  ['plain', undefined],
  ['mostly deflated', 10_000],
])('shared strings that are %s come back in any order, and one that is missing is empty', (_, plainBytes) => {
  const shared = new SharedStrings(strings, plainBytes)
  const shuffled = strings.map((_, n) => (n * 7919) % strings.length)
  expect(shuffled.filter((n) => shared.at(n) !== strings[n])).toEqual([])
  for (const n of [strings.length, 1e9, -1, 1.5, Number.NaN]) expect(shared.at(n)).toBe('')
})
