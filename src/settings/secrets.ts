import { value, webAddress } from './values.ts'

export const secret = (expected: string, pattern = /^[\x20-\x7e]+$/) =>
  value(expected, (text) => (pattern.test(text) ? text : undefined), { secret: true })

// An address can hold a password.
export const baseUrl = webAddress({ secret: true }).transform((url) => url.replace(/\/+$/, ''))

const metaId = (whose: string) => secret(`${whose} id at Meta`, /^[\w-]+$/)

export const BASE_URLS = { whapi_base_url: baseUrl, yampi_base_url: baseUrl, meta_base_url: baseUrl }

/** The secrets that can also be saved from a browser. */
export const SAVABLE = {
  yampi_webhook_secret: secret("the webhook's key, or several separated by commas", /[^\s,]/),
  whapi_token: secret("the channel's token, in plain ASCII"),
  whapi_webhook_secret: secret('a secret in plain ASCII'),
  admin_token: secret('16 characters or more, in plain ASCII', /^[\x20-\x7e]{16,}$/),
  yampi_alias: secret("the store's alias at Yampi"),
  yampi_user_token: secret('the User-Token of the Yampi API'),
  yampi_user_secret_key: secret('the User-Secret-Key of the Yampi API'),
  meta_token: secret("a system user's token, in plain ASCII"),
  meta_phone_id: metaId("the phone number's"),
  meta_waba_id: metaId("the WhatsApp Business account's"),
  meta_app_id: metaId("the app's"),
  meta_app_secret: secret("the app's secret, in plain ASCII"),
  meta_verify_token: secret('a secret in plain ASCII'),
  alert_webhook_url: webAddress({ secret: true }),
}

/** In the environment these are in upper case. */
export const SECRETS = { ...SAVABLE, ...BASE_URLS }

export type SecretName = keyof typeof SAVABLE
export type Secrets = Partial<Record<SecretName, string>>
export const SECRET_NAMES = Object.keys(SAVABLE) as SecretName[]

export const YAMPI_KEYS = ['yampi_alias', 'yampi_user_token', 'yampi_user_secret_key']
export const META_KEYS = ['meta_token', 'meta_phone_id', 'meta_waba_id', 'meta_app_id', 'meta_app_secret']

/** What no two stores may share, and why. */
export const UNIQUE_SECRETS = {
  whapi_token: 'two stores on one number would each miss STOPs and the pace',
  admin_token: 'it would open both',
  meta_app_id: 'an app has only one hook',
}
