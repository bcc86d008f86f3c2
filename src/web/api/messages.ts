import { type Context, Hono } from 'hono'
import type * as z from 'zod'
import { newestEvents } from '../../database/events.ts'
import { isoTime } from '../../domain/time/duration.ts'
import { cancelMessage, type Obstacle, retryMessage, setPaused } from '../../engine/outbox/staff.ts'
import { showMessage } from '../../engine/reports/buyer.ts'
import { searchMessages } from '../../engine/reports/messages.ts'
import { readStats } from '../../engine/reports/stats.ts'
import { refuse } from '../http/errors.ts'
import type { OfStore } from '../http/relay.ts'
import { check, readSearch } from './input.ts'
import { eventFilters, type eventPage, MESSAGE_ID, type messagePage, type stats } from './schemas.ts'

const OBSTACLES: Partial<Record<Obstacle, string>> = {
  not_closed: 'only a message that failed or was skipped can be retried',
  not_queued: 'only a queued message can be cancelled',
  cleared: 'its phone and text were erased, or it never had a text',
  opted_out: 'the buyer has opted out',
  no_opt_in: 'the buyer has not opted in; record their consent first',
  superseded: 'it is no longer true, or a later message took its place',
  expired: 'it has expired',
  invalid_phone: "its phone is invalid; mend it at Yampi, and the order's next event will be sent",
  cancelled: 'its kind is switched off in the settings',
}

const act = (action: typeof retryMessage) => async (c: Context<OfStore>) => {
  const id = c.req.param('id') ?? ''
  const acted = MESSAGE_ID.test(id) ? await action(c.var.store, Number(id)) : ({ obstacle: 'not_found' } as const)
  if ('message' in acted) return c.json(showMessage(acted.message))
  if (acted.obstacle === 'not_found') refuse(404, 'this store has no such message; take an id from /messages')
  return refuse(409, `${acted.obstacle}: ${OBSTACLES[acted.obstacle]}`)
}

const pause = (paused: boolean) => async (c: Context<OfStore>) => {
  await setPaused(c.var.store, paused)
  return c.json({ paused })
}

export const messageRoutes = new Hono<OfStore>()
  .get('/messages', async (c) => {
    const { messages, next } = await searchMessages(c.var.store, readSearch(c.var.store, c.req.query()))
    const page: z.output<typeof messagePage> = {
      messages: messages.map(showMessage),
      next_cursor: next?.toString() ?? null,
    }
    return c.json(page)
  })
  .post('/messages/:id/retry', act(retryMessage))
  .post('/messages/:id/cancel', act(cancelMessage))
  .get('/events', async (c) => {
    const { limit, cursor } = check(eventFilters, c.req.query())
    const { events, next } = await newestEvents(c.var.store.read, limit, cursor)
    const page: z.output<typeof eventPage> = {
      events: events.map((event) => ({ ...event, received_at: isoTime(event.received_at) })),
      next_cursor: next,
    }
    return c.json(page)
  })
  .get('/stats', async (c) => c.json((await readStats(c.var.store)) satisfies z.output<typeof stats>))
  .post('/pause', pause(true))
  .post('/resume', pause(false))
