import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DAY, HOUR } from '../../src/domain/time/duration.ts'
import { afterQuietHours, readQuietHours } from '../../src/domain/time/quiet-hours.ts'

test.each([
  ['22:00-08:00', '2026-03-10T21:59-03:00', '2026-03-10T21:59-03:00'],
  ['22:00-08:00', '2026-03-10T22:00-03:00', '2026-03-11T08:00-03:00'],
  ['22:00-08:00', '2026-03-11T08:00-03:00', '2026-03-11T08:00-03:00'],
  ['12:00-13:30', '2026-03-10T12:10-03:00', '2026-03-10T13:30-03:00'],
])('under %s, what is due at %s leaves at %s', (hours, due, leaves) => {
  expect(afterQuietHours(Date.parse(due), readQuietHours(hours), 'America/Sao_Paulo')).toBe(Date.parse(leaves))
})

test('the end is at 08:00 by the local clock, also on the nights when it changes', () => {
  const zone = 'America/New_York'
  const clock = new Intl.DateTimeFormat('en', { timeZone: zone, hour: 'numeric', hourCycle: 'h23' })
  const nights = fc.constantFrom(Date.parse('2026-03-07T12:00Z'), Date.parse('2026-10-31T12:00Z'))
  function check(noon, offset) {
    const [at, hour] = [noon + offset, Number(clock.format(noon + offset))]
    const end = afterQuietHours(at, readQuietHours('22:00-08:00'), zone)
    if (hour >= 8 && hour < 22) expect(end).toBe(at)
    else expect([clock.format(end - 1), clock.format(end), end - at <= 11 * HOUR]).toEqual(['07', '08', true])
  }
  fc.assert(fc.property(nights, fc.noBias(fc.nat(2 * DAY)), check), { seed: 2026, numRuns: 500 })
})
