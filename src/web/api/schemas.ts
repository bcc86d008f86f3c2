// What the API takes and gives. Requests are checked against these, and the OpenAPI document is made from them.
import * as z from 'zod'
import { INCIDENTS } from '../../database/stores.ts'
import { COUNTERS } from '../../database/tables.ts'
import { CAUSES, KIND_NAMES, REASONS, STATUSES } from '../../domain/messages/kinds.ts'
import { CHOICES } from '../../engine/consent/choice.ts'
import { reply } from './reply.ts'

export const time = z.iso.datetime().nullable()
const text = z.string().nullable()
const count = z.int()
export const oneOf = <const Choices extends readonly string[]>(choices: Choices) =>
  z.enum(choices, `expected one of ${choices.join(', ')}`)

const [kind, status, choice] = [oneOf(KIND_NAMES), oneOf(STATUSES), oneOf(CHOICES)]
const reason = z.enum(REASONS).nullable()
const consent = z.enum([...CHOICES, 'unknown'])

export const MESSAGE_ID = /^\d{1,15}$/
export const EVENT_ID = /^[0-9a-z]{20}$/

const WRONG_LIMIT = 'expected a whole number from 1 to 1000'
export const WRONG_CURSOR = 'expected the next_cursor of the page before'
export const limit = z.coerce
  .number(WRONG_LIMIT)
  .int(WRONG_LIMIT)
  .min(1, WRONG_LIMIT)
  .max(1000, WRONG_LIMIT)
  .default(50)

export const messageFilters = z.strictObject({
  phone: z.string().max(100).describe('In any spelling').optional(),
  order: z.string().max(100).describe("The order's number").optional(),
  status: status.optional(),
  kind: kind.optional(),
  limit,
  cursor: z.string().regex(MESSAGE_ID, WRONG_CURSOR).optional(),
})

export const eventFilters = z.strictObject({
  limit,
  cursor: z.string().regex(EVENT_ID, WRONG_CURSOR).optional(),
})

const source = z.string('expected a text').trim().min(1, 'expected a text').max(200, 'expected 200 characters or fewer')
export const consentChange = z.object({
  consent: choice,
  source: source.describe('Where the choice was made').optional(),
})

export const buyerChoice = consentChange.extend({
  scope: oneOf(['all', 'marketing']).describe('With marketing, order news goes on as before').default('all'),
})

const country = z.string().describe('A two-letter code, for numbers without a country code').optional()
const file = z.file().describe('csv, txt, xlsx or xls')
const column = z.string().describe("A column's heading or its letter, or none").optional()
const reading = { country, phone_column: column, name_column: column, consent_column: column }
export const importForm = consentChange.extend({ file: file.optional(), numbers: z.string().optional(), ...reading })

export const message = z.object({
  id: count,
  kind,
  status,
  reason,
  cause: z.enum(CAUSES).nullable().describe('What made it superseded'),
  detail: text.describe("Whapi's words, or the last fault"),
  phone: text,
  order_number: text,
  text,
  due_at: time,
  sent_at: time,
})
export const messagePage = z.object({ messages: z.array(message), next_cursor: text })

export const outcome = z.object({
  event: z.string(),
  order_number: text,
  outcome: z.enum(['planned', 'duplicate', 'no_message', 'unusable']),
  reason: text,
  messages: z.array(z.object({ id: count, kind, status, reason, due_at: time })),
  dropped: z.array(z.object({ id: count, kind })).describe('The waiting messages that it made false'),
})
export const eventPage = z.object({
  events: z.array(outcome.extend({ id: z.string(), received_at: time })),
  next_cursor: text,
})

// Features add what they keep of a buyer.
export const contact = z.looseObject({
  phone: z.string(),
  name: text,
  consent,
  marketing: z.literal('opted_out').nullable(),
  unsure: z.boolean(),
  unsure_reply: text,
  whatsapp_ids: z.array(z.string()),
  consent_changes: z.array(
    z.object({ consent, source: z.string(), scope: z.literal('marketing').optional(), at: time }),
  ),
  payments: z.array(time),
  replies: z.array(reply).optional().describe('Oldest first'),
  facts: z.array(z.looseObject({ order_number: text })).describe("What each order's or cart's texts are made from"),
  messages: z.array(message),
})
export const erased = z.object({ erased: z.boolean(), messages: count })

const skipped = z.array(z.object({ row: count, value: z.string(), reason: z.string() }))
const refused_marketing = count.describe('Contacts that refuse marketing, if the list tells of consent').optional()
export const imported = z.object({
  imported: count,
  unchanged: count,
  kept_opted_out: count,
  refused_marketing,
  skipped,
})

const counts = z.object(
  Object.fromEntries(COUNTERS.map((name) => [name, count])) as Record<(typeof COUNTERS)[number], typeof count>,
)
export const stats = z.object({
  channel: z.object({
    state: z.enum(['up', 'down', 'unknown']),
    whapi: text.describe("Whapi's last word, such as AUTH or QR"),
  }),
  paused: z.boolean(),
  incidents: z.array(z.object({ incident: z.enum(INCIDENTS), since: time, detail: z.string() })),
  queue: z.object({ queued: count, sending: count, unconfirmed: count, backlog: count, backlog_age_seconds: count }),
  replies: z.object({ unsure: count, unmatched: count }),
  totals: counts,
  days: z.array(counts.extend({ day: z.iso.date() })).describe('The last 30, oldest first'),
})
export const paused = z.object({ paused: z.boolean() })

export const numberToCheck = z.object({ number: z.union([z.string(), z.number()]), country })
export const checkedNumber = z.object({ valid: z.boolean(), cleaned_number: text, original: z.unknown() })
export const pastedList = z.object({ numbers: z.string(), ...reading })
export const uploadForm = z.object({ file, ...reading })
const headings = z.array(z.string())
export const parsedList = z.object({
  success: z.boolean(),
  count,
  message: z.string(),
  contacts: z.array(z.object({ number: z.string(), name: z.string(), refuses_marketing: z.literal(true).optional() })),
  refused_marketing,
  columns: z.object({ phone: headings, name: headings, consent: headings }).optional(),
  skipped,
})

export const health = z.object({ status: z.enum(['healthy', 'unhealthy']), message: z.string() })
export const fault = z.object({ error: z.string().describe('What is wrong and how to fix it') })
