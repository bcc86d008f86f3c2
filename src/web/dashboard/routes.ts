// The dashboard, under /admin. Order matters: each guard covers all that comes after it.
import { Hono } from 'hono'
import { MB } from '../../domain/lists/limits.ts'
import { limitBody } from '../http/body.ts'
import type { Relay } from '../http/relay.ts'
import { assetRoutes, assetsOf } from './assets.ts'
import { errorPage } from './error.tsx'
import { FEATURES } from './features.ts'
import { relativeAddresses } from './relative.ts'
import { entryRoutes } from './security/entry.ts'
import { refuseOtherSites, requireFormToken, requireSession, requireStore, strictHeaders } from './security/guards.ts'
import { logOut } from './security/login.tsx'
import { allow, requireRole } from './security/roles.ts'
import type { Dashboard } from './view.ts'

function routesOf(group: 'routes' | 'lobby' | 'open') {
  const all = new Hono<Dashboard>()
  for (const { [group]: routes } of FEATURES) if (routes) all.route('/', routes)
  return all
}

const limitOf = (relay: Relay, path: string) =>
  FEATURES.map((feature) => feature.limitOf?.(relay, path)).find(Boolean) ?? limitBody(MB)

export function dashboardRoutes(relay: Relay) {
  const frame = { features: FEATURES, assets: assetsOf(FEATURES, relay.config) }
  return new Hono<Dashboard>()
    .onError(errorPage)
    .use(strictHeaders)
    .route('/', assetRoutes(frame.assets))
    .use(relativeAddresses)
    .use((c, next) => {
      c.set('relay', relay)
      c.set('frame', frame)
      c.header('Cache-Control', 'no-store')
      return next()
    })
    .use(refuseOtherSites)
    .route('/', entryRoutes(relay))
    .route('/', routesOf('open'))
    .use(requireSession)
    .use('/stores/:store/*', requireStore)
    .use(requireRole)
    .use((c, next) => limitOf(relay, c.req.path)(c, next))
    .use(requireFormToken)
    .post('/logout', allow('anyone'), logOut)
    .route('/', routesOf('lobby'))
    .route('/stores/:store', routesOf('routes'))
}
