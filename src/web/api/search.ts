import * as z from 'zod'
import { isoTime } from '../../domain/time/duration.ts'
import { findBuyers, LONGEST_QUERY } from '../../engine/reports/search.ts'
import { storeRoute } from './route.ts'
import { limit, time } from './schemas.ts'

const WRONG_QUERY = `expected a name, or the last digits of a phone or an order, in up to ${LONGEST_QUERY} characters`

const contact = z.object({
  phone: z.string(),
  name: z.string().nullable(),
  consent: z.enum(['opted_in', 'opted_out', 'unknown']),
  seen_at: time,
})

export const searchRoutes = [
  storeRoute({
    method: 'get',
    path: '/contacts',
    summary: "Find buyers by name, or by a phone's or an order's last digits; those seen last come first",
    role: 'staff',
    query: z.strictObject({
      q: z
        .string(WRONG_QUERY)
        .trim()
        .min(1, WRONG_QUERY)
        .max(LONGEST_QUERY, WRONG_QUERY)
        .regex(/^\P{Cc}*$/u, WRONG_QUERY),
      limit,
    }),
    answer: z.object({ contacts: z.array(contact), more: z.boolean() }),
    async handle({ store, query }) {
      const { buyers, more } = await findBuyers(store, query.q, query.limit)
      const contacts = buyers.map(({ phone, name, consent, seen_at }) => ({
        phone,
        name,
        consent,
        seen_at: isoTime(seen_at),
      }))
      return { contacts, more }
    },
  }),
]
