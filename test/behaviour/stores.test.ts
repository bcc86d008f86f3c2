import { describe, expect } from 'vitest'
import { addToCounts } from '../../src/database/counts.ts'
import { DAY, MINUTE } from '../../src/domain/time/duration.ts'
import { dayOf } from '../../src/domain/time/zone.ts'
import { freeId } from '../../src/engine/stores/add.ts'
import { sweepFormer } from '../../src/engine/stores/former.ts'
import { listVersions, saveOverrides } from '../../src/engine/stores/overrides.ts'
import { sampleOrder } from '../../src/services/yampi/samples.ts'
import { sign } from '../../src/services/yampi/signature.ts'
import { dump } from '../support/dump.ts'
import { MARIA, pay } from '../support/orders.ts'
import { NO_STORE, scenario } from '../support/world.ts'

const SECRETS = { yampi_webhook_secret: 'the-saved-hook-key', whapi_token: 'whapi-token' }
const OWN_TOKEN = 'the-saved-token-of-the-store'

const add = (world, fields = {}) => world.admin('POST', '/api/stores', { id: 'flora', name: 'Flora', ...fields })
const flora = (world, method, path, body, token) => world.admin(method, `/api/stores/flora${path}`, body, token)
const payAt = (world, store, number = '1001') =>
  world.event('order.paid', sampleOrder({ phone: MARIA, number, history: [['paid', world.now]] }), store)
const incidentsOf = async (world) =>
  (await flora(world, 'GET', '/stats')).body.incidents.map(({ incident }) => incident)

describe('a store made at run time', () => {
  scenario('works at once, and after a restart', async (world) => {
    expect(await add(world.start('', NO_STORE), SECRETS)).toMatchObject({ status: 201, body: { id: 'flora' } })
    await payAt(world, 'flora')
    await world.pass(MINUTE)
    await payAt(world.start('', NO_STORE), 'flora', '1002')
    await world.pass(MINUTE)
    expect(world.whapi.textsTo(MARIA)).toEqual([expect.stringContaining('1001'), expect.stringContaining('1002')])
    expect((await world.admin('GET', '/api/stores')).body.stores).toEqual([{ id: 'flora', name: 'Flora' }])
    expect((await world.admin('GET', '/metrics')).text).toContain('relay_events_total{store="flora"} 2')
  })

  scenario('is refused with the cause, and then leaves nothing behind', async (world) => {
    await add(world.start(), { id: 'first', whapi_token: 'token-of-first' })
    const before = await dump(world.database)
    const refusals = [
      [{ id: '../x' }, 400, 'id: expected'],
      [{ id: undefined }, 400, 'id: expected'],
      [{ id: 'default' }, 409, 'id: a store has'],
      [{ id: 'first' }, 409, 'id: a store has'],
      [{ copy_from: 'nobody' }, 400, 'copy_from'],
      [{ locale: 'klingon' }, 400, 'locale'],
      [{ admin_token: 'short' }, 400, 'admin_token'],
      [{ whapi_base_url: 'http://other.test' }, 400, 'whapi_base_url'],
      [{ whapi_token: 'whapi-token' }, 409, 'whapi_token: another store'],
      [{ whapi_token: 'token-of-first' }, 409, 'whapi_token: another store'],
      [{ admin_token: world.config.adminToken }, 409, 'admin_token: another store or the admin'],
    ]
    for (const [fields, status, words] of refusals)
      expect(await add(world, fields), words).toMatchObject({ status, body: { error: expect.stringContaining(words) } })
    expect(await dump(world.database)).toBe(before)
  })

  scenario('is made once, when two requests ask for one id', async (world) => {
    world.start()
    const answers = await Promise.all([add(world, { admin_token: OWN_TOKEN }), add(world, { admin_token: OWN_TOKEN })])
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409])
    expect((await flora(world, 'GET', '/stats', undefined, OWN_TOKEN)).status).toBe(200)
  })

  scenario('gets an id from its name', async (world) => {
    await add(world.start())
    const ids = await Promise.all(['Empório do Café!', 'Flora', '🌸'].map((name) => freeId(world.relay, name)))
    expect(ids).toEqual(['emporio-do-cafe', 'flora-2', 'loja'])
  })

  scenario("copies another's settings, but not its name, link or secrets", async (world) => {
    world.start('stores: {b: {yampi_webhook_secret: key, whapi_token: token-b, marketing_per_week: 1, retention: 9d}}')
    await saveOverrides(
      world.relay,
      world.storeOf('b'),
      { retention: '7d', review_url: 'https://b.test', messages: { cart_reminder: 'off' } },
      { who: 'x' },
    )
    await add(world, { copy_from: 'b', locale: 'en' })
    expect(world.storeOf('flora').settings).toMatchObject({
      name: 'Flora',
      locale: 'en',
      marketingPerWeek: 1,
      retention: 7 * DAY,
      reviewUrl: null,
      messages: { cart_reminder: [] },
      yampiSecrets: [],
    })
  })

  scenario('has closed hooks while it has no secrets', async (world) => {
    await add(world.start())
    const signed = { 'X-Yampi-Hmac-SHA256': sign('{}', '') }
    expect((await world.request('POST', '/webhook/yampi/flora', '{}', signed)).status).toBe(401)
    expect((await world.request('POST', '/webhook/whapi/flora?secret=', '{}', { 'X-Relay-Secret': '' })).status).toBe(
      401,
    )
  })

  scenario('is erased only when confirmed, wholly, and alone', async (world) => {
    await add(world.start(), { yampi_webhook_secret: 'key', whapi_token: 'other', admin_token: OWN_TOKEN })
    await flora(world, 'POST', '/keys', { name: 'Ana', role: 'staff' })
    await payAt(world, 'flora')
    await pay(world)
    await world.database.write('flora', async (tx) => {
      await tx.execute('create table added_later (store text, place integer)', [])
      const rows = Array.from({ length: 2100 }, (_, place) => `('flora', ${place})`)
      await tx.execute(`insert into added_later values ${rows}`, [])
    })

    expect((await flora(world, 'DELETE', '')).status).toBe(400)
    expect((await world.api('DELETE', '?confirm=default')).status).toBe(409)
    expect((await flora(world, 'DELETE', '?confirm=flora')).status).toBe(200)
    expect(await dump(world.database)).not.toContain('"store":"flora"')
    expect((await flora(world, 'DELETE', '?confirm=flora')).status).toBe(404)
    expect((await world.admin('GET', '/api/stores', undefined, OWN_TOKEN)).status).toBe(401)
    expect(await world.fates()).toEqual(['order_paid queued'])
    const { entries } = (await world.admin('GET', '/api/audit')).body
    expect(entries.map(({ action, detail }) => `${action} ${detail}`)).toEqual([
      'store.delete flora',
      'store.create flora',
    ])
    expect((await add(world, { whapi_token: 'other' })).status).toBe(201)
  })
})

