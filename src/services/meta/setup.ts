// Connecting a store to Meta, and checking it.
import { type Finding, hasFailed, type SenderSetup } from '../../domain/setup.ts'
import { hookPath, type StoreSettings, storeOfHook } from '../../settings/settings.ts'
import type { JsonAnswer } from '../http/json-call.ts'
import type { Transport } from '../http/transport.ts'
import { found } from './findings.ts'
import { accessOf, createGraph, errorOf, type Fault } from './graph.ts'
import { askNumber, channelOf, readNumber } from './number.ts'
import { createSubscriptions, HOOK_FIELDS, type Subscription } from './subscription.ts'
import { createAccount } from './templates/account.ts'
import { checkTemplates } from './templates/check.ts'

/** A hook's address may hold another program's secret. */
const withoutQuery = (url: string) => url.replace(/\?.*/, '').replace(/\/\/[^/]*@/, '//')

function checkNumber(answer: JsonAnswer): Finding[] {
  const { canSend, quality, remarks, buyersADay } = readNumber(answer.json)
  const channel = channelOf(answer)
  const findings: Finding[] = []
  if (channel?.state === 'down') findings.push(found.meta_number_down([channel.word, ...remarks].join(': ')))
  else if (canSend === 'LIMITED')
    findings.push(found.meta_number_limited(remarks.join(' ').replace(/\.$/, '') || canSend))
  else findings.push(found.meta_number_ready())
  if (quality === 'RED') findings.push(found.meta_quality_low())
  if (buyersADay !== null) findings.push(found.meta_tier(buyersADay))
  return findings
}

function checkHook(hook: Subscription | Fault, store: string): Finding {
  if ('fault' in hook) return found.meta_hook_unread(hook.fault)
  if (!hook.url || !hook.isOnAccount) return found.meta_hook_missing()
  const other = [hook.url, hook.override].find((url) => url && storeOfHook('meta', url) !== store)
  if (other) return found.meta_hook_elsewhere(withoutQuery(other))
  const lacking = HOOK_FIELDS.filter((name) => !hook.fields.includes(name))
  return lacking.length > 0 ? found.meta_hook_partial(lacking.join(', ')) : found.meta_hook_set(withoutQuery(hook.url))
}

export function createMetaSetup(settings: StoreSettings, transport: Transport): SenderSetup {
  const access = accessOf(settings)
  const graph = createGraph(access, transport)
  const subscriptions = createSubscriptions(access, transport)

  async function checkKeys(number: JsonAnswer): Promise<Finding> {
    if (typeof number.status !== 'number' || number.status >= 500) return found.meta_unreachable(errorOf(number).words)
    if (!number.ok) return found.meta_token_refused(errorOf(number).words)
    const [account, appToken] = await Promise.all([
      graph('GET', `/${access.wabaId}/message_templates?fields=name&limit=1`),
      subscriptions.appToken(),
    ])
    if (!account.ok) return found.meta_account_refused(errorOf(account).words)
    return typeof appToken === 'string' ? found.meta_keys_accepted() : found.meta_app_refused(appToken.fault)
  }

  async function checkTexts(): Promise<Finding[]> {
    if (settings.sender !== 'meta') return []
    const listed = await createAccount(graph, access.wabaId).list()
    return 'fault' in listed ? [found.meta_templates_unread(listed.fault)] : checkTemplates(settings, listed)
  }

  return {
    baseUrl: access.baseUrl,

    checkSecrets: async () => checkKeys(await askNumber(graph, access.phoneId)),

    async check() {
      const number = await askNumber(graph, access.phoneId)
      const keys = await checkKeys(number)
      if (hasFailed(keys)) return { findings: [keys], hookUrl: null }
      const [texts, hook] = await Promise.all([checkTexts(), subscriptions.read()])
      const findings = [keys, ...checkNumber(number), ...texts, checkHook(hook, settings.id)]
      return { findings, hookUrl: 'fault' in hook || !hook.url ? null : withoutQuery(hook.override ?? hook.url) }
    },

    async connect(relayUrl) {
      const url = relayUrl + hookPath('meta', settings.id)
      const failed = await subscriptions.register(url)
      return [failed ? found.meta_hook_refused(failed.fault) : found.meta_hook_set(url)]
    },
  }
}
