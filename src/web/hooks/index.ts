import { type Context, Hono } from 'hono'
import { SENDERS } from '../../domain/sender.ts'
import { DEFAULT_STORE } from '../../settings/settings.ts'
import { findStore } from '../http/access.ts'
import type { Relay } from '../http/relay.ts'
import { answerCheck } from './check.ts'
import { greetSender, senderHook } from './sender.ts'
import { yampiHook } from './yampi.ts'

/** Under /webhook. The default store's hooks name no store. */
export function hookRoutes(relay: Relay): Hono {
  const storeOf = (c: Context) => findStore(relay, c.req.param('store') ?? DEFAULT_STORE)
  const hooks = new Hono()
    .post('/:hook/:store?', answerCheck(storeOf))
    .post('/yampi/:store?', (c) => yampiHook(c, storeOf(c)))
  for (const name of SENDERS) hooks.post(`/${name}/:store?`, (c) => senderHook(c, storeOf(c), name))
  return hooks.get('/meta/:store?', (c) => greetSender(c, storeOf(c), 'meta'))
}
