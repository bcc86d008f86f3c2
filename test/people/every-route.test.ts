// Every route and form that the app registers, against every role and another store's keys.
import { describe, expect, test } from 'vitest'
import { digestOf } from '../../src/engine/people/tokens.ts'
import { describedRoutes } from '../../src/web/api/openapi.ts'
import { ROUTES } from '../../src/web/api/routes.ts'
import { marksOf } from '../../src/web/dashboard/security/roles.ts'
import { loggedIn, Visitor } from '../dashboard/visitor.ts'
import { MARIA, pay } from '../support/orders.ts'
import { ADMIN_TOKEN, scenario } from '../support/world.ts'

const OTHER_TOKEN = 'the-own-token-of-the-other-store'
const ROLES = ['events', 'pairing', 'staff', 'owner', 'admin']
/** The roles that pass, by the least that a route asks for. */
const PASSING = {
  anyone: ROLES,
  events: ['events', 'owner', 'admin'],
  pairing: ['pairing', 'owner', 'admin'],
  staff: ['staff', 'owner', 'admin'],
  owner: ['owner', 'admin'],
  admin: ['admin'],
}

/** All that the lesser roles may do in the API. A route that joins them must be added here on purpose. */
const OPEN_TO = {
  events: /^post \/events$/,
  pairing: /^\w+ \/pairing/,
  staff: new RegExp(
    `^(${[
      'get /(openapi.json|stores|stats|messages|contacts|contacts/:phone|replies)',
      'post /messages/:id/(retry|cancel)',
      'put /contacts/:phone/consent',
      'post /contacts/:phone/(messages|replies/dismiss)',
    ].join('|')})$`,
  ),
}
/** Routes that take a POST, yet only look something up, ask first, or change nothing that the audit trail is for. */
const UNAUDITED = {
  api: ['post /events', 'post /yampi/check', 'post /texts/preview', 'post /checks/alert'],
  dashboard: [
    ...['logout', 'import', 'text-preview', 'texts/:kind/steps'],
    ...['setup/next', 'checks/alert', 'secrets/yampi/check', 'channel/preview'],
  ].map((path) => `POST /admin/${path}`),
}
/** The dashboard's routes that need no session. */
const PUBLIC = /^\/admin\/(login|welcome|link|\w+\.(css|js|svg))$/

const fill = (path) =>
  path
    .replace(':store', 'default')
    .replace(':phone', MARIA.slice(1))
    .replace(/:\w+(\{.*?\}+)?(?=\/|$)/g, '1')

const nameOf = ({ method, path }) => `${method} ${path.replace('/stores/:store/', '/')}`

async function tokensOf(world) {
  // Nothing answers at Yampi or Meta, so a route that gets past its guard meets a refusal there.
  world.start().services['yampi.test'] = () => ({ status: 401, body: {} })
  await world.admin('POST', '/api/stores', { id: 'other', admin_token: OTHER_TOKEN })
  const keyOf = async (store, role) =>
    (await world.admin('POST', `/api/stores/${store}/keys`, { name: role, role })).body.key
  const linkOf = async (store) =>
    (await world.admin('POST', `/api/stores/${store}/pairing-link`)).body.url.split('=')[1]
  const keysOf = async (store) => ({
    events: await keyOf(store, 'events'),
    pairing: await linkOf(store),
    staff: await keyOf(store, 'staff'),
    owner: await keyOf(store, 'owner'),
  })
  return {
    own: { ...(await keysOf('default')), admin: ADMIN_TOKEN },
    others: { ...(await keysOf('other')), OTHER_TOKEN },
  }
}

