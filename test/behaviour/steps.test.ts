// Steps that are added to a sequence, or removed from it, while its messages wait.
import { expect } from 'vitest'
import { DAY, HOUR, MINUTE } from '../../src/domain/time/duration.ts'
import { abandon, MARIA } from '../support/orders.ts'
import { START, scenario } from '../support/world.ts'

const [EARLY, FIRST, COUPON] = [
  { delay: '10m', text: 'Early' },
  { delay: '1h', text: 'First' },
  { delay: '1d', text: 'Coupon' },
]
const SAME_TEXT = { ...COUPON, text: 'First' }

for (const [change, before, editedAt, after, expected] of [
  ['removed while it waits', [FIRST, COUPON], MINUTE, [COUPON], ['Coupon at 24 h']],
  ['removed after it left', [FIRST, COUPON], 2 * HOUR, [COUPON], ['First at 1 h', 'Coupon at 24 h']],
  ['removed before one of the same text', [FIRST, SAME_TEXT], MINUTE, [SAME_TEXT], ['First at 24 h']],
  ['removed from the end', [FIRST, COUPON], MINUTE, [FIRST], ['First at 1 h']],
  ['put in front', [FIRST, COUPON], 2 * HOUR, [EARLY, FIRST, COUPON], ['First at 1 h', 'Coupon at 24 h']],
  ['rewritten as another is removed', [FIRST, COUPON], MINUTE, [{ delay: '2h', text: 'New' }], ['New at 1 h']],
]) {
  scenario(`a step that is ${change} leaves each waiting message with its own text`, async (world) => {
    const edit = (cart_reminder) => world.api('PATCH', '/settings', { messages: { cart_reminder } })
    world.start('require_opt_in: none\nquiet_hours: off\nmarketing_per_week: 9')
    expect((await edit(before)).status).toBe(200)
    await abandon(world, MARIA, 'the-cart')
    await world.pass(editedAt)
    await edit(after)
    await abandon(world, MARIA, 'the-cart')
    await world.pass(2 * DAY)
    expect(world.whapi.accepted.map(({ text, at }) => `${text} at ${(at - START) / HOUR} h`)).toEqual(expected)
  })
}
