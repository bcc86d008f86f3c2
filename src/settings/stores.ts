import { createHmac } from 'node:crypto'
import type { Fields } from '../domain/loose.ts'
import { DAY, HOUR } from '../domain/time/duration.ts'
import { BRASILIA } from '../domain/time/zone.ts'
import type { StoreKeys } from './schema.ts'
import { DEFAULT_STORE, type StoreSettings } from './settings.ts'

const REQUIRED = {
  yampi_webhook_secret: "the key of the store's webhook in Yampi's panel",
  whapi_token: "the channel's token in Whapi's panel",
}
export const YAMPI_KEYS = ['yampi_alias', 'yampi_user_token', 'yampi_user_secret_key']

/** What a user would call a store's secret: a variable, or a key under `stores`. */
export const secretName = (store: string, key: string): string =>
  store === DEFAULT_STORE ? key.toUpperCase() : `stores.${store}.${key}`

/** Secrets that are missing, or that two stores share. */
export function secretFaults(stores: Map<string, Fields>, adminToken: unknown, optional: string[]): string[] {
  const faults: string[] = []
  const owners = new Map<string, string>([[`admin_token ${adminToken}`, 'ADMIN_TOKEN']])
  for (const [id, keys] of stores) {
    for (const [key, where] of Object.entries(REQUIRED)) {
      if (!keys[key] && !optional.includes(key)) faults.push(`${secretName(id, key)}: not set; set it to ${where}`)
    }
    const missing = YAMPI_KEYS.filter((key) => !keys[key])
    for (const key of missing.length < YAMPI_KEYS.length ? missing.filter((key) => !optional.includes(key)) : []) {
      faults.push(`${secretName(id, key)}: not set; the Yampi API needs the alias, the user token and the secret key`)
    }
    for (const key of ['whapi_token', 'admin_token'].filter((key) => keys[key])) {
      const why =
        key === 'whapi_token' ? 'two stores on one number would each miss STOPs and the pace' : 'it would open both'
      const owner = owners.get(`${key} ${keys[key]}`)
      if (owner) faults.push(`${secretName(id, key)}: the same as ${owner}; give each its own, as ${why}`)
      else owners.set(`${key} ${keys[key]}`, secretName(id, key))
    }
  }
  return faults
}

/** One store's settings: its own keys over the inherited ones, over the defaults. */
export function settle(id: string, inherited: StoreKeys, own: StoreKeys): StoreSettings {
  const keys = { ...inherited, ...own }
  const token = keys.whapi_token ?? ''
  const { yampi_alias: alias, yampi_user_token: userToken, yampi_user_secret_key: userSecretKey } = keys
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
    statuses: new Map(Object.entries({ ...inherited.statuses, ...own.statuses })),
    messages: { ...inherited.messages, ...own.messages },
    yampiSecrets: (keys.yampi_webhook_secret ?? '')
      .split(',')
      .map((secret) => secret.trim())
      .filter(Boolean),
    yampiKeys: alias && userToken && userSecretKey ? { baseUrl: yampiUrl, alias, userToken, userSecretKey } : null,
    whapi: { baseUrl: keys.whapi_base_url ?? 'https://gate.whapi.cloud', token },
    whapiSecret:
      keys.whapi_webhook_secret ?? createHmac('sha256', token).update('inbound hook').digest('hex').slice(0, 40),
    adminToken: keys.admin_token ?? null,
    alertUrl: keys.alert_webhook_url ?? null,
  }
}
