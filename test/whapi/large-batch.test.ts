import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { MB } from '../../src/domain/lists/limits.ts'
import { parseJson } from '../../src/domain/loose.ts'
import { replyBody } from '../../src/services/whapi/samples.ts'

const [RECEIPT] = JSON.parse(readFileSync('test/fixtures/whapi/status-read.json', 'utf8')).statuses
const many = (count, make) => Array.from({ length: count }, (_, place) => make(place))

test.each([
  ['replies', (place) => replyBody('5511900000001', `"n${place}": {[,,\\`, place).messages[0]],
  ['receipts', (place) => ({ ...RECEIPT, id: RECEIPT.id + place })],
])('a batch of %s at the size limit is read, whatever its texts hold', (_, make) => {
  const count = Math.floor((16 * MB) / (JSON.stringify(make(999_999)).length + 1))
  expect(parseJson(JSON.stringify(many(count, make)))).toHaveLength(count)
})

test.each([
  ['in one object', () => Object.fromEntries(many(60_000, (place) => [`field_${place}`, 1]))],
  ['one to an object', () => many(60_000, (place) => ({ [`field_${place}`]: 1 }))],
  ['in new orders', () => many(60_000, (place) => ({ [`a${place % 300}`]: {}, [`b${Math.floor(place / 300)}`]: 1 }))],
])('60,000 different field names are refused: %s', (_, make) => {
  expect(parseJson(JSON.stringify(make()))).toBeUndefined()
})
