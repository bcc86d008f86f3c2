import type { Rules } from '../domain/messages/rules.ts'
import type { Country } from '../domain/phones/clean.ts'
import type { Warning } from './problems.ts'
import type { StoreKeys } from './schema.ts'

export const DEFAULT_STORE = 'default'

export interface WhapiAccess {
  baseUrl: string
  token: string
}

export interface MetaAccess {
  baseUrl: string
  token: string
  phoneId: string
  wabaId: string
  appId: string
  appSecret: string
  verifyToken: string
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
  /** A percentage. */
  holdout: number
  answerOrders: boolean
  keepReplies: boolean
  optInKeyword: string | null
  campaignPerDay: number
  /** As YYYY-MM-DD. */
  numberSince: string | null
  /** With none, Yampi's hook is closed. */
  yampiSecrets: string[]
  yampiKeys: YampiKeys | null
  /** Never `meta` without Meta's keys. */
  sender: 'whapi' | 'meta'
  /** Its token is empty when the store has none. */
  whapi: WhapiAccess
  /** Empty without a token, which closes Whapi's hook. */
  whapiSecret: string
  meta: MetaAccess | null
  /** The relay's, for the tasks that watch a channel's paid days. */
  whapiPartner: WhapiAccess | null
  adminToken: string | null
  alertUrl: string | null
}

export type Inherited = StoreKeys & { partner?: WhapiAccess | null }

export interface Config {
  /** The stores of the environment and the file, before anything saved for them. There may be none. */
  stores: Map<string, StoreSettings>
  /** What `settleStore` builds on: the keys that every store inherits, and each one's own. */
  written: { inherited: Inherited; own: Map<string, StoreKeys> }
  warnings: Warning[]
  storageKey: string | null
  partner: WhapiAccess | null
  brandName: string | null
  /** As #rrggbb. */
  brandColor: string | null
  dashboardEdits: boolean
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

type Service = 'yampi' | StoreSettings['sender']

/** The store of the plain variables has the hooks' plain paths. */
export const hookPath = (service: Service, store: string): string =>
  store === DEFAULT_STORE ? `/webhook/${service}` : `/webhook/${service}/${store}`

/** The store that a hook's address leads to; null when it has no path of the relay's. */
export function storeOfHook(service: Service, url: string): string | null {
  const match = new RegExp(`/webhook/${service}(?:/([^/]+))?/?$`).exec(URL.parse(url)?.pathname ?? '')
  return match && (match[1] ?? DEFAULT_STORE)
}
