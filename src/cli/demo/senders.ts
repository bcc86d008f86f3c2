// Each sender's simulator, as the demo needs it.
import { randomBytes } from 'node:crypto'
import { fields } from '../../domain/loose.ts'
import type { SenderName } from '../../domain/sender.ts'
import type { Service } from '../../services/http/simulation.ts'
import { MetaSimulator, simulatedEnv } from '../../services/meta/simulator/index.ts'
import type { Post } from '../../services/meta/simulator/updates.ts'
import { SECRET_HEADER } from '../../services/whapi/hook.ts'
import { receiptBody, replyBody } from '../../services/whapi/samples.ts'
import { WhapiSimulator, whapiError } from '../../services/whapi/simulator.ts'
import { NO_WHATSAPP, REJECTED } from './week.ts'

export interface Simulated {
  vendor: string
  service: Service
  /** The variables of a store that sends through it. */
  env(baseUrl: string): Record<string, string>
  chatOf(phone: string): string[]
  /** What it has to post to its hook since it was last asked: receipts, mostly. */
  news(): Post[]
  /** `from` is a phone, or a LID. */
  reply(from: string, text: string): Post
}

export const newSecret = () => randomBytes(12).toString('hex')

function whapi(now: () => number): Simulated {
  const [simulator, secret] = [new WhapiSimulator(newSecret(), now), newSecret()]
  const postOf = (body: object) => ({ text: JSON.stringify(body), headers: { [SECRET_HEADER]: secret } })
  simulator.accounts.set(NO_WHATSAPP, null)
  simulator.interfere = ({ body }, proceed) =>
    String(fields(body).to).startsWith(REJECTED.slice(1)) ? whapiError(403, 'forbidden recipient') : proceed()
  let receipted = 0
  return {
    vendor: 'Whapi',
    service: simulator.service,
    env: (url) => ({ WHAPI_BASE_URL: url, WHAPI_TOKEN: simulator.token, WHAPI_WEBHOOK_SECRET: secret }),
    chatOf: (phone) => simulator.textsTo(phone),
    news: () =>
      simulator.accepted
        .slice(receipted)
        .flatMap(({ id }) =>
          ++receipted % 17 === 0 ? [] : postOf(receiptBody(id, receipted % 4 === 0 ? 'delivered' : 'read', now())),
        ),
    reply: (from, text) =>
      postOf(replyBody(from.includes('@') ? from : (simulator.accountOf(from) ?? ''), text, now())),
  }
}

function meta(now: () => number): Simulated {
  const simulator = new MetaSimulator(now)
  simulator.withoutWhatsApp.add(NO_WHATSAPP)
  simulator.failsLater = ({ phone }) => (phone === REJECTED ? 130472 : null)
  simulator.onAccepted = (message) => {
    if (!message.error && simulator.accepted.length % 4 !== 0) simulator.report(message, 'read')
  }
  return {
    vendor: 'Meta',
    service: simulator.service,
    env: simulatedEnv,
    chatOf: (phone) =>
      simulator
        .messagesTo(phone)
        .map(({ text, copies }) => (copies ? `${text}\n[button that copies ${copies}]` : text)),
    news: () => [simulator.takeNews() ?? []].flat(),
    reply: (from, text) => simulator.reply(from.replace(/(.*)@lid/, '+$1'), text, { hidesPhone: from.includes('@') }),
  }
}

export const SIMULATED: Record<SenderName, (now: () => number) => Simulated> = { whapi, meta }
