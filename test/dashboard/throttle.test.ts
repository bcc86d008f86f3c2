import { expect } from 'vitest'
import { SECOND } from '../../src/domain/time/duration.ts'
import { ADMIN_TOKEN, scenario } from '../support/world.ts'
import { loggedIn, Visitor } from './visitor.ts'

/** Sends wrong tokens side by side, and tells how many of them were looked at. */
async function guess(visitor: Visitor, times: number, headersOf = (_: number) => ({})): Promise<number> {
  const answers = await Promise.all(Array.from({ length: times }, (_, n) => visitor.tryToken('wrong', headersOf(n))))
  return answers.filter(({ status }) => status === 401).length
}

scenario('ten wrong tokens stop a client for the rest of the minute, however it insists', async (world) => {
  const visitor = new Visitor(world.start())
  expect(await guess(visitor, 15)).toBe(10)
  world.now += 59 * SECOND
  const refused = await visitor.tryToken(ADMIN_TOKEN)
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '1'])
  expect(await guess(visitor, 15)).toBe(0)
  world.now += SECOND
  expect((await visitor.tryToken(ADMIN_TOKEN)).status).toBe(303)
})

scenario('another address is not held up', async (world) => {
  await guess(new Visitor(world.start(), { 'x-test-client': 'stranger' }), 40)
  expect((await new Visitor(world, { 'x-test-client': 'owner' }).tryToken(ADMIN_TOKEN)).status).toBe(303)
})

scenario("a proxy's other clients are not held up", async (world) => {
  await guess(new Visitor(world.start(), { 'x-forwarded-for': '192.0.2.2, 192.0.2.1' }), 40)
  expect((await new Visitor(world, { 'x-forwarded-for': '192.0.2.2' }).tryToken(ADMIN_TOKEN)).status).toBe(303)
})

scenario('made-up hops meet the limit of the address, which a known browser passes', async (world) => {
  const owner = await loggedIn(world.start())
  await owner.submit('/admin/logout')
  expect(await guess(new Visitor(world), 50, (n) => ({ 'x-forwarded-for': `192.0.2.${n}` }))).toBe(30)
  expect((await new Visitor(world).tryToken(ADMIN_TOKEN)).status).toBe(429)
  expect((await owner.tryToken(ADMIN_TOKEN)).status).toBe(303)
})

scenario('a known browser is throttled too, and logging in again earns it no more guesses', async (world) => {
  const visitor = await loggedIn(world.start())
  await guess(visitor, 9)
  await visitor.tryToken(ADMIN_TOKEN)
  expect(await guess(visitor, 9)).toBe(1)
})
