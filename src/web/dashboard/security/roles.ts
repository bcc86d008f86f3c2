// A route of the dashboard is the owner's, unless it names another role with `allow`.
import type { Context, MiddlewareHandler } from 'hono'
import { matchedRoutes } from 'hono/route'
import type { RouterRoute } from 'hono/types'
import { findTargetHandler } from 'hono/utils/handler'
import type { AuditAction } from '../../../engine/people/actions.ts'
import { entryOf, recordChange } from '../../../engine/people/audit.ts'
import { type Least, may, type Person } from '../../../engine/people/roles.ts'
import { ROOT, storePath } from '../paths.ts'
import { turnAway } from '../refusal.ts'
import type { Dashboard } from '../view.ts'

declare module 'hono' {
  interface ContextVariableMap {
    /** Adds to the audit line. Never a buyer's data, nor a secret. */
    auditDetail?: string
  }
}

type Marks = { least?: Least; audit?: AuditAction }
const marks = new WeakMap<object, Marks>()

function marked(mark: Marks, middleware: MiddlewareHandler<Dashboard>): MiddlewareHandler<Dashboard> {
  marks.set(middleware, mark)
  return middleware
}

/** Names the least role that may use a route. `requireRole` reads it. */
export const allow = (least: Least) => marked({ least }, (_, next) => next())

/** Records the action, and who took it, if the route succeeds. */
export const audited = (audit: AuditAction) =>
  marked({ audit }, async (c, next) => {
    const id = c.req.param('id')
    await next()
    const { relay, session, store, auditDetail = id } = c.var
    // An erased store has no trail of its own.
    const trail = store && relay.store(store.settings.id)
    if (c.res.status < 400) await recordChange(relay, trail, entryOf(relay.now(), session.person, audit, auditDetail))
  })

/** What the handlers of one method and path say of it. */
export const marksOf = (routes: RouterRoute[], { method, path }: RouterRoute): Marks & { least: Least } =>
  Object.assign(
    { least: 'owner' },
    ...routes
      .filter((route) => route.method === method && route.path === path)
      .map(({ handler }) => marks.get(findTargetHandler(handler))),
  )

function leastOf(c: Context): Least {
  const routes = matchedRoutes(c)
  const route = routes.find(({ method }) => method !== 'ALL')
  return route ? marksOf(routes, route).least : turnAway(404, ({ errors }) => errors.noPage)
}

export const requireRole: MiddlewareHandler<Dashboard> = async (c, next) => {
  const { person } = c.var.session
  if (may(person, leastOf(c))) return next()
  if (person.role === 'pairing' && c.req.method === 'GET' && !c.var.store) return c.redirect(homeOf(person), 303)
  return turnAway(403, ({ errors }) => errors.role)
}

/** The first page that a person may open. */
export const homeOf = ({ role, store }: Person): string =>
  role === 'pairing' && store ? `${storePath(store)}/pairing` : ROOT
