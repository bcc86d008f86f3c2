import fc from 'fast-check'
import { expect } from 'vitest'
import { MINUTE } from '../../src/domain/time/duration.ts'
import { fixture, fixtureNames } from '../support/fixtures.ts'
import { mutated } from '../support/mutate.ts'
import { scenario } from '../support/world.ts'

const OPTIONS = { seed: 2026, numRuns: 150 }
const faultsOf = (world) => world.logs.filter((line) => JSON.stringify(line).includes('could not'))

scenario("mutated Yampi payloads are stored without a fault, and each one's fate is told", async (world) => {
  world.start('rate_per_minute: off')
  let orders = 0
  const check = async (payload) => {
    // A new order and cart each time, or all but the first would be repeats.
    const text = JSON.stringify(payload).replace(/17000010000\d+|exemplo0000\d+/g, () => ++orders)
    const { status, body } = await world.webhook(text)
    expect(status).toBe(200)
    expect(body.messages.length > 0 || body.reason !== null).toBe(true)
  }
  await fc.assert(fc.asyncProperty(mutated(fixtureNames('yampi').map(fixture)), check), OPTIONS)
  await world.pass(MINUTE)
  expect(world.whapi.accepted.length).toBeGreaterThan(20)
  expect(faultsOf(world)).toEqual([])
})

scenario('mutated Whapi payloads are answered 200 without a fault', async (world) => {
  world.start()
  const bodies = fixtureNames('whapi').filter((name) => /\/(in|status|channel|users)-/.test(name))
  const check = async (payload) => {
    expect((await world.inbound(JSON.stringify(payload))).status).toBe(200)
  }
  await fc.assert(fc.asyncProperty(mutated(bodies.map(fixture)), check), OPTIONS)
  await world.pass(MINUTE)
  expect(faultsOf(world)).toEqual([])
})
