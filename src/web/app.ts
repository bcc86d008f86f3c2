// Every route, for both runtimes.

import { Hono } from 'hono'
import { writeMetrics } from '../engine/reports/metrics.ts'
import { errorText } from '../engine/store/log.ts'
import { contactTools } from './api/contact-tools.ts'
import { ROUTES } from './api/routes.ts'
import { serveRoutes } from './api/serve.ts'
import { dashboardRoutes } from './dashboard/routes.ts'
import { hookRoutes } from './hooks/index.ts'
import { explain } from './http/errors.ts'
import { storeOfPath } from './http/paths.ts'
import { requireRole, storesOf } from './http/people.ts'
import type { Relay } from './http/relay.ts'

export function createApp(relay: Relay): Hono {
  const app = new Hono({ strict: false })

  // Another replica may have made the store a moment ago.
  app.use((c, next) => {
    const id = storeOfPath(c.req.path)
    return id && !relay.store(id) ? relay.reload(id).then(next) : next()
  })

  app.route('/webhook', hookRoutes(relay))

  app.get('/health', (c) =>
    relay.checkStorage().then(
      () => c.json({ status: 'healthy', message: 'The relay is running, and its storage works' }),
      (error) => c.json({ status: 'unhealthy', message: errorText(error), error: errorText(error) }, 503),
    ),
  )

  app.get('/metrics', async (c) => {
    const snapshots = []
    for (const id of await storesOf(relay, await requireRole(c, relay, 'owner')))
      snapshots.push(await relay.ask(id, 'snapshot'))
    return c.text(writeMetrics(snapshots.filter((snapshot) => snapshot !== null)), 200, {
      'Content-Type': 'text/plain; version=0.0.4; charset=utf-8',
    })
  })

  // Relative, for a proxy that serves the relay under a sub-path.
  app.get('/', (c) => c.redirect('admin'))
  app.route('/', contactTools(relay))
  app.route('/api', serveRoutes(relay, ROUTES))
  app.route('/admin', dashboardRoutes(relay))

  app.notFound((c) =>
    c.json({ error: `there is no ${c.req.method} route at this path; /api/openapi.json lists them` }, 404),
  )
  app.onError((error, c) => {
    const { status, message } = explain(error, c, relay.log)
    return c.json({ error: message }, status)
  })
  return app
}
