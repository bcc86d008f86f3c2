import { expect, test } from 'vitest'
import { batchesOf, pack } from '../../src/domain/lists/packed.ts'

test.each([0, 1, 3, 7])('%i items of any size come back whole, in parts of three', (count) => {
  const items = Array.from({ length: count }, (_, n) => ({ name: 'Conceição 🌻 "\ud800'.repeat(5 ** (n % 5)) }))
  const batches = [...batchesOf(pack(items, 3))]
  expect(batches.flat()).toEqual(items)
  expect(batches).toHaveLength(Math.ceil(count / 3))
})
