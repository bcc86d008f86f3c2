import { cancelMessage, type Obstacle, retryMessage, setPaused } from '../../engine/outbox/staff.ts'
import { showMessage } from '../../engine/reports/buyer.ts'
import { searchMessages } from '../../engine/reports/messages.ts'
import { readStats } from '../../engine/reports/stats.ts'
import { refuse } from '../http/errors.ts'
import { readSearch } from './input.ts'
import { type StoreCall, storeRoute } from './route.ts'
import { MESSAGE_ID, message, messageFilters, messagePage, paused, stats } from './schemas.ts'

const OBSTACLES: Partial<Record<Obstacle, string>> = {
  not_closed: 'only a message that failed or was skipped can be retried',
  not_queued: 'only a queued message can be cancelled',
  cleared: 'its phone and text were erased, or it never had a text',
  opted_out: 'the buyer has opted out',
  no_opt_in: 'the buyer has not opted in; record their consent first',
  superseded: 'it is no longer true, or a later message took its place',
  expired: 'it has expired',
  invalid_phone: "its phone is invalid; fix it at Yampi, and the order's next event will be sent",
  cancelled: 'its kind is switched off in the settings',
  condition: "its step's condition is false",
  holdout: 'the buyer is in the group that is held out, to measure what reminders earn',
  frequency_cap: "the buyer has had this week's marketing",
}

async function act(action: typeof retryMessage, { c, store, detail }: StoreCall) {
  const id = c.req.param('id') ?? ''
  const acted = MESSAGE_ID.test(id) ? await action(store, Number(id)) : ({ obstacle: 'not_found' } as const)
  detail(id)
  if ('message' in acted) return showMessage(acted.message)
  if (acted.obstacle === 'not_found') refuse(404, 'this store has no such message; take an id from /messages')
  return refuse(409, `${acted.obstacle}: ${OBSTACLES[acted.obstacle] ?? 'it would be stopped again for this reason'}`)
}

export const messageRoutes = [
  storeRoute({
    method: 'get',
    path: '/messages',
    summary: 'Search messages, newest first',
    role: 'staff',
    query: messageFilters,
    answer: messagePage,
    async handle({ c, store }) {
      const { messages, next } = await searchMessages(store, readSearch(store, c.req.query()))
      return { messages: messages.map(showMessage), next_cursor: next?.toString() ?? null }
    },
  }),
  storeRoute({
    method: 'post',
    path: '/messages/:id/retry',
    summary: 'Queue an unsent message again, if it still holds',
    role: 'staff',
    audit: 'message.retry',
    answer: message,
    handle: (call) => act(retryMessage, call),
  }),
  storeRoute({
    method: 'post',
    path: '/messages/:id/cancel',
    summary: 'Cancel a queued message',
    role: 'staff',
    audit: 'message.cancel',
    answer: message,
    handle: (call) => act(cancelMessage, call),
  }),
  storeRoute({
    method: 'get',
    path: '/stats',
    summary: 'Give counts and the channel state',
    role: 'staff',
    answer: stats,
    handle: ({ store }) => readStats(store),
  }),
  storeRoute({
    method: 'post',
    path: '/pause',
    summary: 'Hold the queue',
    role: 'owner',
    audit: 'queue.pause',
    answer: paused,
    handle: ({ store }) => setPaused(store, true).then(() => ({ paused: true })),
  }),
  storeRoute({
    method: 'post',
    path: '/resume',
    summary: 'Release the queue',
    role: 'owner',
    audit: 'queue.resume',
    answer: paused,
    handle: ({ store }) => setPaused(store, false).then(() => ({ paused: false })),
  }),
]
