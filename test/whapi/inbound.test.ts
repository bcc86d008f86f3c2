import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readReply } from '../../src/domain/replies/reading.ts'
import { readInbound } from '../../src/services/whapi/inbound.ts'
import { fixture, fixtureNames } from '../support/fixtures.ts'
import { mutated } from '../support/mutate.ts'

const read = (name) => readInbound(JSON.parse(fixture(name)))
const BODIES = fixtureNames('whapi').filter((name) => /\/(in|status|channel|users)-/.test(name))

test.each(BODIES)('%s holds a STOP only if it is one', (name) => {
  const stops = read(name).replies.filter(({ text }) => readReply(text) === 'stop')
  expect(stops).toHaveLength(Number(/in-(text-stop|edit|button|batch|link-preview|list-reply)/.test(name)))
})

test("a LID's digits are never taken for a phone", () => {
  expect(read('whapi/in-text-stop-lid').replies[0].from).toEqual({
    phone: null,
    chatId: null,
    lid: '100000000000403@lid',
  })
  expect(read('whapi/in-text-stop-lid-with-phone').replies[0].from.phone).toBe('+5531980000302')
})

test('an id is international, even when it looks like a Brazilian number', () => {
  const { replies } = readInbound({ messages: [{ chat_id: '31987654321@s.whatsapp.net', text: { body: 'stop' } }] })
  expect(replies[0].from.phone).toBe('+31987654321')
})

test('a mutated payload never throws, and every reply read from it has a sender and a text', () => {
  let replies = 0
  function check(payload) {
    for (const { from, text } of readInbound(payload).replies) {
      replies++
      expect([typeof (from.phone ?? from.lid), typeof readReply(text)]).toEqual(['string', 'string'])
    }
  }
  fc.assert(fc.property(mutated(BODIES.map(fixture)), check), { seed: 2026, numRuns: 5000 })
  expect(replies).toBeGreaterThan(100)
})
