import { expect } from 'vitest'
import { fixture } from '../support/fixtures.ts'
import { scenario } from '../support/world.ts'

scenario('smoke', async (world) => {
  world.start()
  await world.webhook(fixture('yampi/order.created.pix'))
  await world.pass(3600_000)
  expect(await world.fates()).toEqual(['order_created sent', 'pix_code sent', 'payment_reminder sent'])
})
