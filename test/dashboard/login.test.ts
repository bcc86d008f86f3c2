import { expect } from 'vitest'
import { HOUR } from '../../src/domain/time/duration.ts'
import { ADMIN_TOKEN, scenario } from '../support/world.ts'
import { loggedIn, SETTINGS, STORE, storeRoutes, Visitor } from './visitor.ts'

const isIn = async (visitor: Visitor) => (await visitor.send('GET', STORE)).status === 200

scenario('the right token opens the store, and a wrong one does not', async (world) => {
  const visitor = new Visitor(world.start())
  const wrong = await visitor.tryToken(`${ADMIN_TOKEN}x`)
  expect(wrong.status).toBe(401)
  expect(wrong.text).toContain('Token incorreto')
  expect(visitor.cookies.size).toBe(0)

  await visitor.tryToken(ADMIN_TOKEN)
  expect((await visitor.open('/admin/')).text).toContain('<h1>Resumo</h1>')
})

scenario('without a session, every route leads to the login', async (world) => {
  const routes = storeRoutes(world.start(), 'default')
  expect(routes.length).toBeGreaterThan(15)
  for (const { method, path } of routes) {
    expect((await new Visitor(world).send(method, path)).location, path).toMatch(/^\/admin\/login/)
  }
})

scenario('cookies are HttpOnly, SameSite and expiring, and do not hold the token', async (world) => {
  const cookies = (await new Visitor(world.start()).tryToken(ADMIN_TOKEN)).headers.getSetCookie()
  expect(cookies).toHaveLength(2)
  for (const cookie of cookies) {
    expect(cookie).toMatch(/Max-Age=\d+; Path=\/admin.*; HttpOnly; SameSite=Lax$/)
    expect(cookie).not.toContain(ADMIN_TOKEN)
  }
})

scenario('cookies are Secure over https, also behind a proxy', async (world) => {
  const visitor = new Visitor(world.start())
  const answers = [
    await visitor.send('POST', 'https://relay.test/admin/login', { token: ADMIN_TOKEN }),
    await visitor.tryToken(ADMIN_TOKEN, { 'x-forwarded-proto': 'https' }),
    await visitor.tryToken(ADMIN_TOKEN, { origin: 'https://localhost' }),
  ]
  for (const { headers } of answers) expect(headers.getSetCookie()[0]).toContain('; Secure')
})

scenario('a session outlives a restart, but not twelve hours', async (world) => {
  const visitor = await loggedIn(world.start())
  world.start()
  world.now += 12 * HOUR - 1
  expect(await isIn(visitor)).toBe(true)
  world.now += 1
  expect(await isIn(visitor)).toBe(false)
})

scenario('rotating the token ends its sessions', async (world) => {
  const visitor = await loggedIn(world.start())
  world.start('', { ADMIN_TOKEN: 'a-new-token-after-a-leak' })
  expect(await isIn(visitor)).toBe(false)
})

scenario("neither an altered cookie nor the known browser's is a session", async (world) => {
  const visitor = await loggedIn(world.start())
  const [session = '', known = ''] = visitor.cookies.values()
  for (const cookie of [`9${session}`, session.slice(0, -1), known, ADMIN_TOKEN]) {
    visitor.cookies.set('relay_session', cookie)
    expect(await isIn(visitor)).toBe(false)
  }
})

scenario('logging out takes the session from the browser', async (world) => {
  const visitor = await loggedIn(world.start(SETTINGS))
  expect((await visitor.submit('/admin/logout')).text).toContain('Access token')
  expect(await isIn(visitor)).toBe(false)
})

scenario('a login leads back to the page that was asked for, and never off the dashboard', async (world) => {
  const visitor = new Visitor(world.start())
  const wanted = `${STORE}/messages?status=failed`
  expect((await visitor.open(wanted)).text).toContain(`name="next" value="${wanted}"`)
  const landing = async (next: string) =>
    (await visitor.send('POST', '/admin/login', { token: ADMIN_TOKEN, next })).location
  expect(await landing(wanted)).toBe(wanted)
  for (const next of ['https://other.test', '//other.test', `${STORE}/../../..//other.test`, `${STORE}?\r\nx: y`]) {
    expect(await landing(next)).toBe('/admin')
  }
})

scenario('with no admin token the dashboard is closed, and says so', async (world) => {
  const visitor = new Visitor(world.start(SETTINGS, { ADMIN_TOKEN: undefined }))
  for (const answer of [await visitor.open('/admin'), await visitor.open(STORE), await visitor.tryToken('')]) {
    expect(answer.status).toBe(401)
    expect(answer.text).toContain('ADMIN_TOKEN is not set')
  }
})
