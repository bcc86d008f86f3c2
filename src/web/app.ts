// Every route, for both runtimes.
import { type Context, Hono } from 'hono'
import { MB } from '../domain/lists/limits.ts'
import { writeMetrics } from '../engine/reports/metrics.ts'
import { errorText } from '../engine/store/log.ts'
import { DEFAULT_STORE } from '../settings/settings.ts'
import { contactTools } from './api/contact-tools.ts'
import { apiRoutes } from './api/routes.ts'
import { dashboardRoutes } from './dashboard/routes.ts'
import { answerCheck } from './hooks/check.ts'
import { whapiHook } from './hooks/sender.ts'
import { yampiHook } from './hooks/yampi.ts'
import { findStore, requireAdmin, storesOf } from './http/access.ts'
import { limitBody } from './http/body.ts'
import { explain } from './http/errors.ts'
import type { Relay } from './http/relay.ts'

export function createApp(relay: Relay): Hono {
  const app = new Hono({ strict: false })
  const storeOf = (c: Context) => findStore(relay, c.req.param('store') ?? DEFAULT_STORE)

  app.post('/webhook/:hook/:store?', answerCheck(storeOf))
  app.post('/webhook/yampi/:store?', limitBody(MB), (c) => yampiHook(c, storeOf(c)))
  app.post('/webhook/whapi/:store?', limitBody(MB), (c) => whapiHook(c, storeOf(c)))

  app.get('/health', (c) =>
    relay.checkStorage().then(
      () => c.json({ status: 'healthy', message: 'The relay is running, and its storage works' }),
      (error) => c.json({ status: 'unhealthy', message: errorText(error), error: errorText(error) }, 503),
    ),
  )

  app.get('/metrics', async (c) => {
    const snapshots = []
    for (const id of storesOf(relay.config, requireAdmin(c, relay.config))) snapshots.push(await relay.snapshot(id))
    return c.text(writeMetrics(snapshots), 200, { 'Content-Type': 'text/plain; version=0.0.4; charset=utf-8' })
  })

  app.route('/', contactTools(relay))
  app.route('/api', apiRoutes(relay))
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
