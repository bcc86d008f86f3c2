import { fields, isFields } from '../../domain/loose.ts'
import { likelyAddress } from '../../domain/peers.ts'
import { sameSecret } from '../../domain/secrets.ts'
import { type Hook, SEND_TIMEOUT, type Sender } from '../../domain/sender.ts'
import { MINUTE, SECOND } from '../../domain/time/duration.ts'
import type { StoreSettings } from '../../settings/settings.ts'
import { secretName } from '../../settings/stores.ts'
import type { Transport } from '../http/transport.ts'
import { blamesPicture, isNone, notFound, sendResultOf } from './answers.ts'
import { createWhapi, wordsOf } from './client.ts'
import { createDirectory } from './directory.ts'
import { SECRET_HEADER } from './hook.ts'
import { readChannel, readEcho, readInbound } from './inbound.ts'

const LONGEST_CAPTION = 1024

function createHook({ id, whapiSecret }: StoreSettings): Hook {
  const name = secretName(id, 'whapi_webhook_secret')
  return {
    advice: `the secret is missing or wrong; send ${name} as ${SECRET_HEADER} or ?secret=, or run yampi-relay connect`,
    // What came while a channel was offline arrives in one batch.
    megabytes: 16,
    admits: (request) =>
      [request.header(SECRET_HEADER), request.query('secret')].some((given) => given && sameSecret(given, whapiSecret)),
    isGenuine: () => true,
    read: readInbound,
  }
}

export function createWhapiSender(settings: StoreSettings, transport: Transport, now: () => number = Date.now): Sender {
  const whapi = createWhapi(settings.whapi, transport)
  const { call } = whapi
  return {
    name: 'whapi',
    carriesCodes: false,
    needsReplyTimes: false,
    risksBan: true,
    wordForUp: 'AUTH',
    hook: createHook(settings),
    directory: createDirectory(whapi),
    likelyAddress,

    async send({ address: to, text, image }) {
      if (!settings.whapi.token) return { outcome: 'channel_down', detail: secretName(settings.id, 'whapi_token') }
      if (image && text.length <= LONGEST_CAPTION) {
        const answer = await call('POST', '/messages/image', { to, media: image, caption: text }, SEND_TIMEOUT)
        if (answer.ok || !blamesPicture(answer)) return sendResultOf(answer)
        // The text alone is a new send, and a STOP may have come meanwhile.
        return { outcome: 'put_off', detail: wordsOf(answer), until: now(), refusesPicture: true }
      }
      // A preview would have WhatsApp open the buyer's cart link, or take part of a Pix code for a link.
      return sendResultOf(await call('POST', '/messages/text', { to, body: text, no_link_preview: true }, SEND_TIMEOUT))
    },

    async health() {
      if (!settings.whapi.token) return undefined
      const answer = await call('GET', '/health?wakeup=false')
      const refusesToken = answer.status === 401 || (answer.status === 404 && /channel/i.test(answer.text))
      return refusesToken ? { state: 'down', word: `HTTP ${answer.status}` } : (readChannel(answer.json) ?? undefined)
    },

    async history(address, since) {
      const listFrom = (time: number) =>
        call('GET', `/messages/list/${address}?from_me=true&time_from=${Math.floor(time / SECOND)}`)
      let answer = await listFrom(since)
      // Whapi dates a message by its own clock, so ours, if far ahead, has asked about the future.
      const ahead = 'date' in answer ? now() - Date.parse(answer.date ?? '') : 0
      if (ahead > 10 * MINUTE) answer = await listFrom(since - ahead)
      if (isNone(answer)) return { outcome: 'found', value: [] }
      const { messages } = fields(answer.json)
      if (!answer.ok || !Array.isArray(messages)) return notFound(answer)
      const own = messages.filter(isFields).filter((message) => message.from_me !== false)
      return { outcome: 'found', value: own.flatMap(readEcho) }
    },

    async reach() {
      const [chats, lock] = await Promise.all(
        ['new_chat', 'reachout_timelock'].map((one) => call('GET', `/business/limits/${one}`)),
      )
      if (!chats?.ok && !lock?.ok) return undefined
      return {
        locked: fields(chats?.json).is_capped === true || fields(lock?.json).is_restricted === true,
        buyersADay: null,
      }
    },
  }
}
