import { fields, isFields, line, list } from '../../domain/loose.ts'
import { type Checks, type Finding, hasFailed, type SenderSetup } from '../../domain/setup.ts'
import { SECOND } from '../../domain/time/duration.ts'
import { hookPath, type StoreSettings, storeOfHook } from '../../settings/settings.ts'
import { secretName } from '../../settings/stores.ts'
import type { JsonAnswer } from '../http/json-call.ts'
import type { Call, Transport } from '../http/transport.ts'
import { createWhapi, wordsOf } from './client.ts'
import { found } from './findings.ts'
import { addressOf, carriesSecret, hearsReplies, settingsWithHook } from './hook.ts'
import { createPairing } from './pairing.ts'

/** A sleeping channel takes a while to answer. */
const TIMEOUT = 15 * SECOND

function judgeToken(health: JsonAnswer, { id }: StoreSettings): Finding {
  if (health.ok && isFields(health.json)) return found.whapi_token_accepted()
  if (health.status === 402) return found.whapi_quota_spent()
  return health.status === 401 || health.status === 404
    ? found.whapi_token_refused(wordsOf(health), secretName(id, 'whapi_token'))
    : found.whapi_silent(wordsOf(health), secretName(id, 'whapi_base_url'))
}

function judgeChannel(health: JsonAnswer): Finding {
  const state = line(fields(fields(health.json).status).text, 30) ?? 'no state'
  if (state === 'AUTH') return found.whapi_paired()
  if (state === 'SYNC_ERROR') return found.whapi_no_history()
  if (state === 'INIT' || state === 'LAUNCH') return found.whapi_starting(state)
  return state === 'STOP' ? found.whapi_unpaid() : found.whapi_unpaired(state)
}

const hooksIn = ({ ok, json }: JsonAnswer) => (ok && isFields(json) ? list(json.webhooks).filter(isFields) : null)

function judgeHook(answer: JsonAnswer, { id, whapiSecret }: StoreSettings): Checks {
  const hooks = hooksIn(answer)?.filter((hook) => storeOfHook('whapi', addressOf(hook)) === id)
  if (!hooks) return { findings: [found.whapi_hooks_unread(wordsOf(answer))], hookUrl: null }
  const own = hooks.find((hook) => carriesSecret(hook, whapiSecret))
  if (!own)
    return {
      findings: [hooks.length > 0 ? found.whapi_hook_other_secret() : found.whapi_hook_missing()],
      hookUrl: null,
    }
  const hookUrl = addressOf(own)
  return { findings: [hearsReplies(own) ? found.whapi_hook_on(hookUrl) : found.whapi_hook_deaf()], hookUrl }
}

function judgeQuota(limits: JsonAnswer): Finding {
  if (limits.status === 204) return found.whapi_unlimited()
  if (limits.status === 402) return found.whapi_quota_spent()
  if (!limits.ok) return found.whapi_quota_unread(wordsOf(limits))
  const figures = Object.entries(fields(limits.json)).map(
    ([name, use]) => `${name} ${Array.isArray(use) ? use.length : JSON.stringify(use)}`,
  )
  return found.whapi_sandbox(figures.join(', '))
}

export function createWhapiSetup(settings: StoreSettings, transport: Transport): SenderSetup {
  const whapi = createWhapi(settings.whapi, transport)
  const call = (method: Call['method'], path: string, body?: unknown) => whapi.call(method, path, body, TIMEOUT)
  const noToken = settings.whapi.token ? null : found.whapi_no_token(secretName(settings.id, 'whapi_token'))

  return {
    baseUrl: settings.whapi.baseUrl,

    checkSecrets: async () => noToken ?? judgeToken(await call('GET', '/health'), settings),

    async check() {
      if (noToken) return { findings: [noToken], hookUrl: null }
      const health = await call('GET', '/health')
      const token = judgeToken(health, settings)
      if (hasFailed(token)) return { findings: [token], hookUrl: null }
      const { findings, hookUrl } = judgeHook(await call('GET', '/settings'), settings)
      return { findings: [token, judgeChannel(health), ...findings, judgeQuota(await call('GET', '/limits'))], hookUrl }
    },

    async connect(relayUrl) {
      if (noToken) return [noToken]
      const url = relayUrl + hookPath('whapi', settings.id)
      const before = await call('GET', '/settings')
      const hooks = hooksIn(before)
      if (!hooks) return [found.whapi_hooks_unread(wordsOf(before))]
      const wanted = settingsWithHook(hooks, url, settings.whapiSecret)
      const answer = await call('PATCH', '/settings', wanted)
      if (!answer.ok) return [found.whapi_hook_refused(wordsOf(answer).replaceAll(settings.whapiSecret, '…'))]
      return [found.whapi_hook_registered(url, wanted.webhooks.length - 1), found.whapi_retries_set()]
    },

    pairing: noToken ? undefined : createPairing((path) => call('GET', path), settings.id),
  }
}
