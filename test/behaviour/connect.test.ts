import { describe, expect } from 'vitest'
import { MINUTE } from '../../src/domain/time/duration.ts'
import { MetaSimulator, simulatedEnv } from '../../src/services/meta/simulator/index.ts'
import { WhapiSimulator, whapiError } from '../../src/services/whapi/simulator.ts'
import { sampleOrder, webhookBody } from '../../src/services/yampi/samples.ts'
import { sign } from '../../src/services/yampi/signature.ts'
import { NO_STORE, scenario } from '../support/world.ts'
import { API_KEYS, failOnce, NO_SECRET, openStore, RELAY, SECRETS } from './setup-stage.ts'

const codesOf = ({ body }) => body.findings.filter(({ verdict }) => verdict !== 'ok').map(({ code }) => code)

/** The status with which the relay answers each hook that the services have. */
async function callHooks(world, yampi, whapi = world.whapi) {
  const body = webhookBody(
    'order.paid',
    sampleOrder({ phone: '+5511900000001', number: '1', history: [['paid', world.now]] }),
    world.now,
  )
  const calls = [
    ...yampi.webhooks.map(({ url, secret_key }) => [url, body, { 'X-Yampi-Hmac-SHA256': sign(body, secret_key) }]),
    ...whapi.settings.webhooks.map(({ url, headers }) => [url, {}, headers]),
  ]
  return Promise.all(calls.map(async (call) => (await world.request('POST', ...call)).status))
}

describe('POST /connect', () => {
  scenario("proves the address, registers both hooks and keeps Yampi's key, showing no secret", async (world) => {
    const { api, yampi, keyOf } = await openStore(world)
    await world.pass(MINUTE)
    const first = await api('POST', '/connect', { url: `${RELAY}/admin` })
    expect(first).toMatchObject({ status: 200, body: { ok: true } })
    expect(await callHooks(world, yampi)).toEqual([200, 200])

    expect((await api('POST', '/connect', undefined, await keyOf('owner'))).status).toBe(200)
    expect(await callHooks(world, yampi)).toEqual([200, 200])
    const checks = await api('GET', '/checks')
    expect(codesOf(checks)).toEqual([])
    await world.pass(30 * MINUTE)
    expect(world.alerts).toEqual([])
    const [{ headers }] = world.whapi.settings.webhooks
    const shown = JSON.stringify([first.text, checks.text, world.logs, (await api('GET', '/audit')).text])
    expect(shown).not.toMatch(NO_SECRET)
    expect(shown).not.toContain(headers['X-Relay-Secret'])
  })

  scenario('takes no address from an owner, and none at which it does not find itself', async (world) => {
    const { api, yampi, keyOf } = await openStore(world)
    world.services['other.example'] = () => ({ status: 200, body: '<html>' })
    world.services['worker.example'] = () => ({ status: 404, body: 'error code: 1042' })
    world.services['down.example'] = () => 'drop'
    expect((await api('POST', '/connect', { url: RELAY }, await keyOf('owner'))).status).toBe(403)
    const refusals = {
      'relay.example': 'address_invalid',
      'http://localhost:3000': 'address_private',
      'https://other.example': 'relay_not_there',
      [`${RELAY}/elsewhere`]: 'relay_not_there',
      'https://worker.example': 'relay_cannot_call_itself',
      'https://down.example': 'relay_silent',
    }
    for (const [url, code] of Object.entries(refusals)) {
      const answer = await api('POST', '/connect', { url })
      expect([answer.status, codesOf(answer)], url).toEqual([400, [code]])
    }
    expect(await api('POST', '/connect')).toMatchObject({
      status: 409,
      body: { error: expect.stringContaining('not set') },
    })
    expect([yampi.webhooks, world.whapi.settings.webhooks]).toEqual([[], []])
  })

  scenario('makes no second webhook after a lost answer, or for a double tap', async (world) => {
    const { api, yampi } = await openStore(world)
    failOnce(yampi, (call) => call.startsWith('POST'), { acts: true })
    expect((await api('POST', '/connect', { url: RELAY })).status).toBe(502)
    expect((await api('POST', '/connect')).status).toBe(200)
    expect(await callHooks(world, yampi)).toEqual([200, 200])

    yampi.webhooks = []
    await Promise.all([api('POST', '/connect'), api('POST', '/connect')])
    expect(yampi.webhooks).toHaveLength(1)
  })

  scenario("says what is left to do by hand in a store without Yampi's API keys", async (world) => {
    const { api } = await openStore(world, { whapi_token: SECRETS.whapi_token })
    expect(codesOf(await api('POST', '/connect', { url: RELAY }))).toEqual(['yampi_hook_by_hand', 'key_not_shown'])
    await api('PUT', '/secrets', { yampi_webhook_secret: 'pasted' })
    expect((await api('POST', '/connect')).status).toBe(200)
  })
})

