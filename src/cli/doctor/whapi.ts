import { fields } from '../../domain/loose.ts'
import { PASSING } from '../../engine/store/channel.ts'
import type { Transport } from '../../services/http/transport.ts'
import { createWhapi, type Whapi, wordsOf } from '../../services/whapi/client.ts'
import { addressOf, carriesSecret, hearsReplies, listHooks } from '../../services/whapi/hook.ts'
import { readChannelState } from '../../services/whapi/inbound.ts'
import { type StoreSettings, storeOfHook } from '../../settings/settings.ts'
import { secretName } from '../../settings/stores.ts'
import { type Finding, findingsOn } from './finding.ts'

function checkChannel(state: string | null): Finding {
  const { ok, warn, fail } = findingsOn('channel')
  if (state === 'AUTH') return ok('paired and working')
  if (state === 'SYNC_ERROR')
    return warn('SYNC_ERROR: it sends, but has no history to settle a doubt by. Pair the number again')
  if (PASSING.includes(state ?? '')) return warn(`${state}: it is starting. Try again in a minute`)
  if (state === 'STOP') return fail("STOP: the channel is unpaid. Renew it in Whapi's panel")
  return fail(`${state ?? 'no state'}: pair the number by scanning the QR code in Whapi's panel`)
}

async function checkHook(whapi: Whapi, { id, whapiSecret }: StoreSettings): Promise<Finding> {
  const { ok, fail } = findingsOn('Whapi hook')
  const mend = "Run yampi-relay connect with the relay's public address"
  try {
    const hooks = (await listHooks(whapi)).filter((hook) => storeOfHook('whapi', addressOf(hook)) === id)
    const own = hooks.find((hook) => carriesSecret(hook, whapiSecret))
    if (!own)
      return fail(
        `${hooks.length > 0 ? 'it carries another secret' : 'none points at the relay'}, so STOPs are not heard. ${mend}`,
      )
    return hearsReplies(own)
      ? ok(`points at ${addressOf(own)}`)
      : fail(`it does not pass on replies as the relay reads them. ${mend}`)
  } catch (error) {
    return fail((error as Error).message)
  }
}

async function checkQuota(whapi: Whapi): Promise<Finding> {
  const { ok, warn, fail } = findingsOn('quota')
  const answer = await whapi.call('GET', '/limits')
  const upgrade = "Choose a paid plan in Whapi's panel"
  if (answer.status === 204) return ok('unlimited')
  if (answer.status === 402) return fail(`spent. ${upgrade}`)
  if (!answer.ok) return warn(`could not be read: ${wordsOf(answer)}`)
  const figures = Object.entries(fields(answer.json)).map(
    ([name, use]) => `${name} ${Array.isArray(use) ? use.length : JSON.stringify(use)}`,
  )
  return warn(`this is a sandbox, which allows 5 chats a month (${figures.join(', ')}). ${upgrade} before going live`)
}

export async function checkWhapi(store: StoreSettings, transport: Transport): Promise<Finding[]> {
  const { ok, fail } = findingsOn('token')
  const whapi = createWhapi(store.whapi, transport)
  const health = await whapi.call('GET', '/health')
  if (health.status === 402) return [findingsOn('quota').fail("spent. Choose a paid plan in Whapi's panel")]
  if (health.status === 401 || health.status === 404) {
    return [
      fail(
        `${wordsOf(health)}. Copy ${secretName(store.id, 'whapi_token')} again from the channel's page in Whapi's panel`,
      ),
    ]
  }
  if (!health.ok)
    return [fail(`Whapi gave ${wordsOf(health)}. Check the network and ${secretName(store.id, 'whapi_base_url')}`)]
  return [
    ok('Whapi accepts it'),
    checkChannel(readChannelState(health.json)),
    await checkHook(whapi, store),
    await checkQuota(whapi),
  ]
}
