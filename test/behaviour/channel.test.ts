import { describe, expect } from 'vitest'
import { DAY, HOUR } from '../../src/domain/time/duration.ts'
import { whapiError } from '../../src/services/whapi/simulator.ts'
import { alertsOf } from '../support/orders.ts'
import { NO_STORE, scenario } from '../support/world.ts'
import { failOnce, NO_SECRET, openStore } from './setup-stage.ts'

const inDays = (world, days) => new Date(world.now + days * DAY).toISOString()
const isCreate = (call) => call === 'PUT /channels'
const isExtend = (call) => call.endsWith('/extend')

async function withChannel(world) {
  const stage = await openStore(world, {})
  await stage.api('POST', '/channel')
  return stage
}

/** The call works, and nothing is heard from the partner until the test says so. */
function goDarkAfter(partner, matches) {
  partner.interfere = (asked, proceed) => {
    if (!matches(`${asked.method} ${asked.url.pathname}`)) return proceed()
    proceed()
    partner.interfere = () => whapiError(429, 'Too many requests')
    return 'drop'
  }
  return () => Object.assign(partner, { interfere: (_, proceed) => proceed() })
}

scenario('an agency makes a trial channel, keeps its token and extends it', async (world) => {
  const { api, partner } = await openStore(world, {})
  expect((await api('GET', '/channel')).status).toBe(404)
  const made = await api('POST', '/channel')
  expect(made).toMatchObject({ status: 201, body: { mode: 'trial', paid_until: inDays(world, 5) } })
  expect((await api('GET', '/pairing')).body.state).toBe('waiting')
  expect((await api('POST', '/channel')).status).toBe(409)

  const extended = await api('POST', '/channel/extend', { days: 30 })
  expect(extended.body).toMatchObject({ mode: 'live', paid_until: inDays(world, 35) })
  expect((await api('GET', '/channel')).body).toEqual(extended.body)
  expect((await api('POST', '/channel/extend', { days: 30 })).body.paid_until).toBe(inDays(world, 65))
  expect([partner.channels.length, partner.balance]).toEqual([1, 60])
  expect(JSON.stringify([made.text, extended.text, world.logs])).not.toMatch(NO_SECRET)
})

describe('a call that may have worked', () => {
  for (const acts of [true, false]) {
    scenario(`and ${acts ? 'did' : 'did not'} ends in one channel, and days spent once`, async (world) => {
      const { api, partner } = await openStore(world, {})
      failOnce(partner, isCreate, { acts })
      expect((await api('POST', '/channel')).status).toBe(acts ? 201 : 502)
      if (!acts) expect((await api('POST', '/channel')).status).toBe(201)
      failOnce(partner, isExtend, { acts, answer: whapiError(500, 'Oops') })
      expect((await api('POST', '/channel/extend', { days: 30 })).status).toBe(acts ? 200 : 502)
      if (!acts) expect((await api('POST', '/channel/extend', { days: 30 })).status).toBe(200)
      expect([partner.channels.length, partner.balance]).toEqual([1, 90])
    })
  }

  scenario('and cannot be checked yet is checked by the next try', async (world) => {
    const { api, partner } = await openStore(world, {})
    for (const [matches, path, body] of [
      [isCreate, '/channel'],
      [isExtend, '/channel/extend', { days: 30 }],
    ]) {
      const recover = goDarkAfter(partner, matches)
      expect((await api('POST', path, body)).body.error).toContain('safe to try again')
      expect((await api('POST', path, body)).status).toBe(502)
      recover()
      expect((await api('POST', path, body)).status).toBeLessThan(300)
    }
    expect([partner.channels.length, partner.balance]).toEqual([1, 90])
  })
})

scenario('a double tap makes one channel, and spends once', async (world) => {
  const { api, partner } = await openStore(world, {})
  await Promise.all([api('POST', '/channel'), api('POST', '/channel')])
  const extend = () => api('POST', '/channel/extend', { days: 30, paid_until: inDays(world, 5) })
  await Promise.all([extend(), extend()])
  expect((await extend()).status).toBe(409)
  expect([partner.channels.length, partner.balance]).toEqual([1, 90])
})

scenario('wrong days, too few days and a channel that the store has left spend nothing', async (world) => {
  const { api, partner } = await withChannel(world)
  for (const days of [0, -1, 1.5, '30', 367]) expect((await api('POST', '/channel/extend', { days })).status).toBe(400)
  expect((await api('POST', '/channel/extend', { days: 121 })).body.error).toMatch(/HTTP 402.*balance/)
  await api('PUT', '/secrets', { whapi_token: 'whapi-token' })
  expect((await api('POST', '/channel/extend', { days: 30 })).status).toBe(404)
  expect(partner.balance).toBe(120)
})

scenario('a lost storage key leads back to the paid channel, whatever is done first', async (world) => {
  const { api, partner } = await withChannel(world)
  const paid = (await api('POST', '/channel/extend', { days: 30 })).body
  const env = { WHAPI_PARTNER_TOKEN: partner.token, WHAPI_PARTNER_BASE_URL: 'http://partner.test' }
  await world.restart('', { ...NO_STORE, ...env, STORAGE_KEY: 'another-storage-key-of-32-characters' })
  await world.pass(DAY)
  await api('GET', '/channel')
  await api('PUT', '/secrets', { yampi_webhook_secret: 'typed again' })
  expect((await api('POST', '/channel')).body).toEqual(paid)

  await api('PUT', '/secrets', { whapi_token: null })
  expect((await api('POST', '/channel')).body.mode).toBe('trial')
  expect(partner.channels).toHaveLength(2)
})

scenario('no channel is made whose token could not be kept', async (world) => {
  const { api, partner } = await openStore(world, {}, { STORAGE_KEY: undefined })
  expect((await api('POST', '/channel')).body.error).toContain('STORAGE_KEY')
  expect(partner.channels).toEqual([])
})

scenario('an alert comes three days before the end, even if the partner is silent then', async (world) => {
  const { api, partner } = await withChannel(world)
  const ofChannel = () => alertsOf(world).filter((alert) => alert.startsWith('channel_expiring'))
  await world.pass(2 * DAY - HOUR)
  expect(ofChannel()).toEqual([])
  partner.interfere = () => 'drop'
  await world.pass(HOUR)
  expect(ofChannel()).toEqual(['channel_expiring open'])
  partner.interfere = (_, proceed) => proceed()
  await api('POST', '/channel/extend', { days: 30 })
  await world.pass(DAY)
  expect(ofChannel()).toEqual(['channel_expiring open', 'channel_expiring recovered'])
})
