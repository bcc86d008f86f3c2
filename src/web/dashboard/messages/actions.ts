import { type Context, Hono } from 'hono'
import { cancelMessage, retryMessage, setPaused } from '../../../engine/outbox/staff.ts'
import { buyerPath } from '../paths.ts'
import { turnAway } from '../refusal.ts'
import { finish } from '../render.tsx'
import { allow, audited } from '../security/roles.ts'
import type { Dashboard } from '../view.ts'

const act = (action: typeof retryMessage, done: string) => async (c: Context<Dashboard>) => {
  const acted = await action(c.var.store, Number(c.req.param('id')))
  if ('message' in acted) return finish(c, acted.message.phone ? buyerPath(acted.message.phone) : '/messages', done)
  const { obstacle } = acted
  return turnAway(obstacle === 'not_found' ? 404 : 409, ({ obstacles }) => obstacles[obstacle])
}

const pause = (paused: boolean) => async (c: Context<Dashboard>) => {
  await setPaused(c.var.store, paused)
  return finish(c, '', paused ? 'paused' : 'resumed')
}

export const queueActions = new Hono<Dashboard>()
  .post('/messages/:id{[0-9]{1,15}}/retry', allow('staff'), audited('message.retry'), act(retryMessage, 'retried'))
  .post('/messages/:id{[0-9]{1,15}}/cancel', allow('staff'), audited('message.cancel'), act(cancelMessage, 'cancelled'))
  .post('/pause', audited('queue.pause'), pause(true))
  .post('/resume', audited('queue.resume'), pause(false))
