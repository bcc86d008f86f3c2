import type { Context } from 'hono'
import * as z from 'zod'
import { isoTime } from '../../domain/time/duration.ts'
import { type ChannelResult, createChannel, extendChannel, MOST_DAYS, readChannel } from '../../engine/setup/channel.ts'
import { failure } from './findings.ts'
import { storeRoute } from './route.ts'
import { unlessRefused } from './stores.ts'

const DAYS = `expected a whole number from 1 to ${MOST_DAYS}`
export const days = z.int(DAYS).min(1, DAYS).max(MOST_DAYS, DAYS)

const channel = z.object({
  id: z.string(),
  mode: z.string().describe('trial or live'),
  paid_until: z.iso.datetime().nullable(),
})

function answerOf(c: Context, result: ChannelResult) {
  if ('finding' in result) return failure(c, [result.finding])
  const { id, mode, paidUntil } = result.channel
  return { id, mode, paid_until: isoTime(paidUntil) }
}

export const channelRoutes = [
  storeRoute({
    method: 'get',
    path: '/channel',
    summary: "Give the mode of the store's channel at the partner account, and the end of its days",
    role: 'admin',
    answer: channel,
    handle: async ({ c, store }) => answerOf(c, await readChannel(store)),
  }),
  storeRoute({
    method: 'post',
    path: '/channel',
    summary: 'Make the store a trial channel, and keep its token',
    role: 'admin',
    audit: 'channel.create',
    status: 201,
    answer: channel,
    handle: async ({ c, relay, store }) => answerOf(c, unlessRefused<ChannelResult>(await createChannel(relay, store))),
  }),
  storeRoute({
    method: 'post',
    path: '/channel/extend',
    summary: 'Make the channel live, and spend prepaid days on it',
    role: 'admin',
    audit: 'channel.extend',
    json: z.object({
      days,
      paid_until: z.iso
        .datetime('expected the time that GET /channel gave')
        .describe('As last read. If it has changed since, nothing is spent')
        .optional(),
    }),
    answer: channel,
    async handle({ c, store, body, detail }) {
      detail(String(body.days))
      return answerOf(
        c,
        await extendChannel(store, body.days, body.paid_until ? Date.parse(body.paid_until) : undefined),
      )
    },
  }),
]
