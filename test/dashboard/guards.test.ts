import { expect } from 'vitest'
import { ADMIN_TOKEN, scenario } from '../support/world.ts'
import { loggedIn, PHONE, payOrder, SETTINGS, STORE, storeRoutes, Visitor } from './visitor.ts'

const OWN_TOKEN = 'the-token-of-the-other-store'
const TWO_STORES = `${SETTINGS}name: First Store
stores:
  other: { name: Outra Loja, locale: pt-BR, yampi_webhook_secret: key, whapi_token: token, admin_token: ${OWN_TOKEN} }`

scenario("every action needs its own session's form token", async (world) => {
  const [visitor, another] = [await loggedIn(world.start(SETTINGS)), await loggedIn(world)]
  const actions = storeRoutes(world, 'default').filter(({ method }) => method === 'POST')
  expect(actions.length).toBeGreaterThan(10)
  for (const path of [...actions.map(({ path }) => path), '/admin/logout']) {
    expect((await visitor.send('POST', path)).status, path).toBe(403)
    expect((await visitor.submit(path, { form_token: another.formToken })).status, path).toBe(403)
  }
  expect((await world.stats()).paused).toBe(false)
})

scenario('a form from another site is refused, the login included', async (world) => {
  const visitor = await loggedIn(world.start(SETTINGS))
  const sites = [
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
    { origin: 'https://other.test' },
    { origin: 'null' },
  ]
  for (const headers of sites) {
    expect((await visitor.submit(`${STORE}/pause`, {}, headers)).status).toBe(403)
    expect((await new Visitor(world).tryToken(ADMIN_TOKEN, headers)).status).toBe(403)
  }
})

scenario('forms work behind a proxy that ends TLS, whatever it does to the host', async (world) => {
  const proxies = [
    { origin: 'https://localhost' },
    { origin: 'https://relay.test', 'x-forwarded-host': 'relay.test' },
    { origin: 'https://relay.test', 'sec-fetch-site': 'same-origin' },
  ]
  world.start(SETTINGS)
  for (const headers of proxies) {
    const visitor = await loggedIn(world, ADMIN_TOKEN, headers)
    expect((await visitor.submit(`${STORE}/pause`)).text).toContain('Sending is paused')
  }
})

scenario('every page has a strict policy, needs nothing that it forbids, and is not cached', async (world) => {
  const visitor = await loggedIn(world.start(SETTINGS))
  await payOrder(world)
  const pages = storeRoutes(world, 'default').filter(({ method }) => method === 'GET')
  const { id } = (await world.api('POST', '/campaigns', { name: 'A', text: 'Oi!', audience: {} })).body
  const paths = pages.map(({ path }) => path.replace('/campaigns/1', `/campaigns/${id}`))
  for (const path of [...paths, '/admin/login', '/admin/nowhere']) {
    const { headers, text, status } = await visitor.open(path)
    expect(status, path).toBe(path === '/admin/nowhere' ? 404 : 200)
    expect(headers.get('content-security-policy'), path).toBe(
      "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; img-src 'self' data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    )
    expect(headers.get('cache-control'), path).toBe('no-store')
    expect(text, path).not.toMatch(
      /<script(?! type="module" src="\/admin\/script.js)|<style| style=| on\w+=|(?:src|href|action)="(?!\/admin|#|https:\/\/wa\.me\/\d+")/,
    )
  }
})

scenario("a store's own token reaches no route of another store, nor learns that it exists", async (world) => {
  const visitor = await loggedIn(world.start(TWO_STORES), OWN_TOKEN)
  await payOrder(world)
  const ask = ({ method, path }) => (method === 'GET' ? visitor.open(path) : visitor.submit(path))
  const unknown = await visitor.open('/admin/stores/unknown')
  for (const route of storeRoutes(world, 'default')) {
    const { status, text } = await ask(route)
    expect([status, text], route.path).toEqual([403, unknown.text])
  }
  expect(await world.fates()).toEqual(['order_paid queued'])
})

scenario("its own routes show and change nothing of another store's", async (world) => {
  const visitor = await loggedIn(world.start(TWO_STORES), OWN_TOKEN)
  await payOrder(world, { number: '777001' })
  await world.reply(PHONE, 'cancelar')
  const fields = { confirm: 'yes', consent: 'opted_out', decision: 'stop' }
  for (const { method, path } of storeRoutes(world, 'other')) {
    const { text } = await (method === 'GET' ? visitor.open(path) : visitor.submit(path, fields))
    expect(text, path).not.toMatch(/777001|First Store|stores\/default|>cancelar</)
  }
  const { body } = await world.api('GET', `/contacts/${PHONE}`)
  expect(body).toMatchObject({ consent: 'unknown', unsure: true, messages: [{ status: 'queued' }] })
})

scenario('the admin token chooses among the stores, each in its own locale', async (world) => {
  const visitor = await loggedIn(world.start(TWO_STORES))
  expect((await visitor.open('/admin')).text).toMatch(/2 stores.*First Store.*Outra Loja/s)
  expect((await visitor.open(STORE)).text).toMatch(/lang="en".*All stores/s)
  expect((await visitor.open('/admin/stores/other')).text).toMatch(/lang="pt-BR".*Todas as lojas/s)
  expect((await visitor.open('/admin/stores/other/nowhere')).text).toContain('Não existe página')
  expect((await visitor.open('/admin/stores/unknown')).status).toBe(404)
})
