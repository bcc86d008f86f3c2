import * as z from 'zod'
import { EDITABLE_KINDS, type Kind } from '../domain/messages/kinds.ts'
import type { Step } from '../domain/messages/rules.ts'
import { STATUS_KINDS } from '../domain/orders/stages.ts'
import { readCountry } from '../domain/phones/clean.ts'
import { LOCALES } from '../domain/texts/locale.ts'
import { readQuietHours } from '../domain/time/quiet-hours.ts'
import { readZone } from '../domain/time/zone.ts'
import { block, byShape, duration, flag, isOff, oneOf, template, value, webAddress, wholeNumber } from './values.ts'

const step = block('off, a block with text, delay or expires, or a list of such blocks', {
  text: template,
  delay: duration(0),
  expires: duration(1),
})

const sequence: z.ZodType<Step[]> = byShape<Step[]>((input) => {
  if (isOff(input)) return z.unknown().transform(() => [])
  if (Array.isArray(input)) return z.array(sequence).transform((steps) => steps.flat())
  return step.transform((only) => [only])
})

const statusKind = byShape<Kind | 'off'>((input) =>
  isOff(input) ? z.unknown().transform(() => 'off' as const) : oneOf([...STATUS_KINDS.keys(), 'off']),
)

const BEHAVIOUR = {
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
  retention: duration(1),
  review_url: webAddress().nullable(),
  statuses: z.record(z.string(), statusKind, 'expected a block of Yampi aliases, each with a kind or off'),
  messages: block(
    'a block of message kinds',
    Object.fromEntries(EDITABLE_KINDS.map((kind) => [kind, sequence])) as Record<Kind, typeof sequence>,
  ),
}

const secret = (expected: string, pattern = /^[\x20-\x7e]+$/) =>
  value(expected, (text) => (pattern.test(text) ? text : undefined), { secret: true })

// An address can hold a password.
const baseUrl = webAddress({ secret: true }).transform((url) => url.replace(/\/+$/, ''))

/** In the environment these are in upper case. */
export const SECRETS = {
  yampi_webhook_secret: secret("the webhook's key, or several separated by commas", /[^\s,]/),
  whapi_token: secret("the channel's token, in plain ASCII"),
  whapi_webhook_secret: secret('a secret in plain ASCII'),
  admin_token: secret('16 characters or more, in plain ASCII', /^[\x20-\x7e]{16,}$/),
  yampi_alias: secret("the store's alias at Yampi"),
  yampi_user_token: secret('the User-Token of the Yampi API'),
  yampi_user_secret_key: secret('the User-Secret-Key of the Yampi API'),
  alert_webhook_url: webAddress({ secret: true }),
  whapi_base_url: baseUrl,
  yampi_base_url: baseUrl,
}

export const VARIABLES = {
  ...SECRETS,
  port: wholeNumber('a port number such as 3000', 65_535),
  host: value('a host name or address', (text) => text),
  database_url: secret('file:PATH or postgres://…', /^(file:.|postgres(ql)?:\/\/)/),
}

export const environmentSchema = block('variables', VARIABLES)

const storeSchema = block("a block of the store's settings", { ...BEHAVIOUR, ...SECRETS }, (key) =>
  key === 'public_contact_api' || key === 'stores' ? 'this key belongs at the top level' : undefined,
)

const storeId = z.string().regex(/^[a-z0-9][\w-]{0,63}$/i)

export const fileSchema = block(
  'settings written as key: value',
  {
    ...BEHAVIOUR,
    public_contact_api: flag,
    stores: z.record(storeId, storeSchema, {
      error: ({ code }) =>
        code === 'invalid_key' ? 'expected an id of letters, digits, - and _' : 'expected a block of stores by id',
    }),
  },
  (key) => (Object.hasOwn(VARIABLES, key) ? `set this in the environment, as ${key.toUpperCase()}` : undefined),
)

export type StoreKeys = z.output<typeof storeSchema>
