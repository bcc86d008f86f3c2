import type { Rules } from '../domain/messages/rules.ts'
import type { Country } from '../domain/phones/clean.ts'

export const DEFAULT_STORE = 'default'

export interface WhapiAccess {
  baseUrl: string
  token: string
}

export interface YampiKeys {
  baseUrl: string
  alias: string
  userToken: string
  userSecretKey: string
}

export interface StoreSettings extends Rules {
  id: string
  country: Country
  /** Null when pacing is off. */
  ratePerMinute: number | null
  /** Null when it was left unset, which sends as `none` does but earns a warning. */
  requireOptIn: 'none' | 'marketing' | 'all' | null
  marketingPerWeek: number
  retention: number
  yampiSecrets: string[]
  yampiKeys: YampiKeys | null
  whapi: WhapiAccess
  whapiSecret: string
  adminToken: string | null
  alertUrl: string | null
}

export interface Config {
  stores: Map<string, StoreSettings>
  adminToken: string | null
  publicContactApi: boolean
  /** The top level's, for what belongs to no store. */
  country: Country
  locale: Rules['locale']
  port: number
  host: string | undefined
  databaseUrl: string
}

export const OPT_IN_DUTY =
  'require_opt_in is not set, so every buyer gets messages. Collect their consent at checkout and set it to none, ' +
  'or set it to marketing or all'

/** The store of the plain variables has the hooks' plain paths. */
export const hookPath = (service: 'yampi' | 'whapi', store: string): string =>
  store === DEFAULT_STORE ? `/webhook/${service}` : `/webhook/${service}/${store}`

/** The store that a hook's address leads to; null when it has no path of the relay's. */
export function storeOfHook(service: 'yampi' | 'whapi', url: string): string | null {
  const match = new RegExp(`/webhook/${service}(?:/([^/]+))?/?$`).exec(URL.parse(url)?.pathname ?? '')
  return match && (match[1] ?? DEFAULT_STORE)
}
