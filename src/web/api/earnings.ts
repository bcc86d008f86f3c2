import * as z from 'zod'
import { VERDICTS } from '../../domain/statistics/lift.ts'
import { REMINDERS } from '../../engine/intake/recovery.ts'
import { RECOVERY_CURSOR, readLift, readRecoveries } from '../../engine/lift/report.ts'
import { storeRoute } from './route.ts'

const group = z.object({ buyers: z.int(), paid: z.int().describe('Within 72 h of the reminder falling due') })
const range = z.tuple([z.number(), z.number()]).nullable()

const result = z.object({
  messaged: group,
  held_out: group,
  difference: z.number().nullable().describe('Of the shares that paid. Null while a group is empty'),
  interval: range.describe('95%, by Newcombe’s hybrid score method'),
  verdict: z.enum(VERDICTS),
  extra_orders: range.describe('Among the messaged. Null while it is too early'),
  extra_reais: range,
  buyers_needed: z.int().nullable().describe('About how many more, while it is too early'),
  buyers_waiting: z.int().describe('Their 72 h have not passed, so they are not counted yet'),
})

const kind = z.enum(REMINDERS)

export const earningsRoutes = [
  storeRoute({
    method: 'get',
    path: '/lift',
    summary: 'Compare the buyers who got a reminder with those who were held out',
    role: 'owner',
    answer: z.object({
      percent: z.number(),
      since: z.string().nullable(),
      until: z.string().nullable().describe('When the holdout was switched off'),
      invented: z.literal(true).optional().describe('Only in the demo'),
      cart_reminder: result,
      payment_reminder: result,
    }),
    handle: ({ store }) => readLift(store),
  }),
  storeRoute({
    method: 'get',
    path: '/recovered',
    summary: 'List the orders that were paid after a reminder in the last 30 days, by kind',
    role: 'owner',
    query: z.strictObject({
      kind: kind.optional(),
      cursor: z.string().regex(RECOVERY_CURSOR, 'give the "next" of the page before').optional(),
    }),
    answer: z.object({
      kinds: z.array(z.object({ kind, orders: z.int(), reais: z.number() })),
      orders: z.array(z.object({ order_number: z.string().nullable(), kind, reais: z.number(), at: z.string() })),
      next: z.string().nullable(),
    }),
    async handle({ store, query }) {
      const { kinds, orders, next } = await readRecoveries(store, query)
      return {
        kinds: kinds.map(({ cents, ...rest }) => ({ ...rest, reais: cents / 100 })),
        orders: orders.map(({ cents, at, ...rest }) => ({
          ...rest,
          reais: cents / 100,
          at: new Date(at).toISOString(),
        })),
        next,
      }
    },
  }),
]
