import { expect } from 'vitest'
import { MINUTE, SECOND } from '../../src/domain/time/duration.ts'
import { MARIA, newOrder } from '../support/orders.ts'
import { ADMIN_TOKEN, scenario } from '../support/world.ts'

scenario('a dropped reminder stands behind the Pix that it was about, and before the payment', async (world) => {
  const order = newOrder(world.start())
  await order.move('waiting_payment')
  world.now += SECOND
  await world.pass(MINUTE)
  await order.move('paid')
  await world.pass(MINUTE)

  const form = new FormData()
  form.set('token', ADMIN_TOKEN)
  const { headers } = await world.request('POST', '/admin/login', form)
  const cookie = headers.getSetCookie()[0].split(';')[0]
  const { text } = await world.request('GET', `/admin/stores/default/buyers/${MARIA.slice(1)}`, undefined, { cookie })
  expect([...text.matchAll(/<li id="m(\d+)"/g)].map(([, id]) => Number(id))).toEqual([1, 2, 3, 4])
})
