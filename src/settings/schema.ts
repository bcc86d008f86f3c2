import * as z from 'zod'
import { EDITABLE_KINDS, type Kind } from '../domain/messages/kinds.ts'
import type { Step } from '../domain/messages/rules.ts'
import { STATUS_KINDS } from '../domain/orders/stages.ts'
import { readCountry } from '../domain/phones/clean.ts'
import { readReply } from '../domain/replies/reading.ts'
import { SENDERS } from '../domain/sender.ts'
import { LOCALES } from '../domain/texts/locale.ts'
import { readQuietHours } from '../domain/time/quiet-hours.ts'
import { readZone } from '../domain/time/zone.ts'
import { condition, template } from './liquid.ts'
import { baseUrl, SECRETS, secret } from './secrets.ts'
import {
  ADDRESS,
  block,
  byShape,
  duration,
  flag,
  isOff,
  oneOf,
  orNone,
  readAddress,
  value,
  webAddress,
  wholeNumber,
} from './values.ts'

const STEP = { text: template, delay: duration(0), expires: duration(1), when: condition, image: webAddress() }

/** Where a key belongs that is known, but indented too much or too little. */
export function misplaced(key: string): string | undefined {
  if ((EDITABLE_KINDS as string[]).includes(key)) return 'this kind belongs right under messages; check its indentation'
  if (Object.hasOwn(STEP, key)) return 'this key belongs under a message kind; indent it two spaces more than the kind'
  if (Object.hasOwn(BEHAVIOUR, key) || isTopLevel(key)) return 'this key does not belong under messages; indent it less'
  return undefined
}

const step = block('off, a block with text, delay or expires, or a list of such blocks', STEP, misplaced)

const sequence: z.ZodType<Step[]> = byShape<Step[]>((input) => {
  if (isOff(input)) return z.unknown().transform(() => [])
  if (Array.isArray(input)) return z.array(sequence).transform((steps) => steps.flat())
  return step.transform((only) => [only])
})

const statusKind = byShape<Kind | 'off'>((input) =>
  isOff(input) ? z.unknown().transform(() => 'off' as const) : oneOf([...STATUS_KINDS.keys(), 'off']),
)

const isDay = (text: string) => z.iso.date().safeParse(text).success

/** A store's keys that are no secret. */
export const BEHAVIOUR = {
  name: value('the name of the store', (text) => text || null).nullable(),
  locale: oneOf(LOCALES),
  timezone: value('a time zone such as America/Sao_Paulo', (text) => readZone(text) ?? undefined),
  country: value('a two-letter country code such as BR', (text) => {
    const country = readCountry(text)
    return country && country !== 'none' ? country : undefined
  }),
  rate_per_minute: value('a number above zero, or off', (text) => {
    if (isOff(text)) return null
    return Number(text) >= 0.01 && Number.isFinite(Number(text)) ? Number(text) : undefined
  }),
  quiet_hours: value('two different times such as 22:00-08:00, or off', (text) =>
    isOff(text) ? null : (readQuietHours(text) ?? undefined),
  ),
  require_opt_in: oneOf(['none', 'marketing', 'all']),
  marketing_per_week: wholeNumber('a whole number such as 3', 1e9),
  retention: duration(1, '90d, in days'),
  review_url: orNone(ADDRESS, readAddress),
  sender: oneOf(SENDERS),
  holdout: value('a percentage from 0 to 50', (text) => {
    const share = Number(/^(\d+(?:\.\d+)?) ?%?$/.exec(isOff(text) ? '0' : text)?.[1])
    return share <= 50 ? share : undefined
  }),
  answer_orders: flag,
  keep_replies: flag,
  opt_in_keyword: orNone('a word such as QUERO, which does not ask to stop', (text) =>
    text.length <= 40 && /[\p{L}\d]/u.test(text) && !['stop', 'unsure'].includes(readReply(text)) ? text : undefined,
  ),
  campaign_per_day: wholeNumber('a whole number above zero such as 200', 1e6, 1),
  number_since: orNone('a day such as 2026-03-31', (text) => (isDay(text) ? text : undefined)),
  statuses: z.record(z.string(), statusKind, 'expected a block of Yampi aliases, each with a kind or off'),
  messages: block(
    'a block of message kinds',
    Object.fromEntries(EDITABLE_KINDS.map((kind) => [kind, sequence])) as Record<Kind, typeof sequence>,
    misplaced,
  ),
}

export const VARIABLES = {
  ...SECRETS,
  storage_key: secret('32 characters or more', /^.{32,}$/),
  whapi_partner_token: secret("the partner's token, in plain ASCII"),
  whapi_partner_base_url: baseUrl,
  port: wholeNumber('a port number such as 3000', 65_535),
  host: value('a host name or address', (text) => text),
  database_url: secret('file:PATH or postgres://…', /^(file:.|postgres(ql)?:\/\/)/),
}

export const environmentSchema = block('variables', VARIABLES)

const TOP_LEVEL = {
  public_contact_api: flag,
  dashboard_edits: flag,
  brand_name: value('a name of up to 60 characters', (text) => (text && text.length <= 60 ? text : undefined)),
  brand_color: value('a colour such as "#0b6b57", in quotes', (text) => {
    const [, digits] = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(text.toLowerCase()) ?? []
    return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`
  }),
}

export const isTopLevel = (key: string): boolean => key === 'stores' || Object.hasOwn(TOP_LEVEL, key)

const storeSchema = block("a block of the store's settings", { ...BEHAVIOUR, ...SECRETS }, (key) =>
  isTopLevel(key) ? 'this key belongs at the top level' : misplaced(key),
)

export const STORE_ID = /^[a-z0-9][\w-]{0,63}$/i

export const fileSchema = block(
  'settings written as key: value',
  {
    ...BEHAVIOUR,
    ...TOP_LEVEL,
    stores: z.record(z.string().regex(STORE_ID), storeSchema, {
      error: ({ code }) =>
        code === 'invalid_key' ? 'expected an id of letters, digits, - and _' : 'expected a block of stores by id',
    }),
  },
  (key) => (Object.hasOwn(VARIABLES, key) ? `set this in the environment, as ${key.toUpperCase()}` : misplaced(key)),
)

export type StoreKeys = z.output<typeof storeSchema>
