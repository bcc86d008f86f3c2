import * as z from 'zod'
import { newestEvents } from '../../database/events.ts'
import { isoTime } from '../../domain/time/duration.ts'
import { receiveEvent } from '../../engine/intake/receive.ts'
import { readWebhook } from '../../services/yampi/webhook.ts'
import { asText, readBytes } from '../http/body.ts'
import { refuse } from '../http/errors.ts'
import { storeRoute } from './route.ts'
import { eventFilters, eventPage, outcome } from './schemas.ts'

export const eventRoutes = [
  storeRoute({
    method: 'get',
    path: '/events',
    summary: 'List what arrived and what came of it',
    role: 'owner',
    query: eventFilters,
    answer: eventPage,
    async handle({ store, query }) {
      const { events, next } = await newestEvents(store.read, query.limit, query.cursor)
      return {
        events: events.map((event) => ({ ...event, received_at: isoTime(event.received_at) })),
        next_cursor: next,
      }
    },
  }),
  storeRoute({
    method: 'post',
    path: '/events',
    summary: "Take an event as Yampi's hook does, with a key in place of the signature",
    role: 'events',
    raw: { 'application/json': z.looseObject({}).describe("The flat event, or Yampi's own") },
    answer: outcome,
    async handle({ c, store }) {
      const arrival = readWebhook(asText(await readBytes(c)), store.settings.country, store.now())
      return receiveEvent(store, arrival ?? refuse(400, 'the body is not JSON; check its quotes and commas'))
    },
  }),
]
