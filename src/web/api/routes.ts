import { Hono } from 'hono'
import { type Access, openStore, requireAdmin, storesOf } from '../http/access.ts'
import type { OfStore, Relay } from '../http/relay.ts'
import { contactRoutes } from './contacts.ts'
import { messageRoutes } from './messages.ts'
import { openApiDocument } from './openapi.ts'

export const apiRoutes = (relay: Relay) =>
  new Hono<OfStore & { Variables: { access: Access } }>()
    .use((c, next) => {
      c.set('access', requireAdmin(c, relay.config))
      c.header('Cache-Control', 'no-store')
      return next()
    })
    .get('/openapi.json', (c) => c.json(openApiDocument()))
    .get('/stores', (c) => {
      const ids = storesOf(relay.config, c.var.access)
      return c.json({ stores: ids.map((id) => ({ id, name: relay.config.stores.get(id)?.name ?? null })) })
    })
    .use('/stores/:store/*', (c, next) => {
      c.set('store', openStore(relay, c.var.access, c.req.param('store')))
      return next()
    })
    .route('/stores/:store', messageRoutes)
    .route('/stores/:store/contacts', contactRoutes(relay))
