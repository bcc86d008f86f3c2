import { type Context, Hono } from 'hono'
import { MB } from '../../domain/lists/limits.ts'
import { entryOf, recordChange } from '../../engine/people/audit.ts'
import { opens, type Person } from '../../engine/people/roles.ts'
import type { Store } from '../../engine/store/store.ts'
import { findStore } from '../http/access.ts'
import { limitBody, readJson } from '../http/body.ts'
import { refuse } from '../http/errors.ts'
import { requireLeast, requirePerson } from '../http/people.ts'
import type { Relay } from '../http/relay.ts'
import { check } from './input.ts'
import type { Route } from './route.ts'

type Api = { Variables: { person: Person; store?: Store } }

function admit(c: Context<Api>, relay: Relay, route: Route): void {
  const [{ person }, id] = [c.var, c.req.param('store')]
  // A store's key is not even told whether another store exists.
  if (id !== undefined && !opens(person, id)) refuse(401, 'this token opens another store only')
  requireLeast(person, route.role)
  if (route.isOfStore) c.set('store', findStore(relay, id ?? ''))
}

async function perform(c: Context<Api>, relay: Relay, route: Route): Promise<Response> {
  const { person, store } = c.var
  const details: string[] = []
  const result = await route.handle({
    c,
    relay,
    person,
    store,
    query: route.query && check(route.query, c.req.query()),
    body: route.json && check(route.json, await readJson(c), 'field'),
    detail: (text) => details.push(text),
  })
  const response = result instanceof Response ? result : c.json(result, route.status ?? 200)
  if (route.audit && response.ok)
    await recordChange(relay, store, entryOf(relay.now(), person, route.audit, details.join(', ')))
  return response
}

export function serveRoutes(relay: Relay, routes: Route[]) {
  const api = new Hono<Api>().use(async (c, next) => {
    c.set('person', await requirePerson(c, relay))
    c.header('Cache-Control', 'no-store')
    return next()
  })
  for (const route of routes) {
    const limit = route.limit?.(relay) ?? limitBody(MB)
    api.on(
      route.method,
      route.path,
      (c, next) => {
        admit(c, relay, route)
        return route.method === 'get' ? next() : limit(c, next)
      },
      (c) => perform(c, relay, route),
    )
  }
  return api
}
