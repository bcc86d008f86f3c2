import * as z from 'zod'
import { BRAKES, CAMPAIGN_STATUSES } from '../../database/campaigns.ts'
import { isFields, parseJson, storable } from '../../domain/loose.ts'
import { DAY, readDuration } from '../../domain/time/duration.ts'
import { EXCLUSIONS } from '../../engine/campaigns/audience.ts'
import { readAddress } from '../../settings/values.ts'

const duration = (most: number, example: string) =>
  z.string(`give a duration such as ${example}`).transform((text, context) => {
    const ms = readDuration(text.trim())
    if (ms && ms <= most * DAY) return ms
    context.addIssue({ code: 'custom', message: `give a duration such as ${example}, above zero and up to ${most}d` })
    return z.NEVER
  })

const fitToStore = (text: string) => storable(text) === text
const words = (what: string, longest: number) =>
  z.string(`give ${what}`).trim().min(1, `give ${what}`).max(longest).refine(fitToStore, 'it has a broken character')

const pastBuyers = z
  .strictObject({
    bought_within: duration(3650, '90d').optional(),
    not_bought_within: duration(3650, '30d').optional(),
  })
  .refine(
    ({ bought_within = Infinity, not_bought_within = 0 }) => bought_within > not_bought_within,
    'bought_within must be longer than not_bought_within, or nobody fits',
  )

/** A form carries an object as JSON. */
const asObject = (given: unknown) =>
  typeof given === 'string' && isFields(parseJson(given)) ? parseJson(given) : given

export const newCampaign = z.strictObject({
  name: words('the campaign a name', 100).describe('Buyers do not see it'),
  text: words('the text to send', 20_000).describe('Liquid. It gains an opt-out line if it has none'),
  image: words("a picture's address", 2000).refine(readAddress, 'give an address that starts with https://').nullish(),
  send_at: z.string().max(40).nullish().describe("ISO 8601. With no offset, it is the store's own time"),
  expires: duration(365, '7d').nullish().describe('7d. So long after its start, the rest is not sent'),
  numbers: z.string().optional().describe('A pasted list. Give one of numbers, file and audience'),
  file: z.unknown().optional().meta({ type: 'string', format: 'binary' }),
  audience: z.preprocess(asObject, pastBuyers).optional().describe('Past buyers, by their last payment'),
  spend_rows: z
    .union([z.boolean(), z.stringbool()])
    .optional()
    .describe("On Workers: agrees to a list that takes much of the free plan's rows for the day"),
  country: z.string().optional(),
  phone_column: z.string().optional(),
  name_column: z.string().optional(),
  consent_column: z.string().optional(),
})

const count = z.int()
const time = z.string().describe('ISO 8601')

export const campaign = z.object({
  id: z.string(),
  name: z.string(),
  status: z.enum(CAMPAIGN_STATUSES),
  paused_by: z.enum(BRAKES).nullable().describe('Why it paused itself'),
  text: z.string(),
  image: z.string().nullable(),
  audience: z.record(z.string(), z.string()).nullable().describe('Null for a list'),
  recipients: count,
  excluded: z.partialRecord(z.enum(EXCLUSIONS), count),
  preview: z.string(),
  created_at: time,
  send_at: time.nullable(),
  expires_at: time,
  ends_at: time.nullable().describe('An estimate, until it has ended'),
  unreached: count.describe('The recipients whose turn will not come in time, or did not'),
  estimated_cost: z.number().nullable().describe('Reais, through a sender that charges by the message'),
  counts: z.object({
    waiting: count,
    sent: count.describe('Includes delivered, which includes read'),
    delivered: count,
    read: count,
    failed: count,
    skipped: count,
    unconfirmed: count,
    opted_out: count.describe('Within 7 days of its message'),
    orders: count.describe('Paid within 72 h of its message'),
  }),
  reais: z.number().describe('Of those orders'),
})
