import { readFileSync } from 'node:fs'
import { expect } from 'vitest'
import { DAY, MINUTE } from '../../src/domain/time/duration.ts'
import { abandon, MARIA, newOrder } from '../support/orders.ts'
import { START, scenario } from '../support/world.ts'

const page = readFileSync('docs/messages.md', 'utf8')
const [cartRecovery, review, statuses] = [...page.matchAll(/```yaml\n(.*?)```/gs)].map(([, yaml]) => yaml)

scenario("the manual's cart recovery", async (world) => {
  await abandon(world.start(cartRecovery))
  await world.pass(3 * DAY)
  expect(world.whapi.accepted.map(({ at }) => at - START)).toEqual([30 * MINUTE, DAY])
  expect(world.whapi.textsTo(MARIA)[1]).toMatch(/VOLTA10.*carrinho/s)
})

scenario("the manual's review request", async (world) => {
  await newOrder(world.start(review)).move('delivered')
  await world.pass(5 * DAY)
  expect(world.whapi.textsTo(MARIA)[1]).toMatch(/avaliar.*OBRIGADO10/s)
})

scenario("the manual's own statuses", async (world) => {
  const order = newOrder(world.start(statuses))
  for (const alias of ['handling_products', 'saiu_para_entrega', 'delivered']) {
    await order.move(alias)
    await world.pass(MINUTE)
  }
  expect(await world.fates()).toEqual(['order_paid sent', 'order_shipped sent'])
})

scenario("the manual's flat payload", async (world) => {
  const { body } = await world.start().webhook(/```json\n(.*?)```/s.exec(page)[1])
  expect(body.messages).toMatchObject([{ kind: 'order_shipped', status: 'queued' }])
})