describe('saved secrets', () => {
  scenario('are in no row, answer or log', async (world) => {
    const answers = [await add(world.start('', NO_STORE), SECRETS)]
    answers.push(await flora(world, 'PUT', '/secrets', { admin_token: OWN_TOKEN }))
    answers.push(await flora(world, 'GET', '/secrets'), await flora(world, 'GET', '/audit'))
    expect(answers[2].body.secrets).toMatchObject({ whapi_token: 'saved', meta_token: 'missing' })
    const seen = [await dump(world.database), JSON.stringify(world.logs), ...answers.map(({ text }) => text)].join()
    for (const secret of [...Object.values(SECRETS), OWN_TOKEN]) expect(seen).not.toContain(secret)
  })

  scenario('are replaced one by one, even side by side, and are never expanded', async (world) => {
    await add(world.start('', NO_STORE), SECRETS)
    const reference = `\${ADMIN_TOKEN}`
    await Promise.all([
      flora(world, 'PUT', '/secrets', { yampi_webhook_secret: reference }),
      flora(world, 'PUT', '/secrets', { admin_token: OWN_TOKEN }),
    ])
    const expected = { yampiSecrets: [reference], adminToken: OWN_TOKEN, whapi: { token: 'whapi-token' } }
    expect(world.storeOf('flora').settings).toMatchObject(expected)
    await flora(world, 'PUT', '/secrets', { admin_token: null })
    expect((await flora(world, 'GET', '/stats', undefined, OWN_TOKEN)).status).toBe(401)
  })

  scenario("do not replace the environment's, and only an admin sets an address", async (world) => {
    await add(world.start(), { admin_token: OWN_TOKEN })
    expect((await world.api('PUT', '/secrets', { whapi_token: 'new' })).status).toBe(409)
    const address = { alert_webhook_url: 'http://alerts.test/flora' }
    expect((await flora(world, 'PUT', '/secrets', address, OWN_TOKEN)).status).toBe(403)
    expect((await flora(world, 'PUT', '/secrets', address)).body.changed).toEqual(['alert_webhook_url'])
  })

  scenario('need STORAGE_KEY, and say so', async (world) => {
    world.start('', { ...NO_STORE, STORAGE_KEY: undefined })
    expect((await add(world, SECRETS)).body.error).toContain('STORAGE_KEY')
    expect((await add(world)).status).toBe(201)
    expect((await flora(world, 'GET', '/secrets')).body.storage_key).toBe('unset')
  })

  scenario('under a lost key are named as that, until the key is back or they are given again', async (world) => {
    await add(world.start('', NO_STORE), SECRETS)
    await payAt(world, 'flora')
    const otherKey = { ...NO_STORE, STORAGE_KEY: 'another-key-of-thirty-two-characters' }
    expect(await incidentsOf(world.start('', otherKey))).toEqual(['secrets_lost'])
    expect((await flora(world, 'GET', '/secrets')).body.storage_key).toBe('lost')
    expect(await incidentsOf(world.start('', NO_STORE))).toEqual([])

    await flora(world.start('', otherKey), 'PUT', '/secrets', SECRETS)
    expect(await incidentsOf(world)).toEqual([])
    await world.pass(MINUTE)
    expect(world.whapi.textsTo(MARIA)).toHaveLength(1)
  })
})