describe('PUT /secrets', () => {
  scenario("registers Whapi's hook again when its secret or its channel changes", async (world) => {
    const { api, yampi, partner } = await openStore(world)
    await api('POST', '/connect', { url: RELAY })
    await api('PUT', '/secrets', { whapi_webhook_secret: 'a-new-secret' })
    expect(await callHooks(world, yampi)).toEqual([200, 200])

    const second = new WhapiSimulator('second-token')
    partner.gates.set(second.token, second)
    await api('PUT', '/secrets', { whapi_token: second.token })
    expect(await callHooks(world, yampi, second)).toEqual([200, 200])
  })

  scenario('finds the address of a store that was connected from a terminal', async (world) => {
    const { api, yampi } = await openStore(world, { ...SECRETS, whapi_webhook_secret: 'old' })
    world.whapi.settings.webhooks = [{ url: `${RELAY}/webhook/whapi/loja?secret=old` }]
    await api('PUT', '/secrets', { whapi_webhook_secret: 'new' })
    expect(await callHooks(world, yampi)).toEqual([200])
  })

  scenario('keeps the secret, and says so, when the hook cannot be registered', async (world) => {
    const { api } = await openStore(world)
    await api('POST', '/connect', { url: RELAY })
    failOnce(world.whapi, (call) => call.startsWith('PATCH'), { acts: false, answer: whapiError(500, 'Oops') })
    expect(codesOf(await api('PUT', '/secrets', { whapi_webhook_secret: 'new' }))).toEqual(['whapi_hook_refused'])
    expect(codesOf(await api('GET', '/checks'))).toEqual(['whapi_hook_other_secret'])
  })
})

scenario("GET /checks calls no address but the relay's own", async (world) => {
  const { api, yampi } = await openStore(world)
  await api('POST', '/connect', { url: RELAY })
  // The world fails a test that calls a host it does not know.
  yampi.webhooks[0].url = 'https://elsewhere.example/webhook/yampi/loja'
  expect(codesOf(await api('GET', '/checks'))).toEqual(['relay_not_asked'])
})

scenario("two keys give the user's active stores at Yampi", async (world) => {
  const { api, yampi } = await openStore(world, {})
  yampi.otherShops = [{ alias: 'fechada', name: 'Fechada', active: false }]
  expect((await api('POST', '/yampi/check', API_KEYS)).body).toEqual({
    stores: [{ alias: 'loja-exemplo', name: 'Loja Exemplo' }],
  })
  expect((await api('POST', '/yampi/check', { ...API_KEYS, yampi_user_token: 'wrong' })).status).toBe(400)
})

scenario('pairing gives a new QR code each time, or a code, and then the number', async (world) => {
  const { api } = await openStore(world)
  world.whapi.channel = 'INIT'
  const ask = async () => (await api('GET', '/pairing')).body
  expect(await ask()).toEqual({ state: 'waiting' })
  const [first, second] = [await ask(), await ask()]
  expect(first).toMatchObject({ state: 'qr', image: expect.stringMatching(/^data:image\//) })
  expect(second.image).not.toBe(first.image)
  expect((await api('POST', '/pairing', { phone: '11 90000-0100' })).body).toEqual({ state: 'code', code: 'ABCD-1234' })
  Object.assign(world.whapi, { channel: 'AUTH', number: '553190000100' })
  expect(await ask()).toEqual({ state: 'paired', phone: '+5531990000100' })
})

scenario("Whapi's picture is taken with or without its prefix, and only if it is one", async (world) => {
  const { api } = await openStore(world)
  const imageOf = async (base64) => {
    world.whapi.interfere = () => ({ status: 200, body: { status: 'OK', base64 } })
    return (await api('GET', '/pairing')).body.image
  }
  for (const base64 of ['iVBORw0K', 'data:image/png;base64,iVBORw0K'])
    expect(await imageOf(base64)).toBe('data:image/png;base64,iVBORw0K')
  expect(await imageOf('https://elsewhere.example/qr.png')).toBeUndefined()
})

scenario('a store with both senders has both hooks registered and checked', async (world) => {
  const { META_BASE_URL, ...variables } = simulatedEnv('http://meta.test')
  const keys = Object.fromEntries(Object.entries(variables).map(([name, value]) => [name.toLowerCase(), value]))
  const meta = new MetaSimulator(() => world.now)
  meta.hooks.visit = async (url) => (await world.request('GET', String(url))).text
  world.services['meta.test'] = meta.service
  const { api } = await openStore(world, { ...SECRETS, ...keys, sender: 'meta' }, { META_BASE_URL })
  expect((await api('POST', '/connect', { url: RELAY })).status).toBe(200)
  const { findings } = (await api('GET', '/checks')).body
  const answering = findings.filter(({ code }) => code === 'relay_answers').map(({ text }) => text.split('/').at(-2))
  expect(answering).toEqual(['meta', 'whapi', 'yampi'])
})

scenario('the checks name a lost storage key, and no place in a file for a store that has none', async (world) => {
  const { api } = await openStore(world)
  const failures = async () => (await api('GET', '/checks')).body.findings.filter(({ verdict }) => verdict === 'fail')
  expect(await failures()).not.toContainEqual(expect.objectContaining({ code: 'secrets_lost' }))
  await world.restart('', { ...NO_STORE, STORAGE_KEY: 'another-storage-key-of-32-characters' })
  expect(await failures()).toMatchObject([
    { code: 'secrets_lost', text: expect.stringContaining('STORAGE_KEY') },
    { text: 'whapi_token is not set, so no message can leave' },
  ])
})