describe('the API', () => {
  scenario('serves the routes that its OpenAPI document lists, and no others', async (world) => {
    const served = world
      .start()
      .app.routes.filter(({ method, path }) => method !== 'ALL' && !/^\/(admin|webhook\/:|$)/.test(path))
      .flatMap(({ method, path }) =>
        [path.replace(/\/:\w+\?$/, ''), path].map(
          (one) => `${method.toLowerCase()} ${one.replace(/:(\w+)\??/g, '{$1}')}`,
        ),
      )
    const { paths } = (await world.admin('GET', '/api/openapi.json')).body
    const listed = Object.entries(paths).flatMap(([path, methods]) =>
      Object.keys(methods).map((one) => `${one} ${path}`),
    )
    expect(listed.sort()).toEqual([...new Set(served)].sort())
  })

  test('gives the lesser roles only what is theirs, and audits every change', () => {
    for (const route of ROUTES) {
      if (route.role in OPEN_TO) expect(nameOf(route)).toMatch(OPEN_TO[route.role])
    }
    const unaudited = ROUTES.filter(({ method, audit }) => method !== 'get' && !audit).map(nameOf)
    expect(unaudited.filter((name) => !UNAUDITED.api.includes(name))).toEqual([])
  })

  scenario("lets each role through its own routes alone, and no other store's key", async (world) => {
    const { own, others } = await tokensOf(world)
    for (const route of describedRoutes(ROUTES).filter(({ role }) => role)) {
      const statusWith = async (token) =>
        (await world.admin(route.method.toUpperCase(), fill(route.path), undefined, token)).status
      expect(await statusWith('not-a-token'), nameOf(route)).toBe(401)
      for (const role of ROLES) {
        const status = await statusWith(own[role])
        if (PASSING[route.role].includes(role))
          expect([401, 403, 500], `${role} ${nameOf(route)}`).not.toContain(status)
        else expect(status, `${role} ${nameOf(route)}`).toBe(403)
      }
      for (const token of route.path.startsWith('/api/stores/') ? Object.values(others) : [])
        expect(await statusWith(token), nameOf(route)).toBe(401)
    }
  })

  scenario('answers as its schemas say', async (world) => {
    await tokensOf(world)
    await pay(world)
    await world.api('POST', '/messages/1/cancel')
    const form = new FormData()
    form.set('consent', 'opted_in')
    form.set('file', new File([MARIA], 'list.txt'))
    const bodies = {
      'post /api/keys': { name: 'Ana', role: 'staff' },
      'post /api/stores': { id: 'new' },
      'put /api/secrets': { admin_token: 'a-token-of-sixteen-or-more' },
    }
    const usual = { number: MARIA, numbers: MARIA, consent: 'opted_out' }
    const checked = []
    for (const route of describedRoutes(ROUTES).filter(({ guard, answer }) => !guard && typeof answer !== 'string')) {
      const given = route.raw?.['multipart/form-data'] ? form : (route.json ?? route.raw) && usual
      const path = fill(route.path.replace('contacts/:phone', `contacts/${MARIA}`))
      const { status, body } = await world.admin(route.method.toUpperCase(), path, bodies[nameOf(route)] ?? given)
      if (status >= 400) continue
      expect([status, route.answer.parse(body)], nameOf(route)).toEqual([route.status ?? 200, body])
      checked.push(nameOf(route))
    }
    expect(checked).toEqual(expect.arrayContaining([...Object.keys(bodies), ...RELEASED]))
  })
})

const RELEASED = [
  ...['get /health', 'post /validate-number', 'post /parse-manual-numbers', 'post /upload', 'get /api/stores'],
  ...['get /api/messages', 'post /api/messages/:id/retry', 'post /api/messages/:id/cancel', 'get /api/events'],
  ...['get /api/contacts/:phone', 'delete /api/contacts/:phone', 'put /api/contacts/:phone/consent'],
  ...['post /api/contacts/import', 'get /api/stats', 'post /api/pause', 'post /api/resume'],
]

describe('the dashboard', () => {
  function routesOf({ app }) {
    const all = app.routes.filter(
      ({ method, path }) => method !== 'ALL' && path.startsWith('/admin') && !PUBLIC.test(path),
    )
    const routes = new Map(all.map((route) => [nameOf(route), { ...route, ...marksOf(app.routes, route) }]))
    // Logging out would end the walk, so it comes last.
    return [...routes.values()].sort((a, b) => Number(a.path.endsWith('/logout')) - Number(b.path.endsWith('/logout')))
  }

  const ask = (visitor, { method, path }) =>
    visitor.send(method, fill(path), method === 'GET' ? undefined : { form_token: visitor.formToken })

  async function visitorWith(world, token) {
    const visitor = await loggedIn(world, token)
    visitor.formToken = digestOf(`form ${visitor.cookies.get('relay_session')}`)
    return visitor
  }

  scenario('audits every form that changes something', async (world) => {
    const unaudited = routesOf(world.start()).filter(({ method, audit }) => method !== 'GET' && !audit)
    expect(unaudited.map(nameOf).filter((name) => !UNAUDITED.dashboard.includes(name))).toEqual([])
  })

  scenario('sends a stranger to the login from every route', async (world) => {
    for (const route of routesOf(world.start()))
      expect((await ask(new Visitor(world), route)).location, nameOf(route)).toMatch(/^\/admin\/login/)
  })

  scenario('lets each role through its own routes alone', async (world) => {
    const { own } = await tokensOf(world)
    for (const role of ROLES.filter((role) => role !== 'events')) {
      const visitor = await visitorWith(world, own[role])
      for (const route of routesOf(world)) {
        const [{ status, location }, what] = [await ask(visitor, route), `${role} ${nameOf(route)}`]
        const isSentHome = role === 'pairing' && location?.endsWith('/pairing')
        if (PASSING[route.least].includes(role)) expect([401, 403, 500], what).not.toContain(status)
        else if (!isSentHome) expect(status, what).toBe(403)
        if (!route.path.endsWith('/logout')) expect(location ?? '', what).not.toContain('/login')
      }
    }
  })

  scenario("opens no route of a store to another store's keys", async (world) => {
    const { others } = await tokensOf(world)
    for (const token of [others.pairing, others.staff, others.owner, OTHER_TOKEN]) {
      const visitor = await visitorWith(world, token)
      for (const route of routesOf(world).filter(({ path }) => path.includes(':store')))
        expect((await ask(visitor, route)).status, nameOf(route)).toBe(403)
    }
  })
})
