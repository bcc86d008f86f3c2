import { expect } from 'vitest'
import { MetaSimulator, simulatedEnv } from '../../src/services/meta/simulator/index.ts'
import { API_KEYS, failOnce, NO_SECRET, openStore, RELAY, SECRETS } from '../behaviour/setup-stage.ts'
import { scenario } from '../support/world.ts'
import { fieldOf, loggedIn } from './visitor.ts'

const STORE = '/admin/stores/loja'

async function atStore(world, secrets, env) {
  const stage = await openStore(world, secrets, env)
  const visitor = await loggedIn(world)
  const send = async (path, fields) => {
    const page = await visitor.submit(STORE + path, { from: 'setup', ...fields })
    expect(page.text).not.toMatch(NO_SECRET)
    return page
  }
  return { ...stage, visitor, send, settings: () => world.storeOf('loja').settings }
}

scenario("of a user's several stores at Yampi, none is taken until one is chosen", async (world) => {
  const { send, yampi, settings, visitor } = await atStore(world, {})
  yampi.otherShops = [{ alias: 'outra', name: '<b>Outra</b>', active: true }]
  const { text } = await send('/secrets/yampi/check', API_KEYS)
  expect(text).toContain('&lt;b&gt;Outra')
  expect(settings().yampiKeys).toBeNull()
  expect((await send('/secrets/yampi', { keys: 'not sealed here', alias: 'outra' })).status).toBe(400)
  await send('/secrets/yampi', { keys: fieldOf(text, 'keys'), alias: 'outra' })
  expect(settings().yampiKeys).toMatchObject({ alias: 'outra', userToken: API_KEYS.yampi_user_token })
  expect((await visitor.open(`${STORE}/setup`)).text).toContain('Passo 3 de 6')
})

scenario('a token that Whapi does not accept replaces nothing, and is not shown again', async (world) => {
  const { send, settings } = await atStore(world)
  for (const from of ['setup', 'secrets']) {
    const page = await send('/secrets/whapi', { from, whapi_token: 'token-of-nobody' })
    expect(page.status).toBe(400)
    expect(page.text).toMatch(/id="field-whapi_token-error"[^>]*>A Whapi não reconhece este token/)
  }
  expect(settings().whapi.token).toBe(SECRETS.whapi_token)
})

scenario("Meta's keys are the other way through the third step, and a slip keeps the ids", async (world) => {
  const { META_BASE_URL, ...variables } = simulatedEnv('http://meta.test')
  const keys = Object.fromEntries(Object.entries(variables).map(([name, value]) => [name.toLowerCase(), value]))
  world.services['meta.test'] = new MetaSimulator(() => world.now).service
  const { send, settings } = await atStore(world, SECRETS, { META_BASE_URL })
  const refused = await send('/secrets/meta', { ...keys, meta_app_secret: 'wrong' })
  expect(refused.status).toBe(400)
  expect(refused.text).toContain(`value="${keys.meta_phone_id}"`)
  expect(refused.text).not.toContain(keys.meta_token)
  expect((await send('/secrets/meta', keys)).text).toContain('A loja envia pela Cloud API')
  expect(settings().sender).toBe('meta')
})

scenario(
  'an address that fails is kept in its field, and a vendor that fails halfway can be tried again',
  async (world) => {
    const { send, yampi } = await atStore(world)
    const local = await send('/setup/address', { url: 'http://localhost:3000' })
    expect(local.text).toContain('value="http://localhost:3000"')
    expect(local.text).toContain('não alcançam')
    failOnce(yampi, (call) => call.startsWith('POST'), { acts: true })
    expect((await send('/setup/address', { url: RELAY })).text).toContain('A Yampi não respondeu')
    expect((await send('/setup/address', { url: RELAY })).status).toBe(200)
    expect(yampi.webhooks).toHaveLength(1)
  },
)

scenario('an owner connects at the address that an admin set, and can give no other', async (world) => {
  const { api, keyOf, yampi } = await atStore(world)
  const owner = await loggedIn(world, await keyOf('owner'))
  expect((await owner.open(`${STORE}/setup/address`)).text).toContain('ainda não foi definido')
  await api('POST', '/connect', { url: RELAY })
  expect((await owner.submit(`${STORE}/setup/address`, { url: 'https://elsewhere.example' })).status).toBe(200)
  await owner.submit(`${STORE}/setup/choices`, {
    require_opt_in: 'none',
    alert_webhook_url: 'https://elsewhere.example',
  })
  expect(yampi.webhooks).toMatchObject([{ url: `${RELAY}/webhook/yampi/loja` }])
  expect(world.storeOf('loja').settings.alertUrl).not.toContain('elsewhere')
})

scenario(
  'the choices save only what was moved, and an address for alerts only once a test has arrived',
  async (world) => {
    const { send, api, settings } = await atStore(world, SECRETS, { ALERT_WEBHOOK_URL: undefined })
    const kept = [
      'order_created',
      'payment_reminder',
      'order_paid',
      'payment_refused',
      'order_shipped',
      'order_delivered',
      'order_answer',
    ]
    const choices = { require_opt_in: 'marketing', ...Object.fromEntries(kept.map((kind) => [kind, 'on'])) }
    world.services['deaf.test'] = () => ({ status: 404 })
    const refused = await send('/setup/choices', { ...choices, alert_webhook_url: 'http://deaf.test' })
    expect(refused.text).toMatch(/value="marketing" checked.*O alerta de teste não foi aceito/s)
    expect(settings().alertUrl).toBeNull()

    await send('/setup/choices', { ...choices, alert_webhook_url: 'http://alerts.test' })
    expect((await api('GET', '/settings')).body.overrides).toEqual({
      name: 'Loja',
      require_opt_in: 'marketing',
      answer_orders: true,
      messages: { cart_reminder: 'off' },
    })
    expect(world.alerts).toMatchObject([{ incident: 'test' }])
  },
)

scenario('a test to a phone without WhatsApp says so', async (world) => {
  const { send, visitor } = await atStore(world)
  world.whapi.accounts.set('+5511900000001', null)
  expect((await send('/setup/test', { phone: '9000' })).text).toContain('value="9000"')
  await send('/setup/test', { phone: '11 90000-0001' })
  await world.pass()
  const { text } = await visitor.open(`${STORE}/setup/test?message=1`)
  expect(text).toMatch(/notice bad[^>]*>[^<]*WhatsApp/)
  expect(text).not.toContain('data-every')
})

scenario('a pairing page that is left open stops asking Whapi', async (world) => {
  const { visitor } = await atStore(world)
  world.whapi.channel = 'QR'
  expect((await visitor.open(`${STORE}/pairing/watch?left=1`)).text).toContain('data-every')
  const last = (await visitor.open(`${STORE}/pairing/watch?left=0`)).text
  expect(last).not.toContain('data-every')
  expect(last).toContain('Mostrar um novo QR code')
})

scenario('without STORAGE_KEY the page says how to set it, and offers no form that must fail', async (world) => {
  const { visitor } = await atStore(world, {}, { STORAGE_KEY: undefined })
  for (const path of ['/setup/yampi', '/setup/whatsapp', '/secrets']) {
    const { text } = await visitor.open(STORE + path)
    expect(text).toContain('definir a variável STORAGE_KEY')
    expect(text).not.toContain('type="password"')
  }
})
