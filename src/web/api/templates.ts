// The templates that a store's texts have become, when it sends through Meta.
import * as z from 'zod'
import { KIND_NAMES } from '../../domain/messages/kinds.ts'
import { memoryOf, type Store } from '../../engine/store/store.ts'
import { PROBLEMS } from '../../services/meta/templates/form.ts'
import { REVIEWS, readReport } from '../../services/meta/templates/report.ts'
import { storeRoute } from './route.ts'

export const templatesOf = (store: Store) => readReport(store.settings, memoryOf(store, 'meta'), store.now())

const template = z.object({
  name: z.string(),
  kind: z.enum(KIND_NAMES),
  review: z.enum(REVIEWS),
  reason: z.string().nullable().describe("Meta's words, for one that is rejected or paused"),
  category: z.enum(['utility', 'marketing']),
  moved_to_marketing: z.boolean().describe('Meta counts it as marketing, though its kind is not'),
  cost: z.number().describe('Reais for each delivered message, as reported'),
  sample: z.string().describe('Its text, with made-up values'),
  button: z.enum(['payment', 'reply']).nullable(),
  earlier_wording: z.boolean().describe('It goes only until the present wording is approved'),
})

export const templateRoutes = [
  storeRoute({
    method: 'get',
    path: '/templates',
    summary: "Each of Meta's templates, with its review, category and cost. None for a store that sends through Whapi",
    role: 'owner',
    answer: z.object({
      templates: z.array(template),
      problems: z.array(z.object({ kind: z.enum(KIND_NAMES), problem: z.enum(PROBLEMS) })),
      in_account: z.number().describe("All the account's templates, ours or not"),
      read_at: z.string().nullable(),
      fault: z.string().nullable().describe('Why templates could not be read or submitted'),
      prices_since: z.string(),
    }),
    handle: ({ store }) => templatesOf(store),
  }),
]