scenario('overrides apply at once, keep their history, and refuse a stale version', async (world) => {
  const { relay, store } = await world.restart('marketing_per_week: 1')
  const save = (count, ifVersion) =>
    saveOverrides(relay, store, { marketing_per_week: count }, { who: 'Ana', ifVersion })
  expect([await save('5', 0), await save('6', 0), await save('7', 1)]).toEqual([
    { version: 1 },
    { stale: true },
    { version: 2 },
  ])
  expect(store.settings.marketingPerWeek).toBe(7)
  expect(await listVersions(store)).toMatchObject([{ version: 2, who: 'Ana', at: world.now }, { version: 1 }])
  expect((await world.restart('marketing_per_week: 1')).store.settings.marketingPerWeek).toBe(7)
})

scenario("the summary gives each store's backlog, and the reais of its own month", async (world) => {
  await add(world.start(), { timezone: 'Asia/Tokyo' })
  await pay(world)
  await world.api('POST', '/pause')
  world.now = Date.parse('2026-03-31T20:00:00Z')
  for (const store of [world.store, world.storeOf('flora')]) {
    await store.write((tx) => addToCounts(tx, { day: '2026-03-10', recovered_cents: 100 }))
    await store.write((tx) => addToCounts(tx, { day: dayOf(world.now, store.settings.timezone), recovered_cents: 5 }))
  }
  expect((await world.admin('GET', '/api/summary')).body.stores).toMatchObject([
    { id: 'default', made: false, paused: true, backlog: 1, month_cents: 105 },
    { id: 'flora', name: 'Flora', made: true, paused: false, backlog: 0, month_cents: 5 },
  ])
})

scenario('a store taken out of the settings is warned of and swept, keeps its id, and can be erased', async (world) => {
  await pay(world.start())
  await world.pass(MINUTE)
  expect((await pay(world)).messages).toMatchObject([{ status: 'queued' }])
  await world.restart('retention: 2d', NO_STORE)
  expect(await world.local.former()).toEqual(['default'])
  expect(await dump(world.database)).toContain(MARIA)

  world.now += 3 * DAY
  await sweepFormer(world.config, world.host, 'default')
  expect(await dump(world.database)).not.toContain(MARIA)
  expect(world.logs).toContainEqual(expect.objectContaining({ level: 'warn', store: 'default' }))
  expect((await add(world, { id: 'default' })).status).toBe(409)
  expect((await world.api('DELETE', '?confirm=default')).status).toBe(200)
  expect(await world.local.former()).toEqual([])
})
