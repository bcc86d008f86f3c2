import { createHmac } from 'node:crypto'
import type { Fields } from '../domain/loose.ts'
import { DAY, HOUR } from '../domain/time/duration.ts'
import { BRASILIA } from '../domain/time/zone.ts'
import type { StoreKeys } from './schema.ts'
import { META_KEYS, UNIQUE_SECRETS, YAMPI_KEYS } from './secrets.ts'
import { DEFAULT_STORE, type Inherited, type MetaAccess, type StoreSettings } from './settings.ts'

const REQUIRED = {
  yampi_webhook_secret: "the key of the store's webhook in Yampi's panel",
  whapi_token: "the channel's token in Whapi's panel",
}

const SETS = [
  { names: YAMPI_KEYS, why: 'the Yampi API needs the alias, the user token and the secret key' },
  { names: META_KEYS, why: "Meta needs the token, the phone's id, the account's id, and the app's id and secret" },
]

/** The keys that are missing from a set of which some are given. */
export const incompleteSets = (keys: Fields): { key: string; why: string }[] =>
  SETS.filter(({ names }) => names.some((key) => keys[key])).flatMap(({ names, why }) =>
    names.filter((key) => !keys[key]).map((key) => ({ key, why })),
  )

/** What a user would call a store's secret: a variable, or a key under `stores`. */
export const secretName = (store: string, key: string): string =>
  store === DEFAULT_STORE ? key.toUpperCase() : `stores.${store}.${key}`

/** Secrets that are missing, or that two stores share. */
export function secretFaults(stores: Map<string, Fields>, adminToken: unknown, optional: string[]): string[] {
  const faults: string[] = []
  const owners = new Map<string, string>([[`admin_token ${adminToken}`, 'ADMIN_TOKEN']])
  for (const [id, keys] of stores) {
    for (const [key, where] of Object.entries(REQUIRED)) {
      if (key === 'whapi_token' && META_KEYS.some((name) => keys[name])) continue
      if (!keys[key] && !optional.includes(key)) faults.push(`${secretName(id, key)}: not set; set it to ${where}`)
    }
    for (const { key, why } of incompleteSets(keys)) {
      if (!optional.includes(key)) faults.push(`${secretName(id, key)}: not set; ${why}`)
    }
    for (const [key, why] of Object.entries(UNIQUE_SECRETS).filter(([key]) => keys[key])) {
      const owner = owners.get(`${key} ${keys[key]}`)
      if (owner) faults.push(`${secretName(id, key)}: the same as ${owner}; give each its own, as ${why}`)
      else owners.set(`${key} ${keys[key]}`, secretName(id, key))
    }
  }
  return faults
}

const derived = (secret: string, purpose: string) =>
  createHmac('sha256', secret).update(purpose).digest('hex').slice(0, 40)

function metaAccess(keys: StoreKeys): MetaAccess | null {
  const { meta_token: token, meta_phone_id: phoneId, meta_waba_id: wabaId } = keys
  const { meta_app_id: appId, meta_app_secret: appSecret } = keys
  if (!token || !phoneId || !wabaId || !appId || !appSecret) return null
  const baseUrl = keys.meta_base_url ?? 'https://graph.facebook.com/v27.0'
  const verifyToken = keys.meta_verify_token ?? derived(appSecret, 'verify token')
  return { baseUrl, token, phoneId, wabaId, appId, appSecret, verifyToken }
}

/** One store's settings: its own keys over the inherited ones, over the defaults. */
export function settle(id: string, inherited: Inherited, own: StoreKeys): StoreSettings {
  const keys = { ...inherited, ...own }
  const token = keys.whapi_token ?? ''
  const { yampi_alias: alias, yampi_user_token: userToken, yampi_user_secret_key: userSecretKey } = keys
  const meta = metaAccess(keys)
  const yampiUrl = keys.yampi_base_url ?? 'https://api.dooki.com.br/v2'
  return {
    id,
    name: keys.name ?? null,
    locale: keys.locale ?? 'pt-BR',
    timezone: keys.timezone ?? BRASILIA,
    country: keys.country ?? 'BR',
    ratePerMinute: keys.rate_per_minute === undefined ? 10 : keys.rate_per_minute,
    quietHours: keys.quiet_hours === undefined ? { from: 22 * HOUR, to: 8 * HOUR } : keys.quiet_hours,
    requireOptIn: keys.require_opt_in ?? null,
    marketingPerWeek: keys.marketing_per_week ?? 3,
    retention: keys.retention ?? 90 * DAY,
    reviewUrl: keys.review_url ?? null,
    holdout: keys.holdout ?? 0,
    answerOrders: keys.answer_orders ?? false,
    keepReplies: keys.keep_replies ?? false,
    optInKeyword: keys.opt_in_keyword ?? null,
    campaignPerDay: keys.campaign_per_day ?? 200,
    numberSince: keys.number_since ?? null,
    statuses: new Map(Object.entries({ ...inherited.statuses, ...own.statuses })),
    messages: { ...inherited.messages, ...own.messages },
    yampiSecrets: (keys.yampi_webhook_secret ?? '')
      .split(',')
      .map((secret) => secret.trim())
      .filter(Boolean),
    yampiKeys: alias && userToken && userSecretKey ? { baseUrl: yampiUrl, alias, userToken, userSecretKey } : null,
    whapi: { baseUrl: keys.whapi_base_url ?? 'https://gate.whapi.cloud', token },
    whapiSecret: keys.whapi_webhook_secret ?? (token && derived(token, 'inbound hook')),
    meta,
    whapiPartner: inherited.partner ?? null,
    sender: meta && (!token || keys.sender === 'meta') ? 'meta' : 'whapi',
    adminToken: keys.admin_token ?? null,
    alertUrl: keys.alert_webhook_url ?? null,
  }
}
